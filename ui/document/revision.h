#pragma once

#include "solver/planning/names.h"
#include "solver/planning/plan.h"
#include "solver/planning/plan_changes.h"
#include "ui/document/problem.h"

namespace tabuscope::ui {

/// A schedule with what it was made for.
struct ShownPlan {
    std::shared_ptr<const Problem> problem;
    std::shared_ptr<const Result> result;
    /// For how long after now it is frozen.
    Decimal frozenFor{};
};

/// How the schedule on show differs from the one before it.
struct ShownChanges {
    PlanChanges changes;
    /// What else an adjustment had to change.
    std::vector<std::string> notes{};
};

/// Runs on another thread, and may throw InputError.
using Adjustment = std::function<Adjusted(const Instance&, const WorkPlan&)>;

/// One of solver/planning/adjustments.h, with the arguments that follow its plan. Names stand in
/// for ids, and are looked up when its turn comes.
template <typename Function, typename... Arguments>
Adjustment adjustment(Function function, const Arguments&... arguments) {
    static_assert((!std::is_integral_v<Arguments> && ...), "an id may be stale by then");
    return [=](const Instance& instance, const WorkPlan& plan) {
        const auto resolved = [&](const auto& argument) {
            if constexpr (requires { idIn(instance, argument); }) {
                return idIn(instance, argument);
            } else {
                return argument;
            }
        };
        return function(instance, plan, resolved(arguments)...);
    };
}

/// What is to be minimised. Without an objective, the data's usual one is.
struct Statement {
    std::optional<Decimal> dueFactor;
    std::optional<Objective> objective;
};

/// What the next problem and its plan are to be made of.
struct RevisionRequest {
    std::shared_ptr<const Instance> data;
    Statement statement;
    /// It is carried over to the data.
    std::optional<ShownPlan> plan;
    /// Changes the data first. May be null; else there must be a plan.
    Adjustment adjustment;
    /// Equal data becomes one of these, so that their results are up to date again.
    std::vector<std::shared_ptr<const Instance>> known{};
};

struct Revision {
    std::shared_ptr<const Problem> problem;
    /// Null without a plan.
    std::shared_ptr<const Result> result{};
    /// Null if the result is the one that was carried.
    std::shared_ptr<const ShownChanges> changes{};
    /// These two only after an adjustment.
    Sheets sheets{};
    std::shared_ptr<const InstanceData> imported{};
};

/// Adjusts the data, finds its bounds and repairs the plan. Takes time, and throws InputError.
Revision revise(const RevisionRequest& request);

} // namespace tabuscope::ui
