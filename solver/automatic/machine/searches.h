#pragma once

#include "solver/automatic/evolution.h"

namespace tabuscope {

/// Weighted tardiness on one machine without setups and release dates.
void iterateDynasearch(Teammate& teammate);

/// Either objective on any one machine.
void evolveMachineOrders(Teammate& teammate);
std::unique_ptr<Breeder> machineBreeder(Run& run);

} // namespace tabuscope
