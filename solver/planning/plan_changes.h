#pragma once

#include "solver/planning/plan.h"

namespace tabuscope {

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

} // namespace tabuscope
