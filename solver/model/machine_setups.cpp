#include "solver/model/machine_setups.h"

#include <utility>

namespace tabuscope {

std::vector<Time> setupsOn(const Instance& instance, const Schedule& schedule, MachineId machine) {
    const SetupTimes& times = instance.machine(machine).setups;
    if (times.empty()) {
        return {};
    }
    // In a large shop both loops mostly wait for memory. Apart, no read depends on another.
    const std::vector<OperationId>& order = schedule.orders[machine];
    std::vector<FamilyId> families(order.size());
    std::ranges::transform(order, families.begin(), [&](OperationId id) {
        return asScheduled(instance, schedule, id).family;
    });
    std::vector<Time> setups(order.size());
    FamilyId last = SetupTimes::initialState;
    for (std::size_t at = 0; at < order.size(); ++at) {
        setups[at] = times.between(std::exchange(last, families[at]), families[at]);
    }
    return setups;
}

} // namespace tabuscope
