#pragma once

#include "solver/algorithms/exact/propagator.h"

namespace tabuscope {

/// What follows from a machine doing one thing at a time, beyond what pairs of operations tell. It
/// raises starts; a second one over the mirrored tasks lowers ends.
class MachineRules {
public:
    struct Task {
        Instant start;
        Instant end;
        Time duration = 0;
        /// Whether it runs on this machine.
        Literal isHere = Propagator::always;
    };

    /// `precedes` has a row for each task: whether each other one comes before it.
    MachineRules(std::vector<Task> tasks, std::vector<Literal> precedes);

    /// The same with time running backwards.
    MachineRules mirrored() const;

    /// Does nothing if no task's times have changed. False on a conflict.
    bool propagate(Propagator& propagator);
    /// These two need `sortTasks`.
    bool findEdges(Propagator& propagator);
    bool detectPrecedences(Propagator& propagator);
    void sortTasks(const Propagator& propagator);
    std::int64_t work() const { return work_; }

private:
    /// A task that runs here, with its times as they were when it was sorted.
    struct Window {
        Time start = 0;
        Time end = 0;
        Time duration = 0;
        int task = 0;
    };

    bool findEdgesAt(Propagator& propagator, Time deadline);
    /// Names the facts that the windows from `first` on, up to the deadline, lie in this interval.
    void explainSet(Propagator& propagator, std::size_t first, Time deadline,
                    Interval within) const;

    std::vector<Task> tasks_;
    std::vector<Literal> precedes_;
    /// By start.
    std::vector<Window> windows_;
    std::int64_t seenAt_ = 0;
    std::int64_t work_ = 0;
};

} // namespace tabuscope
