#pragma once

#include "app/cli/commands.h"
#include "solver/planning/plan.h"
#include "solver/planning/repair.h"
#include "solver/search/result.h"

namespace tabuscope::cli {

/// What `solve --replan` starts from.
struct Replanning {
    Adjusted adjusted;
    /// The old plan's, where today's data allows them.
    std::optional<Objective> objective;
    std::optional<Objective> then;
    Stability stability;
};

/// Reads the plan, and pins what it has begun. What else had to change goes to standard error.
Replanning prepareReplanning(const SolveArguments& arguments, const Loaded& loaded);

/// Throws UsageError for a parameter that the repair does not have.
RepairOptions repairOptionsOf(const SolveArguments& arguments, const Replanning& replanning);

/// What was added, dropped and moved.
std::string changeLines(const Adjusted& adjusted, const Result& result, int moved);

} // namespace tabuscope::cli
