#include "solver/planning/repair.h"

#include "solver/algorithms/automatic/general/searches.h"
#include "solver/planning/anchoring.h"
#include "solver/planning/queues.h"
#include "solver/search/result_by_hand.h"

namespace tabuscope {
namespace {

RunSettings briefRun(Objective objective, Anchor anchor, const Budget& budget) {
    return {.objective = objective,
            .budget = budget,
            .lowerBound = 0,
            .keepsTrace = false,
            .anchor = std::make_shared<const Anchor>(std::move(anchor))};
}

/// All other steps stay in their queues.
Sequence withLooseStepsPlaced(const Instance& instance, const Queues& queues, Objective objective,
                              Anchor anchor) {
    bool hasLoose = false;
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        hasLoose |= queues.isLoose(id);
        if (anchor.steps[id]) {
            anchor.steps[id]->isFrozen = !queues.isLoose(id);
        }
    }
    Sequence kept = queues.kept();
    if (!hasLoose) {
        return kept;
    }
    Run run(instance, briefRun(objective, std::move(anchor), {}));
    run.start(run.recount(kept).value(), kept);
    placeMovableSteps(run);
    return run.bestSequence();
}

/// What the plan would be worth today if nothing had held it up, and new work cost nothing.
Cost valueAsPlanned(const Instance& instance, const Matching& matching, Objective objective) {
    std::vector<Time> completions;
    completions.reserve(instance.jobCount());
    for (const std::optional<Time>& completion : matching.completions) {
        completions.push_back(std::clamp<Time>(completion.value_or(0), 0, instance.horizon()));
    }
    // A plan does not know the length of its setups, so they never count as a loss.
    return Valuation(instance, objective).valueOf(completions, Calendar::never);
}

} // namespace

Schedule repair(const Instance& instance, const WorkPlan& plan, Objective objective,
                const RepairOptions& options) {
    const Matching matching = match(instance, plan, instance.units().timePlaces);
    const Queues queues(instance, matching);
    // No whole number of late jobs is a usual price for a move, so there their lateness is weighed.
    const bool hasUsualCost = options.overtakes && !options.stability.moveCost;
    const Objective weighed =
        hasUsualCost && objective == Objective::LateJobs ? Objective::TotalTardiness : objective;
    Anchor anchor = anchorOf(instance, plan, objective, options.stability);
    anchor.moveCost = hasUsualCost ? usualMoveCost(instance, weighed) : anchor.moveCost;
    const Sequence inQueues = withLooseStepsPlaced(instance, queues, weighed, anchor);
    const Cost value = valueOf(instance, objective, inQueues);
    if (!options.overtakes || value <= valueAsPlanned(instance, matching, objective)) {
        return scheduleOf(instance, inQueues);
    }

    Run run(instance, briefRun(weighed, std::move(anchor),
                               {.target = valueAsPlanned(instance, matching, weighed)}));
    for (const Sequence& start : {inQueues, queues.withOvertaking(*run.anchor())}) {
        run.start(run.recount(start).value(), start);
    }
    // It grows with the shop up to 10,000 steps, where it takes most of a second.
    const std::int64_t steps = std::min(instance.operationCount(), 10'000);
    annealBriefly(run,
                  std::max(options.effort, 0) *
                      std::max(std::min<std::int64_t>(20'000 * steps, 3'500'000), 1'750 * steps));
    fillGaps(run);
    const bool isWorse =
        weighed != objective && valueOf(instance, objective, run.bestSequence()) > value;
    return scheduleOf(instance, isWorse ? inQueues : run.bestSequence());
}

Result repairedResult(const Instance& instance, const WorkPlan& plan, Objective objective,
                      Cost lowerBound, const RepairOptions& options) {
    Result result =
        resultByHand(instance, objective, lowerBound, repair(instance, plan, objective, options));
    result.algorithm = byRepair;
    return result;
}

} // namespace tabuscope
