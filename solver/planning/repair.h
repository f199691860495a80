#pragma once

#include "solver/planning/insertion.h"
#include "solver/planning/plan.h"
#include "solver/search/result.h"

namespace tabuscope {

/// Fits a plan to today's data. Operations keep their machines and their order where they can, and
/// start as early as that allows. New work is put in among them.
Schedule repair(const Instance& instance, const WorkPlan& plan, Objective objective,
                Placing placing = Placing::Cheapest);

/// The same as a result, whose algorithm is `byRepair`.
Result repairedResult(const Instance& instance, const WorkPlan& plan, Objective objective,
                      Cost lowerBound);

} // namespace tabuscope
