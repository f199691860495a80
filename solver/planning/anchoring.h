#pragma once

#include "solver/planning/repair.h"
#include "solver/search/anchor.h"

namespace tabuscope {

/// Without a cost of moves, they are free. Throws UsageError for a negative number.
Anchor anchorOf(const Instance& instance, const WorkPlan& plan, Objective objective,
                const Stability& stability);

/// About what it costs if an order is late by the length of a step.
Cost usualMoveCost(const Instance& instance, Objective objective);

} // namespace tabuscope
