#include "solver/model/instance.h"

#include "solver/model/instance_checks.h"

#include <fmt/core.h>

namespace tabuscope {

Instance::Instance(InstanceData data) : data_(std::move(data)) {
    nameTheUnnamed();
    checkConsistency(data_);
    horizon_ = checkedHorizon(data_);
    indexOperations();
    shape_ = deriveShape();
    for (const Job& job : data_.jobs) {
        hasDueDates_ |= job.due.has_value();
        hasReleaseDates_ |= job.release > 0;
    }
    for (const Machine& machine : data_.machines) {
        hasReleaseDates_ |= machine.availableFrom > 0;
        hasSetups_ |= machine.setups.longest() > 0;
    }
}

void Instance::nameTheUnnamed() {
    for (JobId id = 0; id < jobCount(); ++id) {
        if (data_.jobs[id].name.empty()) {
            data_.jobs[id].name = fmt::format("J{}", id + 1);
        }
    }
    for (MachineId id = 0; id < machineCount(); ++id) {
        if (data_.machines[id].name.empty()) {
            data_.machines[id].name = fmt::format("M{}", id);
        }
        std::vector<std::string>& families = data_.machines[id].families;
        families.resize(data_.machines[id].setups.familyCount());
        for (std::size_t family = 0; family < families.size(); ++family) {
            if (families[family].empty()) {
                families[family] = fmt::format("F{}", family + 1);
            }
        }
    }
}

void Instance::indexOperations() {
    operationsOn_.resize(machineCount());
    totalDuration_.resize(jobCount());
    for (JobId id = 0; id < jobCount(); ++id) {
        firstOperation_.push_back(operationCount());
        for (Operation& operation : data_.jobs[id].route) {
            operation.family = machine(operation.machine).setups.empty() ? 0 : operation.family;
            std::vector<OperationId>& onMachine = operationsOn_[operation.machine];
            isReentrant_ |= !onMachine.empty() && jobOf(onMachine.back()) == id;
            onMachine.push_back(operationCount());
            operations_.push_back(operation);
            jobOf_.push_back(id);
            totalDuration_[id] += operation.duration;
        }
    }
    firstOperation_.push_back(operationCount());
}

Shape Instance::deriveShape() const {
    const std::vector<Operation>& firstRoute = job(0).route;
    const bool routesAgree = std::ranges::all_of(data_.jobs, [&](const Job& other) {
        return std::ranges::equal(other.route, firstRoute, {}, &Operation::machine,
                                  &Operation::machine);
    });
    if (!routesAgree || isReentrant_) {
        return Shape::JobShop;
    }
    return firstRoute.size() == 1 ? Shape::SingleMachine : Shape::FlowShop;
}

} // namespace tabuscope
