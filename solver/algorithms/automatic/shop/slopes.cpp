#include "solver/algorithms/automatic/shop/slopes.h"

#include <cmath>

namespace tabuscope {
namespace {

/// By machine, the mean over its operations: from 0.5 for the first of a route, down to -0.5 for
/// the last.
std::vector<double> earlinessOfMachines(const Instance& instance) {
    std::vector<double> earliness(instance.machineCount());
    for (const Job& job : instance.data().jobs) {
        for (int step = 0; const Operation& operation : job.route) {
            earliness[operation.machine] +=
                0.5 - (step++ + 0.5) / static_cast<double>(job.route.size());
        }
    }
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        earliness[machine] /=
            std::max(1.0, static_cast<double>(instance.operationsOn(machine).size()));
    }
    return earliness;
}

} // namespace

std::vector<double> slopesOf(const Instance& instance) {
    constexpr int fewestJobs = 15;
    // A flow shop has 0.25, and random routes have under 0.1.
    constexpr double leastOneWayness = 0.18;
    if (instance.jobCount() < fewestJobs || instance.hasSetups() || !instance.isClassic()) {
        return {};
    }
    const std::vector<double> earliness = earlinessOfMachines(instance);
    double oneWayness = 0;
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        oneWayness +=
            std::abs(earliness[instance.operation(id).machine]) / instance.operationCount();
    }
    if (oneWayness < leastOneWayness) {
        return {};
    }
    std::vector<double> slopes(instance.jobCount());
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        for (const OperationId id : instance.operationsOn(machine)) {
            slopes[instance.jobOf(id)] +=
                earliness[machine] * static_cast<double>(instance.operation(id).duration);
        }
    }
    double meanSquare = 0;
    for (const double slope : slopes) {
        meanSquare += slope * slope / instance.jobCount();
    }
    if (meanSquare == 0) {
        return {};
    }
    for (double& slope : slopes) {
        slope /= std::sqrt(meanSquare);
    }
    return slopes;
}

} // namespace tabuscope
