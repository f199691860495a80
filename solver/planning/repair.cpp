#include "solver/planning/repair.h"

#include "solver/search/result_by_hand.h"

#include <queue>
#include <tuple>

namespace tabuscope {
namespace {

/// Lists the operations that can stay where the plan has them, by its times but within the routes
/// of today.
class StandingOrder {
public:
    StandingOrder(const Instance& instance, const WorkPlan& plan)
        : instance_(instance), steps_(match(instance, plan, instance.units().timePlaces).steps),
          next_(steps_.size(), noOperation), waitsForMachine_(steps_.size()),
          waitsForJob_(steps_.size()), isListed_(steps_.size()) {
        for (OperationId id = 0; id < instance.operationCount(); ++id) {
            takeWhatHolds(id);
            instance.forEachJobPredecessor(id, [&](OperationId) { ++waitsForJob_[id]; });
        }
        linkMachineOrders();
    }

    Sequence list() && {
        for (OperationId id = 0; id < instance_.operationCount(); ++id) {
            offer(id);
        }
        Sequence kept;
        while (!ready_.empty()) {
            const OperationId id = std::get<OperationId>(ready_.top());
            ready_.pop();
            if (isListed_[id]) {
                continue;
            }
            isListed_[id] = true;
            if (steps_[id]) {
                kept.push_back(*instance_.choiceOn(id, steps_[id]->machine));
            }
            if (next_[id] != noOperation) {
                waitsForMachine_[next_[id]] = false;
                offer(next_[id]);
            }
            instance_.forEachJobSuccessor(id, [&](OperationId later) {
                --waitsForJob_[later];
                offer(later);
            });
        }
        return kept;
    }

private:
    /// Among operations that take no time, only the machines' orders tell which is first.
    using Turn = std::tuple<Interval, bool, OperationId>;

    void takeWhatHolds(OperationId id) {
        std::optional<PlannedStep>& step = steps_[id];
        if (const std::optional<Pin>& pin = instance_.rulesOf(id).pin) {
            step = PlannedStep{.machine = pin->machine,
                               .start = pin->start,
                               .end = instance_.endOf(id, pin->start),
                               .position = step ? step->position : 0};
        } else if (step && !instance_.choiceOn(id, step->machine)) {
            step.reset();
        }
    }

    void linkMachineOrders() {
        MachineOrders orders(instance_.machineCount());
        for (OperationId id = 0; id < instance_.operationCount(); ++id) {
            if (steps_[id]) {
                orders[steps_[id]->machine].push_back(id);
            }
        }
        for (std::vector<OperationId>& order : orders) {
            std::ranges::stable_sort(order, {}, [&](OperationId id) {
                return std::tuple(steps_[id]->start, steps_[id]->end, steps_[id]->position);
            });
            for (std::size_t place = 1; place < order.size(); ++place) {
                next_[order[place - 1]] = order[place];
                waitsForMachine_[order[place]] = true;
            }
        }
    }

    void offer(OperationId id) {
        if (waitsForJob_[id] == 0) {
            const Interval times = steps_[id] ? Interval{steps_[id]->start, steps_[id]->end}
                                              : Interval{-Calendar::never, 0};
            ready_.emplace(times, waitsForMachine_[id], id);
        }
    }

    const Instance& instance_;
    std::vector<std::optional<PlannedStep>> steps_;
    /// On its machine.
    std::vector<OperationId> next_;
    std::vector<bool> waitsForMachine_;
    std::vector<int> waitsForJob_;
    std::vector<bool> isListed_;
    std::priority_queue<Turn, std::vector<Turn>, std::greater<>> ready_;
};

} // namespace

Schedule repair(const Instance& instance, const WorkPlan& plan, Objective objective,
                Placing placing) {
    return scheduleOf(instance, withTheRestInserted(instance, objective,
                                                    StandingOrder(instance, plan).list(), placing));
}

Result repairedResult(const Instance& instance, const WorkPlan& plan, Objective objective,
                      Cost lowerBound) {
    Result result =
        resultByHand(instance, objective, lowerBound, repair(instance, plan, objective));
    result.algorithm = byRepair;
    return result;
}

} // namespace tabuscope
