#pragma once

#include "solver/planning/plan.h"

namespace tabuscope {

class JsonWriter;

/// How a schedule differs from an earlier plan.
struct PlanChanges {
    struct Shift {
        JobId job = 0;
        Time before = 0;
        Time after = 0;

        Time delay() const { return after - before; }
    };

    struct Moved {
        OperationId operation = 0;
        /// Its machine is -1 if that is gone.
        PlannedStep before;
    };

    /// Those of all times here.
    Units units;
    std::vector<JobId> added{};
    std::vector<std::string> dropped{};
    /// The jobs that are complete at another time, the most delayed first.
    std::vector<Shift> shifts{};
    /// The operations with another start or machine.
    std::vector<Moved> moved{};
};

PlanChanges changesFrom(const WorkPlan& plan, const Instance& instance, const Schedule& schedule);

/// "Late orders fall from 3 to 1. 2 orders are done later, and 5 earlier. 31 operations move."
std::string summaryOf(const PlanChanges& changes, const Instance& instance,
                      const Schedule& schedule);

/// "3 h later", "20 min earlier".
std::string delayText(const Units& units, Time delay);
/// "on time", "3 h late", or nothing if the job has no due date. `completion` is in `units`.
std::string latenessText(const Instance& instance, JobId job, const Units& units, Time completion);
/// "WO-7: 3 h later, done Tue 5 Jan 14:00, on time".
std::string shiftText(const PlanChanges& changes, const Instance& instance,
                      const PlanChanges::Shift& shift);

/// As members of the object that is open.
void writeChanges(JsonWriter& json, const PlanChanges& changes, const Instance& instance,
                  const Schedule& schedule);

} // namespace tabuscope
