#include "app/cli/replanning.h"

#include "app/cli/console.h"
#include "solver/algorithms/registry.h"
#include "solver/formats/results/read_plan.h"
#include "solver/model/errors.h"
#include "solver/planning/adjustments.h"
#include "solver/planning/plan_changes.h"
#include "solver/text/moments.h"
#include "solver/text/read_file.h"

#include <fmt/core.h>

namespace tabuscope::cli {

Replanning prepareReplanning(const SolveArguments& arguments, const Instance& today) {
    const std::string& source = *arguments.replan;
    if (source == "-" && arguments.input.source == "-") {
        throw UsageError("standard input can hold the instance or the plan, not both");
    }
    const Decimal now = arguments.now ? parseTime(today.units(), *arguments.now)
                                      : today.units().time(today.data().now);
    if (now.scaled < 0 || now.toDouble() < today.units().time(today.data().now).toDouble()) {
        throw UsageError(fmt::format("--now must not be before {}, where the data stands",
                                     timeOrDateText(today.units(), today.data().now)));
    }
    const StoredPlan stored = parsePlan(today, readFile(source), displayNameOf(source));
    if (match(today, stored.plan, 0).dropped.size() == stored.plan.jobs.size()) {
        printNote("The plan has none of these jobs, so nothing of it is kept.");
    }
    const auto ifItFits = [&](std::optional<Objective> objective) {
        return objective && !objectionTo(today, *objective) ? objective : std::nullopt;
    };
    Replanning replanning{withNow(today, stored.plan, now), ifItFits(stored.objective),
                          ifItFits(stored.then)};
    for (const std::string& note : replanning.adjusted.notes) {
        printNote(note);
    }
    return replanning;
}

std::string changeLines(const Adjusted& adjusted, const Result& result) {
    const Instance& instance = adjusted.instance;
    const PlanChanges changes = changesFrom(adjusted.plan, instance, result.schedule);
    std::string text = fmt::format("\nChanges, with now at {}\n  {}\n",
                                   timeOrDateText(instance.units(), instance.data().now),
                                   summaryOf(changes, instance, result.schedule));
    for (const JobId job : changes.added) {
        text += fmt::format(
            "  {}: added, done {}\n", instance.job(job).name,
            shortTimeText(instance.units(), completionOf(instance, result.schedule, job)));
    }
    for (const std::string& name : changes.dropped) {
        text += fmt::format("  {}: dropped\n", name);
    }
    for (const PlanChanges::Shift& shift : changes.shifts) {
        text += fmt::format("  {}\n", shiftText(changes, instance, shift));
    }
    return text;
}

} // namespace tabuscope::cli
