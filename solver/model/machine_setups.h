#pragma once

#include "solver/model/schedule.h"

namespace tabuscope {

/// The setups before a machine's operations, in their order. Empty if the machine has none.
std::vector<Time> setupsOn(const Instance& instance, const Schedule& schedule, MachineId machine);

} // namespace tabuscope
