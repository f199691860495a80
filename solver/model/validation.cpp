#include "solver/model/validation.h"

#include "solver/model/limits.h"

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
            for (const std::vector<OperationId>& order : schedule_.orders) {
                checkOrder(order);
            }
        }
        return std::move(violations_);
    }

private:
    void checkCompleteness() {
        if (std::ssize(schedule_.starts) != instance_.operationCount() ||
            std::ssize(schedule_.orders) != instance_.machineCount()) {
            violations_.emplace_back("the schedule is for an instance of another size");
            return;
        }
        for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
            std::vector<OperationId> listed = schedule_.orders[machine];
            std::ranges::sort(listed);
            if (!std::ranges::equal(listed, instance_.operationsOn(machine))) {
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

    void checkOrder(const std::vector<OperationId>& order) {
        OperationId previous = noOperation;
        // A long operation can overlap several later ones, not only its neighbour.
        OperationId lastToEnd = noOperation;
        for (const OperationId operation : order) {
            const Time setup = instance_.setupBetween(previous, operation);
            checkJobIsThere(operation, setup);
            checkMachineIsFree(operation, lastToEnd, setup);
            if (lastToEnd == noOperation || end(operation) >= end(lastToEnd)) {
                lastToEnd = operation;
            }
            previous = operation;
        }
    }

    void checkJobIsThere(OperationId operation, Time setup) {
        const OperationId before = instance_.jobPredecessor(operation);
        const bool isFirst = before == noOperation;
        const Time ready =
            isFirst ? instance_.job(instance_.jobOf(operation)).release : end(before);
        const Time needed = instance_.data().setupWaitsForJob ? setup : 0;
        if (schedule_.starts[operation] < ready + needed) {
            reportTooEarly(operation, isFirst ? "the job is released" : "its previous step ends",
                           ready, needed);
        }
    }

    void checkMachineIsFree(OperationId operation, OperationId before, Time setup) {
        const Machine& machine = instance_.machine(instance_.operation(operation).machine);
        const bool isFirst = before == noOperation;
        const Time free = isFirst ? machine.availableFrom : end(before);
        if (schedule_.starts[operation] < free + setup) {
            reportTooEarly(operation,
                           isFirst ? fmt::format("{} is first available", machine.name)
                                   : fmt::format("{} finishes {}", machine.name,
                                                 describeOperation(instance_, before)),
                           free, setup);
        }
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
    std::vector<std::string> violations_;
};

} // namespace

std::vector<std::string> violationsOf(const Instance& instance, const Schedule& schedule) {
    return Validator(instance, schedule).violations();
}

std::string describeOperation(const Instance& instance, OperationId operation) {
    const Job& job = instance.job(instance.jobOf(operation));
    return job.route.size() == 1
               ? job.name
               : fmt::format("{}, step {}", job.name, instance.stepOf(operation) + 1);
}

} // namespace tabuscope
