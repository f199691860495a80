#include "solver/planning/plan_builder.h"

#include <utility>

namespace tabuscope {

PlanBuilder::PlanBuilder(const Instance& instance, const std::vector<ChoiceId>& choices)
    : instance_(&instance), choices_(&choices), timetable_(instance),
      nextPin_(instance.machineCount(), static_cast<int>(instance.pins().size())),
      laterPin_(instance.pins().size()) {
    for (auto place = static_cast<int>(laterPin_.size()); place-- > 0;) {
        laterPin_[place] =
            std::exchange(nextPin_[instance.operation(instance.pins()[place]).machine], place);
    }
}

void PlanBuilder::place(OperationId operation, ChoiceId choice) {
    waiting_.assign(1, operation);
    while (!waiting_.empty()) {
        const OperationId next = waiting_.back();
        if (isPlaced(next)) {
            waiting_.pop_back();
            continue;
        }
        instance_->forEachJobPredecessor(next, [&](OperationId earlier) {
            if (!isPlaced(earlier)) {
                waiting_.push_back(earlier);
            }
        });
        if (waiting_.back() != next) {
            continue;
        }
        ChoiceId chosen = next == operation && choice != noOperation ? choice : (*choices_)[next];
        chosen = chosen != noOperation ? chosen : soonestChoice(next);
        if (const OperationId wall = wallBefore(chosen); wall != noOperation) {
            waiting_.push_back(wall);
        } else {
            append(chosen);
        }
    }
}

OperationId PlanBuilder::wallBefore(ChoiceId choice) const {
    const int place = nextPin_[instance_->operation(choice).machine];
    if (place == std::ssize(laterPin_)) {
        return noOperation;
    }
    const OperationId pin = instance_->pins()[place];
    const bool goesFirst =
        instance_->isPinned(choice)
            ? choice == pin
            : instance_->hasRoomForPin(pin, choice, timetable_.timesOf(choice).end);
    return goesFirst ? noOperation : pin;
}

ChoiceId PlanBuilder::soonestChoice(OperationId operation) const {
    std::pair soonest(Calendar::never, operation);
    for (int index = 0; index < instance_->choiceCountOf(operation); ++index) {
        const ChoiceId choice = instance_->choice(operation, index);
        const OperationId wall = wallBefore(choice);
        const Time end = wall == noOperation
                             ? timetable_.timesOf(choice).end
                             : instance_->endOf(choice, timetable_.timesOf(wall).end);
        soonest = std::min(soonest, {end, choice});
    }
    return soonest.second;
}

void PlanBuilder::append(ChoiceId choice) {
    timetable_.append(choice);
    sequence_.push_back(choice);
    if (instance_->isPinned(choice)) {
        int& place = nextPin_[instance_->operation(choice).machine];
        place = laterPin_[place];
    }
}

} // namespace tabuscope
