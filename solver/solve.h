#pragma once

#include "solver/model/instance.h"
#include "solver/search/progress.h"
#include "solver/search/result.h"
#include "solver/search/run_control.h"

#include <memory>

namespace tabuscope {

struct Anchor;

struct SolveOptions {
    std::string algorithm = "auto";
    /// By default, the instance's `defaultObjective`.
    std::optional<Objective> objective{};
    /// With neither seconds nor iterations, the algorithm's default budget applies.
    Budget budget{};
    std::uint64_t seed = 1;
    /// The most that may be used; 0 for one a core.
    int threads = 0;
    ParameterTexts parameters{};
    /// A feasible schedule to start from, for algorithms with `takesInitial`.
    std::optional<Schedule> initial{};
    /// Minimised too, as far as that costs nothing of `objective`. For algorithms with
    /// `takesSecondObjective`.
    std::optional<Objective> then{};
    /// The earlier plan to stay close to. `replan` sets it.
    std::shared_ptr<const Anchor> anchor{};
};

/// Runs an algorithm and returns its best schedule. The same instance, seed, threads and iteration
/// budget give the same schedule. Throws UsageError if the options do not fit the instance, and
/// InputError if the initial schedule is infeasible.
Result solve(const Instance& instance, const SolveOptions& options = {},
             const Observer& observer = {}, RunControl* control = nullptr);

/// What a run with these options would give if it were stopped at this progress.
Result resultSoFar(const Instance& instance, const SolveOptions& options, const Progress& progress);

} // namespace tabuscope
