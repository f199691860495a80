#pragma once

#include "solver/algorithms/automatic/general/job_order_decoder.h"
#include "solver/model/cancellation_poll.h"

namespace tabuscope {

/// Whether all jobs pass the same stages, each with machines of its own, and there are neither
/// setups nor other features than a choice.
bool flowsThroughStages(const Instance& instance);

/// For such a shop. The first stage takes the jobs in the given order, and each later one as they
/// arrive. A job goes to the machine that ends it first, where each unit of its duration counts as
/// `ChoicePenalties::ofWork` later. That is ten times as quick as dispatching.
class StageDecoder final : public JobOrderDecoder {
public:
    StageDecoder(const Instance& instance, CancellationPoll poll);

    ChoicePenalties usualPenalties() const override { return {0, 1}; }
    bool decode(std::span<const JobId> order, const ChoicePenalties& penalties,
                StartLog* log) override;

private:
    struct Option {
        Time duration = 0;
        /// The duration with what the penalties add.
        Time price = 0;
        MachineId machine = 0;
        ChoiceId choice = noOperation;
    };

    struct Arrival {
        Time time = 0;
        JobId job = 0;
    };

    void runStage(int stage, StartLog* log);

    const Instance& instance_;
    CancellationPoll poll_;
    int stages_;
    /// Stage by stage, and job by job.
    std::vector<Option> options_;
    std::vector<int> firstOption_;
    double pricedFor_ = 0;
    std::vector<Time> free_;
    std::vector<Arrival> arrivals_;
};

} // namespace tabuscope
