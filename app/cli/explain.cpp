#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "solver/formats/results/measure_list.h"
#include "solver/model/errors.h"
#include "solver/model/valuation.h"
#include "solver/planning/account_words.h"
#include "solver/teaching/explanation_json.h"
#include "solver/teaching/narrator.h"

#include <fmt/format.h>

namespace tabuscope::cli {
namespace {

std::string blockLines(const Instance& instance, const Explanation& explanation) {
    const ScheduleAnalysis& analysis = explanation.analysis;
    if (analysis.blocks.empty()) {
        return {};
    }
    std::string text = !analysis.pathJob ? "\nE- and T-blocks\n"
                                         : fmt::format("\nBlocks of the critical path to {}\n",
                                                       instance.job(*analysis.pathJob).name);
    const std::vector<std::string> names = analysis.blockNames();
    for (std::size_t index = 0; index < names.size(); ++index) {
        const Block& block = analysis.blocks[index];
        std::vector<std::string_view> jobs;
        jobs.reserve(block.operations.size());
        for (const OperationId operation : block.operations) {
            jobs.emplace_back(instance.job(instance.jobOf(operation)).name);
        }
        const OperationId first = block.operations.front();
        const Time end = endOf(instance, explanation.schedule, block.operations.back());
        const bool isUnsorted = block.kind == BlockKind::Tardy && !isInWsptOrder(instance, block);
        text += fmt::format(
            "  {} on {}, {} to {}: {}{}\n", names[index],
            instance.machine(asScheduled(instance, explanation.schedule, first).machine).name,
            instance.units().time(explanation.schedule.starts[first]).toString(),
            instance.units().time(end).toString(), fmt::join(jobs, ", "),
            isUnsorted ? " (sorting by WSPT would lower the cost)" : "");
    }
    return text;
}

std::string pathLines(const Instance& instance, const Explanation& explanation) {
    const Narrator words(instance, explanation.objective, explanation.schedule.choices);
    const Valuation valuation(instance, explanation.objective);
    std::string text;
    if (!explanation.analysis.latePaths.empty()) {
        text = fmt::format("\nPaths of the {} jobs\n",
                           needsDueDates(explanation.objective) ? "late" : "costliest");
    }
    for (const auto& [job, operations] : explanation.analysis.latePaths) {
        std::vector<std::string> names;
        names.reserve(operations.size());
        for (const OperationId operation : operations) {
            names.push_back(words.operation(operation));
        }
        const Cost cost = valuation.costOf(job, completionOf(instance, explanation.schedule, job));
        text += fmt::format("  {}, costing {}: {}\n", instance.job(job).name, words.value(cost),
                            fmt::join(names, ", "));
    }
    return text;
}

std::string accountLines(const Instance& instance, const Explanation& explanation) {
    std::string text;
    for (const TimeAccount& account : explanation.accounts) {
        text += fmt::format(
            "\n{}\n", fmt::join(paragraphsOf(account, instance, explanation.schedule), "\n  "));
    }
    return text;
}

std::vector<JobId> jobsNamed(const Instance& instance, const std::vector<std::string>& names) {
    const std::vector<Job>& jobs = instance.data().jobs;
    std::vector<JobId> ids;
    for (const std::string& name : names) {
        const auto found = std::ranges::find(jobs, name, &Job::name);
        if (found == jobs.end()) {
            throw UsageError(fmt::format("there is no job '{}'", name));
        }
        ids.push_back(static_cast<JobId>(found - jobs.begin()));
    }
    return ids;
}

std::string moveLines(const Instance& instance, const Explanation& explanation) {
    const Narrator words(instance, explanation.objective, explanation.schedule.choices);
    const std::span<const Candidate> candidates = explanation.candidates.all();
    if (candidates.empty()) {
        return "\nNo move is a candidate.\n";
    }
    std::string text = fmt::format("\n{:>10} {:>10}  {}\n", "Bound", "Value", "Move");
    for (const Candidate& candidate : candidates) {
        const bool isPlain = candidate.status == MoveStatus::Allowed;
        text += fmt::format(
            "{:>10} {:>10}  {}{}\n", candidate.bound ? words.value(*candidate.bound) : "-",
            candidate.value ? words.value(*candidate.value) : "cycle", words.move(candidate.move),
            isPlain ? "" : fmt::format(" ({})", words.status({}, candidate)));
    }
    if (const std::int64_t leftOut = explanation.candidates.leftOut(); leftOut > 0) {
        text += fmt::format("Not listed: {} with less promise.\n", counted(leftOut, "move"));
    }
    return text;
}

} // namespace

ExitStatus runExplain(const ExplainArguments& arguments) {
    const auto [instance, stored] = arguments.schedule.empty()
                                        ? LoadedSchedule{loadInstance(arguments.input), {}}
                                        : loadFeasibleSchedule(arguments.input, arguments.schedule);
    const Objective objective = objectiveFor(instance, arguments.objective, stored);
    Explanation explanation =
        explain(instance, objective,
                stored.schedule ? *stored.schedule : startSchedule(instance, objective));
    accountFor(explanation, instance, jobsNamed(instance, arguments.jobs));
    if (stored.schedule && stored.schedule->starts != explanation.schedule.starts) {
        printNote(
            "the schedule waits needlessly; this is its order with each start at its earliest");
    }
    print(arguments.json
              ? explanationJson(instance, explanation)
              : row(titleOf(objective), costText(instance, objective, explanation.value)) +
                    blockLines(instance, explanation) + pathLines(instance, explanation) +
                    accountLines(instance, explanation) + moveLines(instance, explanation));
    return ExitStatus::Done;
}

} // namespace tabuscope::cli
