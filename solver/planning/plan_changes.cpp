#include "solver/planning/plan_changes.h"

#include "solver/planning/matching.h"
#include "solver/text/moments.h"

namespace tabuscope {

PlanChanges changesFrom(const WorkPlan& plan, const Instance& instance, const Schedule& schedule) {
    Matching matching =
        match(instance, plan, std::max(plan.units.timePlaces, instance.units().timePlaces));
    PlanChanges changes{.units = matching.units, .dropped = std::move(matching.dropped)};
    const auto convert = [&](Time time) { return inUnits(changes.units, instance.units(), time); };
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const Time completion = convert(completionOf(instance, schedule, job));
        if (!matching.completions[job]) {
            changes.added.push_back(job);
        } else if (matching.completions[job] != completion) {
            changes.shifts.push_back({job, *matching.completions[job], completion});
        }
    }
    std::ranges::stable_sort(changes.shifts, std::greater(), &PlanChanges::Shift::delay);
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        const std::optional<PlannedStep>& before = matching.steps[id];
        if (before && (before->start != convert(schedule.starts[id]) ||
                       before->machine != asScheduled(instance, schedule, id).machine)) {
            changes.moved.push_back({id, *before});
        }
    }
    return changes;
}

} // namespace tabuscope
