#include "app/cli/input.h"

#include "app/cli/console.h"
#include "solver/formats/common/option_words.h"
#include "solver/formats/project/project.h"
#include "solver/formats/results/read_plan.h"
#include "solver/model/due_dates.h"
#include "solver/model/errors.h"
#include "solver/system/read_file.h"
#include "solver/text/moments.h"

#include <fmt/format.h>

#include <utility>

namespace tabuscope::cli {
namespace {

ReadOptions readOptionsOf(const InputArguments& arguments) {
    ReadOptions options = arguments.reading;
    applyOptionWords(options, arguments.tableWords);
    return options;
}

Instance instanceOfRun(const Input& input, int number) {
    const std::size_t runs = input.project ? input.project->runs.size() : 0;
    if (std::cmp_greater(number, runs)) {
        throw UsageError(fmt::format("there is no run {}: the input holds {}", number,
                                     counted(static_cast<std::int64_t>(runs), "run")));
    }
    const KeptResult& run = input.project->runs[number - 1];
    return run.dueFactor ? withDueFactor(*run.instance, *run.dueFactor) : *run.instance;
}

std::string readScheduleFile(const InputArguments& input, const std::string& source) {
    if (input.source == "-" && source == "-") {
        throw UsageError("standard input can hold the instance or the schedule, not both");
    }
    return readFile(source);
}

StoredSchedule scheduleIn(const Instance& instance, std::string_view bytes,
                          const std::string& source) {
    StoredSchedule stored = parseSchedule(instance, bytes, displayNameOf(source));
    if (stored.objective && needsDueDates(*stored.objective) && !instance.hasDueDates()) {
        printNote("The schedule was made for due dates, and the instance has none. Is --due-factor "
                  "missing?");
        stored.objective.reset();
    }
    return stored;
}

void checkFeasible(const StoredSchedule& stored, const std::string& source) {
    if (const std::size_t count = stored.violations.size(); count > 0) {
        throw InputError(fmt::format(
            "{}: the schedule is infeasible: {}{}", displayNameOf(source),
            stored.violations.front(),
            count > 1 ? fmt::format(" (the check subcommand lists all {} violations)", count)
                      : ""));
    }
}

Instance withAssumptions(Loaded loaded, std::string_view bytes, const std::string& source) {
    const std::string name = displayNameOf(source);
    PreviousPlan made;
    try {
        made = parsePlan(loaded.instance, bytes, name).made;
    } catch (const InputError&) {
        return std::move(
            loaded.instance); // Reading it as a schedule says what is wrong, if anything.
    }
    try {
        std::optional<Adjusted> assumed = asAssumed(made, loaded.instance, loaded.coverage);
        if (!assumed) {
            return std::move(loaded.instance);
        }
        const Instance& instance = assumed->instance;
        std::ranges::for_each(assumed->notes, printNote);
        if (instance.pins().size() != loaded.instance.pins().size() ||
            instance.has(Feature::Now) != loaded.instance.has(Feature::Now)) {
            printNote(fmt::format("As the schedule says, now is {}, with {}.",
                                  timeOrDateText(instance.units(), instance.data().now),
                                  counted(std::ssize(instance.pins()), "pinned step")));
        }
        return std::move(assumed->instance);
    } catch (const InputError& error) {
        throw InputError(fmt::format(
            "{}: the schedule is infeasible, as what it assumes does not fit the data: {}", name,
            error.what()));
    }
}

} // namespace

std::vector<std::string> filesOf(const InputArguments& arguments) {
    const ReadOptions options = readOptionsOf(arguments);
    std::vector<std::string> files = options.with;
    files.push_back(arguments.source);
    if (!options.setups.empty()) {
        files.push_back(options.setups);
    }
    return files;
}

Input loadInput(const InputArguments& arguments) {
    Input input = readInput(arguments.source, readOptionsOf(arguments));
    if (arguments.run) {
        input.instances = {instanceOfRun(input, *arguments.run)};
    } else if (input.project && !input.project->draft.empty()) {
        input.notes.emplace_back(
            "The project has edits with faults in them; this is its last valid data.");
    }
    if (!arguments.selection.empty()) {
        input.instances = {pickInstance(input, arguments.selection)};
    }
    if (arguments.dueFactor) {
        if (input.instances.front().hasDueDates()) {
            input.notes.emplace_back("--due-factor replaces the input's due dates and weights.");
        }
        for (Instance& instance : input.instances) {
            instance = withDueFactor(instance, *arguments.dueFactor);
        }
    }
    return input;
}

Loaded load(const InputArguments& arguments) {
    const Input input = loadInput(arguments);
    const Instance& instance = pickInstance(input);
    for (const std::string& note : input.notes) {
        printNote(note);
    }
    return {instance, input.project, input.coverage ? *input.coverage : Coverage(),
            recipeOf(input, readOptionsOf(arguments))};
}

LoadedSchedule loadSchedule(const InputArguments& input, const std::string& source) {
    Loaded loaded = load(input);
    const std::string bytes = readScheduleFile(input, source);
    Instance instance = withAssumptions(std::move(loaded), bytes, source);
    StoredSchedule stored = scheduleIn(instance, bytes, source);
    return {std::move(instance), std::move(stored)};
}

LoadedSchedule loadFeasibleSchedule(const InputArguments& input, const std::string& source) {
    LoadedSchedule loaded = loadSchedule(input, source);
    checkFeasible(loaded.stored, source);
    return loaded;
}

Schedule loadInitial(const InputArguments& input, const Instance& instance,
                     const std::string& source) {
    StoredSchedule stored = scheduleIn(instance, readScheduleFile(input, source), source);
    checkFeasible(stored, source);
    return std::move(*stored.schedule);
}

Objective objectiveFor(const Instance& instance, std::optional<Objective> wanted,
                       const StoredSchedule& stored) {
    const Objective objective =
        wanted.value_or(stored.objective.value_or(instance.defaultObjective()));
    if (needsDueDates(objective) && !instance.hasDueDates()) {
        throw UsageError(fmt::format("the objective {} needs due dates; --due-factor gives some",
                                     idOf(objective)));
    }
    return objective;
}

} // namespace tabuscope::cli
