#include "solver/planning/work_lists.h"

#include "solver/text/moments.h"

namespace tabuscope {

std::vector<std::vector<WorkItem>> workListsOf(const Instance& instance, const Schedule& schedule) {
    const std::vector<Time> setups = setupsOf(instance, schedule);
    const Time now = instance.data().now;
    std::vector<std::vector<WorkItem>> lists(instance.machineCount());
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        for (const OperationId id : schedule.orders[machine]) {
            const Interval times{schedule.starts[id], endOf(instance, schedule, id)};
            const Time included = instance.includedSetup(id, machine);
            const bool isDone = times.begin < now && times.end <= now;
            const std::optional<Moment> moment =
                momentOf(instance.units(),
                         static_cast<double>(isDone ? times.begin : std::max(times.begin, now)));
            lists[machine].push_back(
                {.operation = id,
                 .day = moment ? std::optional(midnightBefore(*moment)) : std::nullopt,
                 .times = times,
                 .setup = setups[id] + included,
                 .duration = asScheduled(instance, schedule, id).duration - included,
                 .isDone = isDone});
        }
    }
    return lists;
}

} // namespace tabuscope
