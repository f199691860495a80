#include "app/cli/replanning.h"

#include "app/cli/console.h"
#include "solver/algorithms/registry.h"
#include "solver/formats/project/project.h"
#include "solver/formats/project/read_project.h"
#include "solver/formats/results/read_plan.h"
#include "solver/model/errors.h"
#include "solver/planning/change_words.h"
#include "solver/planning/matching.h"
#include "solver/system/read_file.h"
#include "solver/text/moments.h"

#include <fmt/core.h>

namespace tabuscope::cli {
namespace {

StoredPlan planInProject(const Project& project, const std::string& name) {
    if (project.runs.empty()) {
        throw InputError(name + ": this project holds no plan");
    }
    const KeptResult& run =
        project.shownRun ? project.runs[*project.shownRun] : project.runs.back();
    return {previousPlanOf(*project.instance, planOf(*run.instance, run.result->schedule),
                           project.imported.get()),
            run.result->objective, run.result->then ? run.result->then : project.settings.then};
}

StoredPlan readPlan(const Instance& today, const std::string& source) {
    const std::string bytes = readFile(source);
    const std::string name = displayNameOf(source);
    return projectFormat.recognises(TextFile(bytes, name)) == Fit::Keywords
               ? planInProject(*parseInput(bytes, name).project, name)
               : parsePlan(today, bytes, name);
}

} // namespace

Replanning prepareReplanning(const SolveArguments& arguments, const Loaded& loaded) {
    const Instance& today = loaded.instance;
    if (*arguments.replan == "-" && arguments.input.source == "-") {
        throw UsageError("standard input can hold the instance or the plan, not both");
    }
    const std::optional<Decimal> now =
        arguments.now ? std::optional(parseTime(today.units(), *arguments.now)) : std::nullopt;
    if (now && now->toDouble() < today.units().time(today.data().now).toDouble()) {
        throw UsageError(fmt::format("--now must not be before {}, where the data stands",
                                     timeOrDateText(today.units(), today.data().now)));
    }
    const StoredPlan stored = readPlan(today, *arguments.replan);
    if (match(today, stored.made.plan, 0).dropped.size() == stored.made.plan.jobs.size()) {
        printNote("The plan has none of these jobs, so nothing of it is kept.");
    }
    Update update = updated(stored.made, today, loaded.coverage, now);
    for (const Difference& each : update.differences) {
        if (each.isKept == true) {
            update.adjusted.notes.push_back(
                fmt::format("{} stays as in the project. {}: {}.", each.subject, each.what,
                            each.before.empty() ? "none" : each.before));
        }
    }
    const auto ifItFits = [&](std::optional<Objective> objective) {
        return objective && !objectionTo(update.adjusted.instance, *objective) ? objective
                                                                               : std::nullopt;
    };
    Replanning replanning{update.adjusted,
                          ifItFits(stored.objective),
                          ifItFits(stored.then),
                          {arguments.moveCost, arguments.tolerance}};
    if (arguments.freeze) {
        replanning.stability.freeze =
            parseTime(update.adjusted.instance.units(), *arguments.freeze);
    }
    for (const std::string& note : replanning.adjusted.notes) {
        printNote(note);
    }
    return replanning;
}

RepairOptions repairOptionsOf(const SolveArguments& arguments, const Replanning& replanning) {
    const std::vector<Parameter> parameters{
        {"overtake", "Overtake", "Ready work may overtake", true}};
    return {ParameterValues(parameters, arguments.parameters).flag("overtake"),
            replanning.stability};
}

std::string changeLines(const Adjusted& adjusted, const Result& result, int moved) {
    const Instance& instance = adjusted.instance;
    const PlanChanges changes = changesFrom(adjusted.plan, instance, result.schedule);
    std::string text = fmt::format("\nChanges, with now at {}\n  {}\n",
                                   timeOrDateText(instance.units(), instance.data().now),
                                   summaryOf(changes, instance, result.schedule));
    if (!changes.moved.empty()) {
        text += fmt::format("  Moved by more than the tolerance, or to another machine: {}.\n",
                            counted(moved, "step"));
    }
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
