#include "solver/model/validation.h"

#include "solver/model/limits.h"
#include "solver/model/machine_setups.h"
#include "solver/model/staffing.h"

#include <fmt/core.h>

namespace tabuscope {
namespace {

class Validator {
public:
    Validator(const Instance& instance, const Schedule& schedule)
        : instance_(instance), schedule_(schedule) {}

    std::vector<std::string> violations() && {
        checkCompleteness();
        if (violations_.empty()) {
            findStartsBeforeTheirJobs();
            for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
                checkOrder(machine);
            }
            std::ranges::move(violationsOfNeeds(instance_, schedule_),
                              std::back_inserter(violations_));
        }
        return std::move(violations_);
    }

private:
    /// An operation as it stands in a machine's order.
    struct Booked {
        OperationId id = noOperation;
        Time setup = 0;
        Interval times;
    };

    void checkCompleteness() {
        if (std::ssize(schedule_.starts) != instance_.operationCount() ||
            std::ssize(schedule_.orders) != instance_.machineCount() || !hasOwnChoices() ||
            !(schedule_.staffing.empty() || schedule_.staffing.size() == schedule_.starts.size())) {
            violations_.emplace_back("the schedule is for an instance of another size");
            return;
        }
        std::vector<bool> isListed(instance_.operationCount());
        for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
            if (!runsEachOnce(machine, isListed)) {
                violations_.push_back(fmt::format("{} does not run each of its operations once",
                                                  instance_.machine(machine).name));
            }
        }
        for (OperationId operation = 0; operation < instance_.operationCount(); ++operation) {
            const Time start = schedule_.starts[operation];
            if (start < -limits::magnitude || start > limits::magnitude) {
                report(operation, "which is too large a time to work with");
            }
        }
    }

    bool hasOwnChoices() const {
        OperationId next = 0;
        return schedule_.choices.empty() ||
               (schedule_.choices.size() == schedule_.starts.size() &&
                std::ranges::all_of(schedule_.choices, [&](ChoiceId id) {
                    return id >= 0 && id < instance_.choiceCount() &&
                           instance_.operationOf(id) == next++;
                }));
    }

    /// In linear time, as every run ends with this check.
    bool runsEachOnce(MachineId machine, std::vector<bool>& isListed) const {
        const std::vector<OperationId>& order = schedule_.orders[machine];
        for (const ChoiceId choice : instance_.operationsOn(machine)) {
            isListed[instance_.operationOf(choice)] = false;
        }
        for (const OperationId operation : order) {
            if (operation >= 0 && operation < instance_.operationCount()) {
                isListed[operation] = true;
            }
        }
        std::size_t own = 0;
        for (const ChoiceId choice : instance_.operationsOn(machine)) {
            const OperationId operation = instance_.operationOf(choice);
            if (schedule_.choiceOf(operation) == choice) {
                ++own;
                if (!isListed[operation]) {
                    return false;
                }
            }
        }
        return order.size() == own;
    }

    /// By id, which reads memory in order; they are reported machine by machine.
    void findStartsBeforeTheirJobs() {
        isBeforeItsJob_.resize(instance_.operationCount());
        for (OperationId id = 0; id < instance_.operationCount(); ++id) {
            if (schedule_.starts[id] < arrivalOf(id).time) {
                isBeforeItsJob_[id] = true;
            }
        }
    }

    void checkOrder(MachineId machine) {
        const std::vector<OperationId>& order = schedule_.orders[machine];
        const std::vector<Time> setups = setupsOn(instance_, schedule_, machine);
        const bool isUnlimited = instance_.machine(machine).isUnlimited;
        // A long operation can overlap several later ones, not only its neighbour.
        Booked lastToEnd;
        for (std::size_t at = 0; at < order.size(); ++at) {
            const OperationId id = order[at];
            const Booked booked{
                id, setups.empty() ? 0 : setups[at], {schedule_.starts[id], end(id)}};
            // In a large shop, a machine's operations lie far apart in memory.
            const OperationId later = order[std::min(at + 16, order.size() - 1)];
            __builtin_prefetch(&instance_.operation(later));
            __builtin_prefetch(&schedule_.starts[later]);
            if (instance_.isPinned(id)) {
                checkPin(machine, booked, lastToEnd);
            } else {
                checkJobHasArrived(machine, booked);
                checkMachineIsFree(machine, booked, lastToEnd);
                checkWorkingTime(machine, booked);
            }
            if (!isUnlimited &&
                (lastToEnd.id == noOperation || booked.times.end >= lastToEnd.times.end)) {
                lastToEnd = booked;
            }
        }
    }

    struct Arrival {
        Time time = 0;
        /// `noOperation` for the release.
        OperationId after = noOperation;
    };

    Arrival arrivalOf(OperationId operation) const {
        const bool isFirst = instance_.stepOf(operation) == 0;
        Arrival arrival{isFirst ? instance_.job(instance_.jobOf(operation)).release : 0};
        instance_.forEachJobPredecessor(operation, [&](OperationId earlier) {
            const Time time = end(earlier) + instance_.waitAfter(earlier);
            arrival = !isFirst || time > arrival.time ? Arrival{time, earlier} : arrival;
        });
        return arrival;
    }

    void checkJobHasArrived(MachineId machine, const Booked& booked) {
        const Time setup = instance_.data().setupWaitsForJob ? booked.setup : 0;
        if (setup == 0 && !isBeforeItsJob_[booked.id]) {
            return;
        }
        if (const Arrival arrival = arrivalOf(booked.id);
            booked.times.begin < instance_.afterSetup(machine, arrival.time, setup)) {
            reportTooEarly(booked.id, describeArrival(booked.id, arrival.after), arrival.time,
                           setup);
        }
    }

    std::string describeArrival(OperationId operation, OperationId after) const {
        if (after == noOperation) {
            return "the job is released";
        }
        if (instance_.stepOf(operation) == 0) {
            return fmt::format("its part {} is complete",
                               instance_.job(instance_.jobOf(after)).name);
        }
        return instance_.waitAfter(after) > 0 ? "the wait after its previous step ends"
                                              : "its previous step ends";
    }

    void checkPin(MachineId machine, const Booked& booked, const Booked& before) {
        const Time pinned = instance_.rulesOf(booked.id).pin->start;
        if (booked.times.begin != pinned) {
            report(booked.id, fmt::format("but it is pinned to {}", text(pinned)));
        } else if (before.id != noOperation &&
                   !instance_.hasRoomForPin(booked.id, schedule_.choiceOf(before.id),
                                            before.times.end)) {
            reportBusyMachine(machine, booked, before.id, before.times.end);
        }
    }

    void checkWorkingTime(MachineId machine, const Booked& booked) {
        if (instance_.isClassic()) {
            return;
        }
        const Time start = booked.times.begin;
        if (const Time now = instance_.data().now;
            now > 0 && start < instance_.afterSetup(machine, now, booked.setup)) {
            reportTooEarly(booked.id, "it is not pinned, and now is", now, booked.setup);
        }
        const Time duration = asScheduled(instance_, schedule_, booked.id).duration;
        if (duration == 0 || start < instance_.machine(machine).availableFrom) {
            return;
        }
        const std::string& name = instance_.machine(machine).name;
        const Interval stretch = instance_.calendar(machine).stretchFrom(start);
        if (stretch.begin > start) {
            report(booked.id,
                   fmt::format("but {} does not work until {}", name, text(stretch.begin)));
        } else if (instance_.isUnbroken(booked.id) && stretch.length() < duration) {
            report(booked.id,
                   fmt::format("but it is unbroken, and {} stops at {}", name, text(stretch.end)));
        }
    }

    void checkMachineIsFree(MachineId machine, const Booked& booked, const Booked& before) {
        const Time available = instance_.machine(machine).availableFrom;
        // Only a pin can rightly end before its machine is available.
        const bool isFirst = before.id == noOperation ||
                             (instance_.isPinned(before.id) && before.times.end < available);
        const Time free = isFirst ? available : before.times.end;
        if (booked.times.begin < instance_.afterSetup(machine, free, booked.setup)) {
            reportBusyMachine(machine, booked, isFirst ? noOperation : before.id, free);
        }
    }

    void reportBusyMachine(MachineId machine, const Booked& booked, OperationId before, Time free) {
        const std::string& name = instance_.machine(machine).name;
        reportTooEarly(booked.id,
                       before == noOperation ? fmt::format("{} is first available", name)
                                             : fmt::format("{} finishes {}", name,
                                                           describeOperation(instance_, before)),
                       free, booked.setup);
    }

    void reportTooEarly(OperationId operation, std::string_view event, Time time, Time setup) {
        report(operation,
               fmt::format("but {} at {}{}", event, text(time),
                           setup > 0 ? fmt::format(" and the setup takes {}", text(setup)) : ""));
    }

    void report(OperationId operation, std::string_view objection) {
        violations_.push_back(fmt::format("{} starts at {}, {}",
                                          describeOperation(instance_, operation),
                                          text(schedule_.starts[operation]), objection));
    }

    Time end(OperationId operation) const { return endOf(instance_, schedule_, operation); }
    std::string text(Time time) const { return instance_.units().time(time).toString(); }

    const Instance& instance_;
    const Schedule& schedule_;
    std::vector<bool> isBeforeItsJob_;
    std::vector<std::string> violations_;
};

} // namespace

std::vector<std::string> violationsOf(const Instance& instance, const Schedule& schedule) {
    return Validator(instance, schedule).violations();
}

std::string describeOperation(const Instance& instance, OperationId operation) {
    const Job& job = instance.job(instance.jobOf(operation));
    return job.route.size() == 1 && !isNumbered(job)
               ? job.name
               : fmt::format("{}, step {}", job.name, instance.stepNumber(operation).toString());
}

} // namespace tabuscope
