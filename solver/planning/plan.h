#pragma once

#include "solver/model/schedule.h"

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
};

WorkPlan planOf(const Instance& instance, const Schedule& schedule);

/// After an edit of one name: gives it to the plan too, so that the job or machine is not taken
/// for a new one.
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

/// By job name and step. Where a route has gained or lost steps, as when an export leaves out
/// those that are done, the machines tell which are the same.
Matching match(const Instance& instance, const WorkPlan& plan, int timePlaces);

/// All that the data lists for a step, whatever its pin says.
std::vector<Operation> listedChoices(const Job& job, int step);

} // namespace tabuscope
