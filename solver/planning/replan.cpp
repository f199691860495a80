#include "solver/algorithms/registry.h"
#include "solver/model/errors.h"
#include "solver/model/limits.h"
#include "solver/planning/anchoring.h"
#include "solver/planning/proposals.h"

namespace tabuscope {
namespace {

Time finestOrMost(Decimal time) {
    return std::min(time.scaledTo(limits::decimalPlaces).value_or(limits::magnitude),
                    limits::magnitude);
}

} // namespace

Result replan(const Instance& instance, const WorkPlan& plan, const Stability& stability,
              SolveOptions options, const Observer& observer, RunControl* control) {
    const Objective objective = options.objective.value_or(instance.defaultObjective());
    if (const Objection objection = objectionTo(instance, objective)) {
        throw UsageError(*objection);
    }
    Anchor anchor = anchorOf(instance, plan, objective, stability);
    const bool isAnchored = anchor.moveCost > 0 || stability.freeze;
    options.anchor = isAnchored ? std::make_shared<const Anchor>(std::move(anchor)) : nullptr;
    options.initial = repair(instance, plan, objective, {.stability = stability});
    return solve(instance, options, observer, control);
}

int movedSteps(const Instance& instance, const WorkPlan& plan, const Schedule& schedule,
               std::optional<Decimal> tolerance) {
    return anchorOf(instance, plan, Objective::Makespan, {.tolerance = tolerance})
        .movedIn(instance, schedule);
}

Stability frozenFor(const Instance& instance, Decimal length) {
    const Decimal until{finestOrMost(instance.units().time(instance.data().now)) +
                            finestOrMost(length),
                        limits::decimalPlaces};
    return {.freeze = length.scaled > 0 ? std::optional(until) : std::nullopt};
}

Decimal lengthAfterNow(const Instance& instance, Decimal time) {
    return {std::max<Time>(0, finestOrMost(time) -
                                  finestOrMost(instance.units().time(instance.data().now))),
            limits::decimalPlaces};
}

std::vector<SolveOptions> searchesForProposals(const Instance& instance,
                                               const SolveOptions& options,
                                               const Stability& stability) {
    const Objective objective = options.objective.value_or(instance.defaultObjective());
    const Cost usual = usualMoveCost(instance, objective);
    // Even the boldest moves no step for nothing, unless the objective is a small count.
    std::vector<Cost> costs{std::min(4 * usual, limits::magnitude / instance.operationCount()),
                            usual / 2, usual / 40};
    costs.erase(std::ranges::unique(costs).begin(), costs.end());

    SolveOptions search = options;
    search.algorithm = "auto";
    search.parameters.clear();
    search.then.reset();
    Budget& budget = search.budget;
    if (!budget.seconds && !budget.iterations) {
        budget.seconds = algorithmWithId(search.algorithm).defaultBudget(instance, {}).seconds;
    }
    if (budget.seconds) {
        *budget.seconds /= static_cast<double>(costs.size());
    }
    if (budget.iterations) {
        *budget.iterations /= std::ssize(costs);
    }
    Anchor anchor =
        anchorOf(instance, planOf(instance, options.initial.value()), objective, stability);
    std::vector<SolveOptions> searches;
    for (const Cost cost : costs) {
        anchor.moveCost = cost;
        search.anchor = std::make_shared<const Anchor>(anchor);
        searches.push_back(search);
    }
    return searches;
}

std::vector<Proposal> proposalsAmong(std::span<const std::shared_ptr<const Result>> results,
                                     const Instance& instance, const Result& present) {
    const WorkPlan plan = planOf(instance, present.schedule);
    std::vector<Proposal> all;
    for (const std::shared_ptr<const Result>& result : results) {
        all.push_back({result, movedSteps(instance, plan, result->schedule)});
    }
    std::ranges::stable_sort(all, {}, [](const Proposal& each) {
        return std::pair(each.movedSteps, each.result->value());
    });
    std::vector<Proposal> proposals;
    for (const Proposal& each : all) {
        if (each.result->value() <
            (proposals.empty() ? present : *proposals.back().result).value()) {
            proposals.push_back(each);
        }
    }
    return proposals;
}

} // namespace tabuscope
