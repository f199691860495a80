#pragma once

#include "solver/algorithms/dispatch/dispatch.h"

namespace tabuscope {

/// What a rule may know when a machine falls free.
struct Decision {
    Time now = 0;
    OperationId previous = noOperation;
    /// Of the operations that wait for the machine.
    double meanDuration = 0;
};

/// A rule's formula. Lower values go first.
class Priority {
public:
    /// If the poll gives up, it is not fit for use.
    Priority(const Instance& instance, Rule rule, double lookahead, CancellationPoll& poll);

    /// Whether `atDecision` can order two operations differently from one moment to the next.
    bool changesOverTime() const;
    /// The whole rule if it does not change over time, else a first guess.
    double onArrival(OperationId operation, Time arrival) const;
    double atDecision(ChoiceId operation, const Decision& decision) const;

private:
    /// An operation's figures, side by side for the scan of a queue.
    struct Facts {
        double duration = 0;
        /// The job's work from this operation on.
        double remaining = 0;
        double due = 0;
        /// log(duration / weight): the "apparent" rules are compared as logarithms, since their
        /// exponentials underflow.
        double logRatio = 0;
    };

    void chooseScales(double lookahead, CancellationPoll& poll);

    const Instance& instance_;
    Rule rule_;
    std::vector<Facts> facts_;
    double meanDuration_ = 0;
    double lookahead_ = 0;
    double setupScale_ = 1;
};

} // namespace tabuscope
