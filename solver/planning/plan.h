#pragma once

#include "solver/model/schedule.h"
#include "solver/model/steps.h"

#include <functional>

namespace tabuscope {

struct PlannedStep {
    /// A place in `WorkPlan::machines`; in a `Matching`, the instance's id. -1 if it is unknown.
    MachineId machine = -1;
    Time setupStart = 0;
    Time start = 0;
    Time end = 0;
    /// On its machine. It orders steps that take no time.
    int position = 0;
    bool isPinned = false;
    bool hasRealEnd = false;
    Decimal number{};
};

struct PlannedJob {
    std::string name;
    std::vector<PlannedStep> steps{};
    Time completion = 0;
};

/// A schedule by names. So it outlasts the data that it was made for.
struct WorkPlan {
    Units units{};
    std::vector<std::string> machines{};
    std::vector<PlannedJob> jobs{};
    Time now = 0;
};

WorkPlan planOf(const Instance& instance, const Schedule& schedule);

/// After an edit: where a new name stands in the place of one that is gone, the plan gets it too,
/// so that the job or machine is not taken for a new one.
void followRenaming(WorkPlan& plan, const Instance& edited);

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
