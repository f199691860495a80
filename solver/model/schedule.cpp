#include "solver/model/schedule.h"

#include <numeric>
#include <tuple>

namespace tabuscope {

Time tardinessOf(const Instance& instance, const Schedule& schedule, JobId job) {
    const std::optional<Time> due = instance.job(job).due;
    return due ? std::max<Time>(0, completionOf(instance, schedule, job) - *due) : 0;
}

std::vector<Time> setupsOf(const Instance& instance, const Schedule& schedule) {
    std::vector<Time> setups(instance.operationCount());
    for (const std::vector<OperationId>& order : schedule.orders) {
        OperationId previous = noOperation;
        for (const OperationId operation : order) {
            setups[operation] = instance.setupBetween(previous, operation);
            previous = operation;
        }
    }
    return setups;
}

bool isSequenceOf(const Instance& instance, std::span<const OperationId> sequence) {
    std::vector<int> stepsTaken(instance.jobCount());
    return std::ssize(sequence) == instance.operationCount() &&
           std::ranges::all_of(sequence, [&](OperationId id) {
               return id >= 0 && id < instance.operationCount() &&
                      stepsTaken[instance.jobOf(id)]++ == instance.stepOf(id);
           });
}

Schedule scheduleOf(const Instance& instance, std::span<const OperationId> sequence) {
    Schedule schedule{MachineOrders(instance.machineCount()),
                      std::vector<Time>(instance.operationCount())};
    for (const OperationId operation : sequence) {
        const MachineId machine = instance.operation(operation).machine;
        std::vector<OperationId>& order = schedule.orders[machine];
        const OperationId inJob = instance.jobPredecessor(operation);
        const OperationId onMachine = order.empty() ? noOperation : order.back();
        const Time jobReady = inJob == noOperation ? instance.job(instance.jobOf(operation)).release
                                                   : endOf(instance, schedule, inJob);
        const Time machineFree = onMachine == noOperation ? instance.machine(machine).availableFrom
                                                          : endOf(instance, schedule, onMachine);
        schedule.starts[operation] = instance.earliestStart(
            jobReady, machineFree, instance.setupBetween(onMachine, operation));
        order.push_back(operation);
    }
    return schedule;
}

Sequence sequenceOf(const Instance& instance, const Schedule& schedule) {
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
            if (stepsDone[instance.jobOf(next)] != instance.stepOf(next)) {
                break;
            }
            sequence.push_back(next);
            ++stepsDone[instance.jobOf(next)];
            ++doneOn[machine];
            if (const OperationId later = instance.jobSuccessor(next); later != noOperation) {
                open.push_back(instance.operation(later).machine);
            }
        }
    }
    return sequence;
}

Schedule scheduleWithStarts(const Instance& instance, std::vector<Time> starts) {
    Schedule schedule{{}, std::move(starts)};
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        const std::span<const OperationId> operations = instance.operationsOn(machine);
        auto& order = schedule.orders.emplace_back(operations.begin(), operations.end());
        // Ties among zero-length operations go by id, which agrees with every route.
        std::ranges::sort(order, {}, [&](OperationId id) {
            return std::tuple(schedule.starts[id], instance.operation(id).duration, id);
        });
    }
    return schedule;
}

} // namespace tabuscope
