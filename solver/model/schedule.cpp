#include "solver/model/schedule.h"

#include "solver/model/machine_setups.h"
#include "solver/model/timetable.h"
#include "solver/model/workforce.h"

#include <array>
#include <numeric>
#include <queue>
#include <utility>

namespace tabuscope {
namespace {

struct FetchedOperation {
    OperationId id;
    JobId job;
    Operation operation;
    Time setup;
};

/// Visits the operations in this order, each with the setup after the last one on its machine.
/// In a large shop that is mostly waiting for memory, so it reads a batch at a time, in loops
/// whose reads do not depend on each other.
template <typename Visit>
void forEachWithSetup(const Instance& instance, std::span<const OperationId> sequence,
                      Visit visit) {
    std::vector<FamilyId> lastFamilies(instance.machineCount(), SetupTimes::initialState);
    std::array<FetchedOperation, 64> storage;
    while (!sequence.empty()) {
        const std::span batch(storage.data(), std::min(storage.size(), sequence.size()));
        std::ranges::transform(sequence.first(batch.size()), batch.begin(), [&](OperationId id) {
            return FetchedOperation{id, instance.jobOf(id), instance.operation(id), 0};
        });
        for (FetchedOperation& each : instance.hasSetups() ? batch : batch.first(0)) {
            const auto& [machine, duration, family] = each.operation;
            each.setup = instance.machine(machine).setups.between(
                std::exchange(lastFamilies[machine], family), family);
        }
        std::ranges::for_each(batch, visit);
        sequence = sequence.subspan(batch.size());
    }
}

Schedule scheduleOfRealShop(const Instance& instance, std::span<const ChoiceId> sequence) {
    Schedule schedule{MachineOrders(instance.machineCount()),
                      std::vector<Time>(instance.operationCount())};
    Timetable timetable(instance);
    const Workforce* const workforce = instance.workforce();
    schedule.staffing.resize(workforce != nullptr ? instance.operationCount() : 0);
    for (int turn = 0; const ChoiceId choice : sequence) {
        const OperationId operation = instance.operationOf(choice);
        const Interval times = timetable.append(choice);
        schedule.starts[operation] = times.begin;
        schedule.orders[instance.operation(choice).machine].push_back(operation);
        if (workforce != nullptr) {
            schedule.staffing[operation] = {times.end, turn++,
                                            instance.isPinned(choice)
                                                ? workforce->pinned(choice).with
                                                : timetable.lastStints()};
        }
    }
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        if (instance.machine(machine).isUnlimited) {
            std::ranges::sort(schedule.orders[machine], {},
                              [&](OperationId id) { return std::pair(schedule.starts[id], id); });
        }
    }
    schedule.choices = choicesIn(instance, schedule.orders);
    return schedule;
}

/// Of the operations whose predecessors are listed, always the one whose turn is first.
Sequence sequenceByTurns(const Instance& instance, const Schedule& schedule) {
    std::vector<int> waitsFor(instance.operationCount());
    std::vector<OperationId> nextOnMachine(waitsFor.size(), noOperation);
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        const std::vector<OperationId>& order = schedule.orders[machine];
        for (std::size_t at = 1; at < order.size() && !instance.machine(machine).isUnlimited;
             ++at) {
            nextOnMachine[order[at - 1]] = order[at];
            ++waitsFor[order[at]];
        }
    }
    std::priority_queue<std::pair<Time, OperationId>, std::vector<std::pair<Time, OperationId>>,
                        std::greater<>>
        ready;
    const auto pass = [&](OperationId id) {
        if (id != noOperation && waitsFor[id]-- == 0) {
            ready.emplace(
                schedule.staffing.empty() ? schedule.starts[id] : schedule.staffing[id].turn, id);
        }
    };
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        instance.forEachJobPredecessor(id, [&](OperationId) { ++waitsFor[id]; });
        pass(id);
    }
    Sequence sequence;
    while (!ready.empty()) {
        const OperationId id = ready.top().second;
        ready.pop();
        sequence.push_back(schedule.choiceOf(id));
        pass(nextOnMachine[id]);
        instance.forEachJobSuccessor(id, pass);
    }
    return sequence;
}

} // namespace

Time tardinessOf(const Instance& instance, const Schedule& schedule, JobId job) {
    const std::optional<Time> due = instance.job(job).due;
    return due ? std::max<Time>(0, completionOf(instance, schedule, job) - *due) : 0;
}

std::vector<Time> setupsOf(const Instance& instance, const Schedule& schedule) {
    std::vector<Time> setups(instance.operationCount());
    for (MachineId machine = 0; instance.hasSetups() && machine < instance.machineCount();
         ++machine) {
        for (auto id = schedule.orders[machine].begin();
             const Time setup : setupsOn(instance, schedule, machine)) {
            setups[*id++] = setup;
        }
    }
    return setups;
}

std::vector<Time> setupStartsOf(const Instance& instance, const Schedule& schedule,
                                std::span<const Time> setups) {
    std::vector<Time> starts = schedule.starts;
    for (MachineId machine = 0; instance.hasSetups() && machine < instance.machineCount();
         ++machine) {
        OperationId previous = noOperation;
        for (const OperationId id : schedule.orders[machine]) {
            starts[id] = instance.beforeSetup(machine, starts[id], setups[id]);
            if (setups[id] > 0 && !instance.isPinned(id) && !schedule.stintsOf(id).empty()) {
                starts[id] = std::min(
                    starts[id],
                    std::ranges::min(schedule.stintsOf(id), {}, &Stint::times).times.begin);
            }
            // A pin is a fact, even if it has left no room for its setup.
            if (instance.isPinned(id)) {
                starts[id] = std::max(
                    starts[id], previous == noOperation ? 0 : endOf(instance, schedule, previous));
            }
            previous = id;
        }
    }
    return starts;
}

std::vector<ChoiceId> choicesIn(const Instance& instance, const MachineOrders& orders) {
    std::vector<ChoiceId> choices(instance.has(Feature::Choices) ? instance.operationCount() : 0);
    std::iota(choices.begin(), choices.end(), 0);
    for (MachineId machine = 0; !choices.empty() && machine < instance.machineCount(); ++machine) {
        for (const OperationId id : orders[machine]) {
            choices[id] = instance.choiceOn(id, machine).value();
        }
    }
    return choices;
}

bool isSequenceOf(const Instance& instance, std::span<const OperationId> sequence) {
    return Timetable(instance).assign(sequence);
}

Schedule scheduleOf(const Instance& instance, std::span<const OperationId> sequence) {
    if (!instance.isClassic()) {
        return scheduleOfRealShop(instance, sequence);
    }
    Schedule schedule{MachineOrders(instance.machineCount()),
                      std::vector<Time>(instance.operationCount())};
    std::vector<Time> jobReady(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        jobReady[job] = instance.job(job).release;
    }
    std::vector<Time> machineFree(instance.machineCount());
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        machineFree[machine] = instance.machine(machine).availableFrom;
        schedule.orders[machine].reserve(instance.operationsOn(machine).size());
    }
    forEachWithSetup(instance, sequence, [&](const FetchedOperation& next) {
        const MachineId machine = next.operation.machine;
        const Time start =
            instance.earliestStart(jobReady[next.job], machineFree[machine], next.setup);
        schedule.starts[next.id] = start;
        jobReady[next.job] = machineFree[machine] = start + next.operation.duration;
        schedule.orders[machine].push_back(next.id);
    });
    return schedule;
}

Sequence sequenceOf(const Instance& instance, const Schedule& schedule) {
    if (instance.has(Feature::Needs) || instance.has(Feature::Unlimited)) {
        return sequenceByTurns(instance, schedule);
    }
    std::vector<int> stepsDone(instance.jobCount());
    std::vector<std::size_t> doneOn(instance.machineCount());
    std::vector<MachineId> open(instance.machineCount());
    std::iota(open.begin(), open.end(), 0);
    Sequence sequence;
    while (!open.empty()) {
        const MachineId machine = open.back();
        open.pop_back();
        for (const OperationId next :
             std::span(schedule.orders[machine]).subspan(doneOn[machine])) {
            bool isReady = true;
            instance.forEachJobPredecessor(next, [&](OperationId earlier) {
                isReady &= stepsDone[instance.jobOf(earlier)] > instance.stepOf(earlier);
            });
            if (!isReady) {
                break;
            }
            sequence.push_back(schedule.choiceOf(next));
            ++stepsDone[instance.jobOf(next)];
            ++doneOn[machine];
            instance.forEachJobSuccessor(next, [&](OperationId later) {
                open.push_back(asScheduled(instance, schedule, later).machine);
            });
        }
    }
    return sequence;
}

Schedule scheduleWithStarts(const Instance& instance, std::vector<Time> starts) {
    return scheduleWithStarts(instance, std::move(starts),
                              choicesIn(instance, MachineOrders(instance.machineCount())));
}

Schedule scheduleWithStarts(const Instance& instance, std::vector<Time> starts,
                            std::vector<ChoiceId> choices, std::vector<Staffing> staffing) {
    Schedule schedule{MachineOrders(instance.machineCount()), std::move(starts), std::move(choices),
                      std::move(staffing)};
    // Ties among zero-length operations keep this order, which agrees with routes and assemblies.
    for (const JobId job : instance.jobsInOrder()) {
        for (OperationId id = instance.firstOperation(job); id <= instance.lastOperation(job);
             ++id) {
            schedule.orders[asScheduled(instance, schedule, id).machine].push_back(id);
        }
    }
    for (std::vector<OperationId>& order : schedule.orders) {
        std::ranges::stable_sort(order, {}, [&](OperationId id) {
            return Interval{schedule.starts[id], endOf(instance, schedule, id)};
        });
    }
    return schedule;
}

} // namespace tabuscope
