#pragma once

#include "solver/model/instance.h"

#include <numeric>
#include <ranges>

namespace tabuscope {

/// All that the data lists for a step, whatever its pin says.
std::vector<Operation> listedChoices(const Job& job, int step);

/// The part of its duration on one of those machines that is a setup.
Time includedSetupOf(const Job& job, int step, MachineId machine);

/// On this one of its listed choices: that machine's name for it, or else the one that the step has
/// elsewhere. Empty if it has none.
const std::string& familyName(const InstanceData& data, const Job& job, int step,
                              const Operation& choice);

/// "2 of 5", or "20" where the file numbers the steps.
std::string stepText(const Instance& instance, OperationId operation);

/// With the shortest choice for each step.
double meanDurationOf(const Instance& instance);

/// For a step that is put in between these, or at one end. As round as there is room for.
Decimal numberBetween(std::optional<Decimal> before, std::optional<Decimal> after);

/// Fills the sequence with whole jobs, in this order.
template <std::ranges::range Jobs>
void putJobAfterJob(const Instance& instance, const Jobs& jobs, std::span<OperationId> sequence) {
    for (auto next = sequence.begin(); const JobId job : jobs) {
        const auto steps = std::ssize(instance.job(job).route);
        std::iota(next, next + steps, instance.firstOperation(job));
        next += steps;
    }
}

} // namespace tabuscope
