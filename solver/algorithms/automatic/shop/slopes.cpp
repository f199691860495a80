#include "solver/algorithms/automatic/shop/slopes.h"

#include <cmath>

namespace tabuscope {
namespace {

/// The mean over its operations: from 0.5 for the first of a route, down to -0.5 for the last.
double earlinessOf(const Instance& instance, MachineId machine) {
    const std::span<const OperationId> operations = instance.operationsOn(machine);
    double sum = 0;
    for (const OperationId id : operations) {
        const auto steps = static_cast<double>(instance.job(instance.jobOf(id)).route.size());
        sum += 0.5 - (instance.stepOf(id) + 0.5) / steps;
    }
    return sum / std::max(1.0, static_cast<double>(operations.size()));
}

} // namespace

std::vector<double> slopesOf(const Instance& instance) {
    constexpr int fewestJobs = 15;
    // A flow shop has 0.25, and random routes have under 0.1.
    constexpr double leastOneWayness = 0.18;
    if (instance.jobCount() < fewestJobs || instance.hasSetups() || !instance.isClassic()) {
        return {};
    }
    std::vector<double> slopes(instance.jobCount());
    double oneWayness = 0;
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        const double earliness = earlinessOf(instance, machine);
        for (const OperationId id : instance.operationsOn(machine)) {
            oneWayness += std::abs(earliness) / instance.operationCount();
            slopes[instance.jobOf(id)] +=
                earliness * static_cast<double>(instance.operation(id).duration);
        }
    }
    double meanSquare = 0;
    for (const double slope : slopes) {
        meanSquare += slope * slope / instance.jobCount();
    }
    if (oneWayness < leastOneWayness || meanSquare == 0) {
        return {};
    }
    for (double& slope : slopes) {
        slope /= std::sqrt(meanSquare);
    }
    return slopes;
}

} // namespace tabuscope
