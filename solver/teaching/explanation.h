#pragma once

#include "solver/analysis/schedule_analysis.h"
#include "solver/planning/time_account.h"
#include "solver/search/step.h"

namespace tabuscope {

/// Why a schedule has its value, and which moves could lower it.
struct Explanation {
    Objective objective = Objective::Makespan;
    /// Each operation as early as the given orders allow.
    Schedule schedule;
    Cost value = 0;
    ScheduleAnalysis analysis;
    /// TSGW's moves for a makespan without setups, TS+C's where there are E- and T-blocks, and
    /// else the swaps of neighbours on the paths, and the moves of their operations to other
    /// machines.
    Candidates candidates;
    /// Where the time of some jobs goes. `explain` leaves this to `accountFor`.
    std::vector<TimeAccount> accounts{};
};

/// The schedule must be feasible.
Explanation explain(const Instance& instance, Objective objective, const Schedule& schedule);

/// Adds the accounts of these jobs, or without any, of the 20 that are latest.
void accountFor(Explanation& explanation, const Instance& instance, std::vector<JobId> jobs);

/// Where the paper's tabu search for this kind of problem starts, or else the best rule's schedule.
/// In a shop that is too large for INSA, that of the most-work-remaining rule.
/// Throws UsageError if the objective does not fit the instance.
Schedule startSchedule(const Instance& instance, Objective objective);

} // namespace tabuscope
