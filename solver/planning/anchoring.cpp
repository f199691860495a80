#include "solver/planning/anchoring.h"

#include "solver/model/errors.h"
#include "solver/model/limits.h"
#include "solver/model/steps.h"
#include "solver/model/valuation.h"
#include "solver/planning/matching.h"
#include "solver/text/moments.h"

#include <cmath>

namespace tabuscope {
namespace {

std::int64_t scaledAmount(Decimal number, int places, const std::string& what) {
    if (number.scaled < 0) {
        throw UsageError(what + " must not be negative");
    }
    return std::min(number.scaledTo(places).value_or(limits::magnitude), limits::magnitude);
}

/// Follows each job as if it had the shop to itself, and never started a step sooner than planned.
/// From the first step that then starts or ends too late, the change itself holds it up.
void freeze(const Instance& instance, const Matching& matching, Time until, Anchor& anchor) {
    std::vector<bool> isFree(instance.operationCount());
    for (const JobId job : instance.jobsInOrder()) {
        Time ready = instance.job(job).release;
        for (OperationId id = instance.firstOperation(job); id <= instance.lastOperation(job);
             ++id) {
            const std::optional<PlannedStep>& step = matching.steps[id];
            const std::optional<ChoiceId> choice =
                step ? instance.choiceOn(id, step->machine) : std::nullopt;
            isFree[id] = !choice;
            instance.forEachJobPredecessor(
                id, [&](OperationId earlier) { isFree[id] = isFree[id] || isFree[earlier]; });
            if (!isFree[id]) {
                const Time free =
                    std::max(instance.machine(step->machine).availableFrom, step->start);
                const Interval run = instance.timesOf(*choice, ready, free, 0);
                ready = run.end + instance.waitAfter(id);
                isFree[id] =
                    !instance.isPinned(id) && (run.begin > step->start || run.end > step->end);
                anchor.steps[id]->isFrozen = !isFree[id] && step->start < until;
            }
        }
    }
}

} // namespace

Anchor anchorOf(const Instance& instance, const WorkPlan& plan, Objective objective,
                const Stability& stability) {
    const Units& units = instance.units();
    const Matching matching = match(instance, plan, units.timePlaces);
    Anchor anchor;
    for (const std::optional<PlannedStep>& step : matching.steps) {
        anchor.steps.push_back(step ? std::optional(Anchor::Step{step->machine, step->start})
                                    : std::nullopt);
    }
    anchor.tolerance =
        stability.tolerance ? scaledAmount(*stability.tolerance, units.timePlaces, "the tolerance")
        : secondsInUnit(units.timeName)
            ? *Decimal{4 * 3600, 0}.scaledTo(units.timePlaces) / *secondsInUnit(units.timeName)
            : static_cast<Time>(meanDurationOf(instance));
    if (stability.moveCost) {
        // A cost below the objective's last place still counts for something.
        anchor.moveCost =
            std::max<Cost>(stability.moveCost->scaled > 0 ? 1 : 0,
                           scaledAmount(*stability.moveCost, units.cost(objective, 0).places,
                                        "the cost of a move"));
        if (anchor.moveCost > limits::magnitude / instance.operationCount()) {
            throw UsageError("the cost of a move is too large");
        }
    }
    if (stability.freeze) {
        const Time until = scaledAmount(*stability.freeze, units.timePlaces, "the frozen time");
        const bool isBetween = units.time(until).toDouble() < stability.freeze->toDouble();
        freeze(instance, matching, until + (isBetween ? 1 : 0), anchor);
    }
    return anchor;
}

Cost usualMoveCost(const Instance& instance, Objective objective) {
    const Valuation valuation(instance, objective);
    double weights = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        weights += static_cast<double>(valuation.termsOf(job).weight);
    }
    // Where one job decides the value, a delay costs only once, however many steps it moves.
    const double share = isDecidedByOneJob(objective) ? 0.02 : 0.6;
    const double cost = share * meanDurationOf(instance) * weights / instance.jobCount();
    return std::clamp<Cost>(std::llround(cost), 1, limits::magnitude / instance.operationCount());
}

} // namespace tabuscope
