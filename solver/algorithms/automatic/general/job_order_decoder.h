#pragma once

#include "solver/algorithms/dispatch/start_log.h"

namespace tabuscope {

/// How much a decoder minds wasting a machine's time. Each decoder says in which unit.
struct ChoicePenalties {
    /// Time in which the machine would wait.
    double ofIdling = 0;
    /// Time in setups, and in being slower than another machine.
    double ofWork = 0;
};

/// Turns an order of jobs into a schedule. It allocates only when it is made.
class JobOrderDecoder {
public:
    explicit JobOrderDecoder(const Instance& instance) : completions_(instance.jobCount()) {}
    JobOrderDecoder(const JobOrderDecoder&) = delete;
    JobOrderDecoder& operator=(const JobOrderDecoder&) = delete;
    virtual ~JobOrderDecoder() = default;

    virtual ChoicePenalties usualPenalties() const = 0;
    /// The log may be null. False if its poll gives up, which leaves it unfit for use.
    virtual bool decode(std::span<const JobId> order, const ChoicePenalties& penalties,
                        StartLog* log) = 0;

    /// Of the schedule that was made last.
    std::span<const Time> completions() const { return completions_; }
    Time totalSetup() const { return totalSetup_; }

protected:
    std::vector<Time> completions_;
    Time totalSetup_ = 0;
};

} // namespace tabuscope
