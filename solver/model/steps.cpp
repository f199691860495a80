#include "solver/model/steps.h"

#include "solver/model/decimal_places.h"
#include "solver/model/limits.h"

#include <fmt/core.h>

namespace tabuscope {

std::vector<Operation> listedChoices(const Job& job, int step) {
    std::vector<Operation> choices{job.route[step]};
    if (!job.rules.empty()) {
        std::ranges::copy(job.rules[step].alternatives, std::back_inserter(choices));
    }
    return choices;
}

Time includedSetupOf(const Job& job, int step, MachineId machine) {
    if (job.details.empty()) {
        return 0;
    }
    std::ptrdiff_t index = 0;
    if (machine != job.route[step].machine && !job.rules.empty()) {
        const std::vector<Operation>& others = job.rules[step].alternatives;
        index = 1 + (std::ranges::find(others, machine, &Operation::machine) - others.begin());
    }
    const std::vector<Time>& setups = job.details[step].includedSetups;
    return index < std::ssize(setups) ? setups[index] : 0;
}

const std::string& familyName(const InstanceData& data, const Job& job, int step,
                              const Operation& choice) {
    static const std::string none;
    if (const Machine& own = data.machines[choice.machine]; !own.setups.empty()) {
        return own.families[choice.family];
    }
    for (const Operation& other : listedChoices(job, step)) {
        if (const Machine& machine = data.machines[other.machine]; !machine.setups.empty()) {
            return machine.families[other.family];
        }
    }
    return job.details.empty() ? none : job.details[step].family;
}

std::string stepText(const Instance& instance, OperationId operation) {
    const Job& job = instance.job(instance.jobOf(operation));
    const std::string number = instance.stepNumber(operation).toString();
    return isNumbered(job) ? number : fmt::format("{} of {}", number, job.route.size());
}

double meanDurationOf(const Instance& instance) {
    double work = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        work += static_cast<double>(instance.totalDuration(job));
    }
    return work / instance.operationCount();
}

Decimal numberBetween(std::optional<Decimal> before, std::optional<Decimal> after) {
    const std::int64_t one = finestTime({1, 0});
    const std::int64_t low = finestTime(before.value_or(Decimal()));
    const std::int64_t middle = after ? (low + finestTime(*after)) / 2 : low + 10 * one;
    std::int64_t grain = one;
    while (grain > 1 && middle / grain * grain <= low) {
        grain /= 10;
    }
    return *Decimal::parse(Decimal{middle / grain * grain, limits::decimalPlaces}.toString());
}

} // namespace tabuscope
