#include "app/cli/input.h"

#include "app/cli/console.h"
#include "solver/io/read_file.h"
#include "solver/model/due_dates.h"
#include "solver/model/errors.h"

#include <fmt/core.h>

namespace tabuscope::cli {

Input loadInput(const InputArguments& arguments) {
    Input input = readInput(arguments.source, {.format = arguments.format});
    if (!arguments.pick.empty()) {
        input.instances = {pickInstance(input, arguments.pick)};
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

Instance loadInstance(const InputArguments& arguments) {
    const Input input = loadInput(arguments);
    const Instance& instance = pickInstance(input);
    for (const std::string& note : input.notes) {
        printNote(note);
    }
    return instance;
}

StoredSchedule loadSchedule(const InputArguments& input, const Instance& instance,
                            const std::string& source) {
    if (input.source == "-" && source == "-") {
        throw UsageError("standard input can hold the instance or the schedule, not both");
    }
    StoredSchedule stored = readSchedule(instance, source);
    if (stored.objective == Objective::WeightedTardiness && !instance.hasDueDates()) {
        printNote("The schedule was made for due dates, and the instance has none. Is --due-factor "
                  "missing?");
        stored.objective.reset();
    }
    return stored;
}

StoredSchedule loadFeasibleSchedule(const InputArguments& input, const Instance& instance,
                                    const std::string& source) {
    StoredSchedule stored = loadSchedule(input, instance, source);
    if (const std::size_t count = stored.violations.size(); count > 0) {
        throw InputError(fmt::format(
            "{}: the schedule is infeasible: {}{}", displayNameOf(source),
            stored.violations.front(),
            count > 1 ? fmt::format(" (the check subcommand lists all {} violations)", count)
                      : ""));
    }
    return stored;
}

Objective objectiveFor(const Instance& instance, std::optional<Objective> wanted,
                       const StoredSchedule& stored) {
    const Objective objective =
        wanted.value_or(stored.objective.value_or(instance.defaultObjective()));
    if (objective == Objective::WeightedTardiness && !instance.hasDueDates()) {
        throw UsageError("the objective twt needs due dates; --due-factor gives some");
    }
    return objective;
}

} // namespace tabuscope::cli
