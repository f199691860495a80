#include "solver/model/measures.h"

#include "solver/model/errors.h"
#include "solver/model/machine_setups.h"

#include <numeric>

namespace tabuscope {
namespace {

void addWeighted(Cost& total, Weight weight, Time time) {
    Cost product = 0;
    if (__builtin_mul_overflow(weight, time, &product) ||
        __builtin_add_overflow(total, product, &total)) {
        throw InputError("the schedule's times are too large: its cost overflows");
    }
}

double utilisationOf(const Instance& instance, const Schedule& schedule, Time makespan) {
    Time work = 0;
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        work += asScheduled(instance, schedule, id).duration;
    }
    if (!instance.has(Feature::Calendars)) {
        return static_cast<double>(work) / static_cast<double>(makespan) / instance.machineCount();
    }
    double capacity = 0;
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        capacity += static_cast<double>(instance.calendar(machine).workedBy(makespan));
    }
    return static_cast<double>(work) / std::max(capacity, 1.0);
}

Measures measuresOfJobs(const Instance& instance, const Schedule& schedule) {
    Measures measures;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const Weight weight = instance.job(job).weight;
        const Time completion = completionOf(instance, schedule, job);
        const Time tardiness = tardinessOf(instance, schedule, job);
        measures.makespan = std::max(measures.makespan, completion);
        measures.maximumTardiness = std::max(measures.maximumTardiness, tardiness);
        measures.lateJobs += tardiness > 0 ? 1 : 0;
        addWeighted(measures.totalTardiness, 1, tardiness);
        addWeighted(measures.weightedTardiness, weight, tardiness);
        addWeighted(measures.totalCompletion, 1, completion);
        addWeighted(measures.weightedCompletion, weight, completion);
    }
    return measures;
}

Time totalSetupOf(const Instance& instance, const Schedule& schedule) {
    Time total = 0;
    for (MachineId machine = 0; instance.hasSetups() && machine < instance.machineCount();
         ++machine) {
        const std::vector<Time> setups = setupsOn(instance, schedule, machine);
        total += std::reduce(setups.begin(), setups.end());
    }
    return total;
}

} // namespace

Cost Measures::value(Objective objective) const {
    switch (objective) {
    case Objective::Makespan:
        return makespan;
    case Objective::WeightedTardiness:
        return weightedTardiness;
    case Objective::TotalTardiness:
        return totalTardiness;
    case Objective::MaximumTardiness:
        return maximumTardiness;
    case Objective::LateJobs:
        return lateJobs;
    case Objective::TotalCompletion:
        return totalCompletion;
    case Objective::WeightedCompletion:
        return weightedCompletion;
    case Objective::TotalSetup:
        break;
    }
    return totalSetup;
}

Measures measure(const Instance& instance, const Schedule& schedule) {
    Measures measures = measuresOfJobs(instance, schedule);
    measures.totalSetup = totalSetupOf(instance, schedule);
    if (measures.makespan > 0) {
        measures.utilisation = utilisationOf(instance, schedule, measures.makespan);
    }
    // A pin's real end can make its work take less than its duration, and an unlimited machine does
    // more.
    if (instance.has(Feature::Pins) || instance.has(Feature::Unlimited)) {
        measures.utilisation = std::min(measures.utilisation, 1.0);
    }
    return measures;
}

Cost valueOf(const Instance& instance, Objective objective, std::span<const OperationId> sequence) {
    const Schedule schedule = scheduleOf(instance, sequence);
    return objective == Objective::TotalSetup ? totalSetupOf(instance, schedule)
                                              : measuresOfJobs(instance, schedule).value(objective);
}

} // namespace tabuscope
