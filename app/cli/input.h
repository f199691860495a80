#pragma once

#include "solver/io/read.h"
#include "solver/report/read_schedule.h"

namespace tabuscope::cli {

/// What every subcommand that reads an instance takes.
struct InputArguments {
    std::string source;
    std::string pick;
    std::string format;
    std::optional<Decimal> dueFactor;
};

/// The picked instance, or else all of them, with the due factor applied.
Input loadInput(const InputArguments& arguments);

/// The one instance meant. What the reader assumed goes to standard error.
Instance loadInstance(const InputArguments& arguments);

/// Reads a schedule for the instance that `input` led to.
StoredSchedule loadSchedule(const InputArguments& input, const Instance& instance,
                            const std::string& source);

/// The same, but throws InputError unless the schedule is feasible.
StoredSchedule loadFeasibleSchedule(const InputArguments& input, const Instance& instance,
                                    const std::string& source);

/// The objective that is asked for, else the schedule's, else the instance's. Throws UsageError if
/// it needs due dates that are missing.
Objective objectiveFor(const Instance& instance, std::optional<Objective> wanted,
                       const StoredSchedule& stored);

} // namespace tabuscope::cli
