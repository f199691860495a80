#pragma once

#include "solver/model/instance.h"

#include <span>
#include <vector>

namespace tabuscope {

/// Where, in which order and when the operations of an instance run.
struct Schedule {
    MachineOrders orders;
    /// By operation: when processing starts. A setup lies directly before that.
    std::vector<Time> starts;

    bool operator==(const Schedule&) const = default;
};

inline Time endOf(const Instance& instance, const Schedule& schedule, OperationId operation) {
    return schedule.starts[operation] + instance.operation(operation).duration;
}

inline Time completionOf(const Instance& instance, const Schedule& schedule, JobId job) {
    return endOf(instance, schedule, instance.lastOperation(job));
}

Time tardinessOf(const Instance& instance, const Schedule& schedule, JobId job);

/// By operation: the length of the setup before it.
std::vector<Time> setupsOf(const Instance& instance, const Schedule& schedule);

/// Whether it holds each operation once, in the order of the routes.
bool isSequenceOf(const Instance& instance, std::span<const OperationId> sequence);

/// Starts each operation as early as the sequence allows.
Schedule scheduleOf(const Instance& instance, std::span<const OperationId> sequence);

/// A sequence with the schedule's orders, which must not contradict the routes.
Sequence sequenceOf(const Instance& instance, const Schedule& schedule);

/// The schedule with these start times, feasible or not; the orders follow from them.
Schedule scheduleWithStarts(const Instance& instance, std::vector<Time> starts);

} // namespace tabuscope
