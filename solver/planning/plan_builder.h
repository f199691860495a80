#pragma once

#include "solver/model/timetable.h"

namespace tabuscope {

/// Makes a feasible sequence of operations that come in any order. What must precede one goes in
/// ahead of it, and what does not fit before a pin goes behind it. A copy carries on from the same
/// state.
class PlanBuilder {
public:
    /// `choices` has one for each operation, or `noOperation` where the machine that ends it first
    /// is to be taken. Both must outlive this.
    PlanBuilder(const Instance& instance, const std::vector<ChoiceId>& choices);

    /// Does nothing if it is placed already. A `choice` goes before the one in `choices`.
    void place(OperationId operation, ChoiceId choice = noOperation);

    bool isPlaced(OperationId operation) const {
        return timetable_.nextOf(instance_->jobOf(operation)) > operation;
    }
    const Timetable& timetable() const { return timetable_; }
    const Sequence& sequence() const { return sequence_; }

private:
    /// The pin that must be placed before this choice, or `noOperation`.
    OperationId wallBefore(ChoiceId choice) const;
    ChoiceId soonestChoice(OperationId operation) const;
    void append(ChoiceId choice);

    const Instance* instance_;
    const std::vector<ChoiceId>* choices_;
    Timetable timetable_;
    Sequence sequence_;
    /// By machine: a place in the instance's pins, or past them.
    std::vector<int> nextPin_;
    /// By that place: the next one on the same machine.
    std::vector<int> laterPin_;
    std::vector<OperationId> waiting_;
};

} // namespace tabuscope
