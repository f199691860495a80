#pragma once

#include "solver/planning/repair.h"
#include "solver/solve.h"

namespace tabuscope {

/// Repairs the plan and searches on from there, in place of `options.initial`. With a cost of moves
/// or a frozen time the algorithm must be `auto`. The progress and the trace then include that
/// cost, and the result's value does not. Throws as `solve` does.
Result replan(const Instance& instance, const WorkPlan& plan, const Stability& stability,
              SolveOptions options = {}, const Observer& observer = {},
              RunControl* control = nullptr);

/// How many of the plan's steps are on another machine, or start further off than the tolerance.
int movedSteps(const Instance& instance, const WorkPlan& plan, const Schedule& schedule,
               std::optional<Decimal> tolerance = {});

} // namespace tabuscope
