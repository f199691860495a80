#include "solver/planning/names.h"

#include "solver/model/errors.h"

namespace tabuscope {
namespace {

template <typename Named>
std::optional<int> placeOfName(const std::vector<Named>& items, const std::string& name) {
    const auto found = std::ranges::find(items, name, &Named::name);
    return found == items.end() ? std::nullopt
                                : std::optional(static_cast<int>(found - items.begin()));
}

int foundOrGone(std::optional<int> id, const std::string& name) {
    if (!id) {
        throw InputError(name + " is no longer in the data");
    }
    return *id;
}

} // namespace

MachineName nameOfMachine(const Instance& instance, MachineId machine) {
    return {instance.machine(machine).name};
}

StepName nameOfStep(const Instance& instance, OperationId operation) {
    return {{instance.job(instance.jobOf(operation)).name}, instance.stepNumber(operation)};
}

std::optional<OperationId> findStep(const Instance& instance, const StepName& name) {
    if (const std::optional<JobId> job = placeOfName(instance.data().jobs, name.job.text)) {
        for (OperationId id = instance.firstOperation(*job); id <= instance.lastOperation(*job);
             ++id) {
            if (instance.stepNumber(id) == name.number) {
                return id;
            }
        }
    }
    return std::nullopt;
}

JobId idIn(const Instance& instance, const JobName& name) {
    return foundOrGone(placeOfName(instance.data().jobs, name.text), name.text);
}

MachineId idIn(const Instance& instance, const MachineName& name) {
    return foundOrGone(placeOfName(instance.data().machines, name.text), name.text);
}

ResourceId idIn(const Instance& instance, const ResourceName& name) {
    return foundOrGone(placeOfName(instance.data().resources, name.text), name.text);
}

OperationId idIn(const Instance& instance, const StepName& name) {
    return foundOrGone(findStep(instance, name),
                       name.job.text + ", step " + name.number.toString());
}

} // namespace tabuscope
