#pragma once

#include "solver/model/steps.h"
#include "solver/planning/plan.h"

#include <functional>

namespace tabuscope {

/// What a plan says of an instance's jobs and operations.
struct Matching {
    /// The instance's, with the decimal places that were asked for.
    Units units;
    /// By operation; nothing for one that is new.
    std::vector<std::optional<PlannedStep>> steps;
    /// By job; nothing for one that is new.
    std::vector<std::optional<Time>> completions;
    /// The plan's jobs that the instance lacks.
    std::vector<std::string> dropped;
};

/// By job name and `sameSteps`.
Matching match(const Instance& instance, const WorkPlan& plan, int timePlaces);

/// For each of today's steps, the place of the same one among the earlier steps, or -1. Steps are
/// known by their numbers. Where those are just 1, 2, 3, a route that has lost or gained steps may
/// have been counted anew, and the machines tell which are the same.
std::vector<int> sameSteps(std::span<const Decimal> today, std::span<const Decimal> earlier,
                           const std::function<bool(int today, int earlier)>& shareAMachine);

} // namespace tabuscope
