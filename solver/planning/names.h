#pragma once

#include "solver/model/instance.h"

/// What a command points at. Unlike an id, a name still holds when the data has changed meanwhile.
namespace tabuscope {

struct JobName {
    std::string text;
};

struct MachineName {
    std::string text;
};

struct ResourceName {
    std::string text;
};

struct StepName {
    JobName job;
    Decimal number;
};

MachineName nameOfMachine(const Instance& instance, MachineId machine);
StepName nameOfStep(const Instance& instance, OperationId operation);

std::optional<OperationId> findStep(const Instance& instance, const StepName& name);

/// These throw InputError if it is gone.
JobId idIn(const Instance& instance, const JobName& name);
MachineId idIn(const Instance& instance, const MachineName& name);
ResourceId idIn(const Instance& instance, const ResourceName& name);
OperationId idIn(const Instance& instance, const StepName& name);

} // namespace tabuscope
