#pragma once

#include "solver/planning/plan.h"
#include "solver/search/result.h"

namespace tabuscope {

/// How close a new plan is to stay to the old one. In the user's units.
struct Stability {
    /// What each moved step adds to the objective.
    std::optional<Decimal> moveCost{};
    /// By default 4 hours, or the mean duration where the data has no unit.
    std::optional<Decimal> tolerance{};
    /// Steps that the plan starts before this keep their machines and their order, unless the
    /// change itself holds up their job.
    std::optional<Decimal> freeze{};
};

struct RepairOptions {
    /// If not, the plan's steps keep their machines and their order wherever they can.
    bool overtakes = true;
    /// Without a cost of moves, a move must save about what an order costs that is one step late.
    Stability stability{};
    /// The brief search is this many times as long.
    int effort = 1;
};

/// Fits a plan to today's data. New work is put in, and a brief search wins back what the change
/// has cost, as far as that pays for the steps that it moves. The same input gives the same
/// schedule. Throws UsageError for a negative number in the options.
Schedule repair(const Instance& instance, const WorkPlan& plan, Objective objective,
                const RepairOptions& options = {});

/// The same as a result, whose algorithm is `byRepair`. `lowerBound` may be 0.
Result repairedResult(const Instance& instance, const WorkPlan& plan, Objective objective,
                      Cost lowerBound, const RepairOptions& options = {});

} // namespace tabuscope
