#pragma once

#include "solver/model/objective.h"
#include "solver/model/setup_times.h"
#include "solver/model/types.h"
#include "solver/model/units.h"

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace tabuscope {

struct Operation {
    MachineId machine = 0;
    Time duration = 0;
    /// Row and column in the machine's setup times; an `Instance` makes it 0 if there are none.
    FamilyId family = 0;

    bool operator==(const Operation&) const = default;
};

struct Job {
    std::string name{};
    std::vector<Operation> route{};
    Time release = 0;
    /// A job without a due date is never late.
    std::optional<Time> due{};
    Weight weight = 1;

    bool operator==(const Job&) const = default;
};

struct Machine {
    std::string name{};
    SetupTimes setups{};
    /// When it can begin its first setup or operation.
    Time availableFrom = 0;
    /// The names of the setups' families.
    std::vector<std::string> families{};

    bool operator==(const Machine&) const = default;
};

/// An instance as it is put together or edited, not yet checked.
struct InstanceData {
    std::string name{};
    std::vector<Job> jobs{};
    std::vector<Machine> machines{};
    /// If false, a setup may run before its job has arrived at the machine.
    bool setupWaitsForJob = false;
    Units units{};

    bool operator==(const InstanceData&) const = default;
};

enum class Shape {
    /// Every job is one operation, all on the same machine: operation ids are job ids.
    SingleMachine,
    /// Every job has the same route, which visits no machine twice.
    FlowShop,
    JobShop
};

/// A checked, immutable scheduling problem.
class Instance {
public:
    /// Names unnamed jobs J1, J2, ..., machines M0, M1, ... and families F1, F2, ... Throws
    /// InputError if the data is inconsistent, is past a limit, or has a schedule whose cost could
    /// overflow.
    explicit Instance(InstanceData data);

    const InstanceData& data() const { return data_; }
    const std::string& name() const { return data_.name; }
    const Units& units() const { return data_.units; }

    int jobCount() const { return static_cast<int>(data_.jobs.size()); }
    int machineCount() const { return static_cast<int>(data_.machines.size()); }
    int operationCount() const { return static_cast<int>(operations_.size()); }

    const Job& job(JobId id) const { return data_.jobs[id]; }
    const Machine& machine(MachineId id) const { return data_.machines[id]; }
    const Operation& operation(OperationId id) const { return operations_[id]; }

    JobId jobOf(OperationId id) const { return jobOf_[id]; }
    /// The operation's place in its route, from 0.
    int stepOf(OperationId id) const { return id - firstOperation(jobOf(id)); }
    OperationId firstOperation(JobId job) const { return firstOperation_[job]; }
    OperationId lastOperation(JobId job) const { return firstOperation_[job + 1] - 1; }
    OperationId jobPredecessor(OperationId id) const {
        return id == firstOperation(jobOf(id)) ? noOperation : id - 1;
    }
    OperationId jobSuccessor(OperationId id) const {
        return id == lastOperation(jobOf(id)) ? noOperation : id + 1;
    }
    /// In rising order of id.
    std::span<const OperationId> operationsOn(MachineId machine) const {
        return operationsOn_[machine];
    }
    Time totalDuration(JobId job) const { return totalDuration_[job]; }

    /// The setup before `next` when it follows `previous`, which may be `noOperation`.
    Time setupBetween(OperationId previous, OperationId next) const {
        const Operation& to = operation(next);
        const FamilyId from =
            previous == noOperation ? SetupTimes::initialState : operation(previous).family;
        return machine(to.machine).setups.between(from, to.family);
    }

    /// When processing can start, given when the job arrives and when the machine falls free.
    Time earliestStart(Time jobReady, Time machineFree, Time setup) const {
        return std::max(machineFree + setup, data_.setupWaitsForJob ? jobReady + setup : jobReady);
    }

    /// No schedule without needless waiting ends later, and no due date is later.
    Time horizon() const { return horizon_; }
    /// The due date; for a job without one, the horizon.
    Time dueOrHorizon(JobId id) const { return job(id).due.value_or(horizon_); }

    Shape shape() const { return shape_; }
    bool hasDueDates() const { return hasDueDates_; }
    /// Whether some job or machine is not there at time 0.
    bool hasReleaseDates() const { return hasReleaseDates_; }
    bool hasSetups() const { return hasSetups_; }
    /// Whether some job visits a machine twice.
    bool isReentrant() const { return isReentrant_; }

    /// Weighted tardiness where there are due dates, else the makespan.
    Objective defaultObjective() const {
        return hasDueDates_ ? Objective::WeightedTardiness : Objective::Makespan;
    }

    bool operator==(const Instance& other) const { return data_ == other.data_; }

private:
    void nameTheUnnamed();
    void indexOperations();
    Shape deriveShape() const;

    InstanceData data_;
    Time horizon_ = 0;
    std::vector<Operation> operations_;
    std::vector<JobId> jobOf_;
    std::vector<OperationId> firstOperation_;
    std::vector<Time> totalDuration_;
    std::vector<std::vector<OperationId>> operationsOn_;
    Shape shape_ = Shape::JobShop;
    bool hasDueDates_ = false;
    bool hasReleaseDates_ = false;
    bool hasSetups_ = false;
    bool isReentrant_ = false;
};

} // namespace tabuscope
