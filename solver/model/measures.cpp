#include "solver/model/measures.h"

#include "solver/model/errors.h"

namespace tabuscope {
namespace {

void addWeighted(Cost& total, Weight weight, Time time) {
    Cost product = 0;
    if (__builtin_mul_overflow(weight, time, &product) ||
        __builtin_add_overflow(total, product, &total)) {
        throw InputError("the schedule's times are too large: its cost overflows");
    }
}

} // namespace

Measures measure(const Instance& instance, const Schedule& schedule) {
    Measures measures;
    Time work = 0;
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
        work += instance.totalDuration(job);
    }
    if (measures.makespan > 0) {
        measures.utilisation = static_cast<double>(work) / static_cast<double>(measures.makespan) /
                               instance.machineCount();
    }
    return measures;
}

Cost valueOf(const Instance& instance, Objective objective, std::span<const OperationId> sequence) {
    return measure(instance, scheduleOf(instance, sequence)).value(objective);
}

} // namespace tabuscope
