#pragma once

#include "solver/algorithms/dispatch/named_rules.h"
#include "solver/algorithms/dispatch/priority.h"
#include "solver/model/valuation.h"

namespace tabuscope {

/// An active schedule that grows and shrinks at its end. For a classic shop without setups.
class ActiveSchedule {
public:
    ActiveSchedule(const Instance& instance, Objective objective, const NamedRule& rule);

    const Sequence& placed() const { return placed_; }
    bool isComplete() const { return std::ssize(placed_) == instance_.operationCount(); }

    /// Adds to `set`, in the rule's order, what can start on the machine of the operation that
    /// could end first, before that would end. One of them goes next there in some optimum.
    void addConflictSet(std::vector<OperationId>& set) const;
    void place(OperationId id);
    void shrinkTo(std::size_t size);
    /// No completion is better. Of a complete schedule, it is the value.
    Cost bound();

    /// With the conflict set, whose first is chosen unless `isBranching`.
    Board board(bool isBranching) const;

private:
    struct Times {
        Time jobReady = 0;
        Time machineFree = 0;
    };
    /// What is left for a machine, as one task.
    struct Load {
        Time head = 0;
        Time work = 0;
        Time tail = 0;
    };

    Interval timesOf(OperationId id) const;
    double priorityOf(OperationId id) const {
        return priority_.onArrival(id, ready_[instance_.jobOf(id)]);
    }
    OperationId firstToEnd() const;

    const Instance& instance_;
    const NamedRule& rule_;
    CancellationPoll never_;
    Priority priority_;
    Valuation valuation_;
    Sequence placed_;
    /// As they were before each of those.
    std::vector<Times> undone_;
    // By job.
    std::vector<OperationId> next_;
    std::vector<Time> ready_;
    std::vector<Time> completions_;
    // By machine.
    std::vector<Time> free_;
    std::vector<Load> loads_;
};

} // namespace tabuscope
