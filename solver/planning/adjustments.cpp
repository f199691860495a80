#include "solver/planning/adjustments.h"

#include "solver/model/decimal_places.h"
#include "solver/model/errors.h"
#include "solver/model/validation.h"
#include "solver/planning/pin_board.h"
#include "solver/text/moments.h"

#include <fmt/core.h>

#include <ranges>

namespace tabuscope {
namespace {

using Certainty = PinBoard::Certainty;

Time timeInPlan(const PinBoard& board, Decimal time) {
    if (time.scaled < 0) {
        throw InputError(fmt::format("{} is before the plan's start",
                                     timeOrDateText(board.units(), finestTime(time))));
    }
    return finestTime(time);
}

void pinPredecessorsOrFail(PinBoard& board, OperationId operation) {
    if (const std::optional<OperationId> obstacle = board.pinPredecessors(operation)) {
        throw InputError(describeOperation(board.instance(), *obstacle) + " is not in the plan");
    }
}

/// Its predecessors must be pinned.
void checkJobIsReady(PinBoard& board, OperationId operation, Time start) {
    const Instance& instance = board.instance();
    const auto finest = [&](Time time) { return finestTime(instance.units().time(time)); };
    const auto check = [&](Time ready, const std::string& reason) {
        if (start < ready) {
            throw InputError(fmt::format("{} cannot start before {}: {}",
                                         describeOperation(instance, operation),
                                         shortTimeText(board.units(), ready), reason));
        }
    };
    instance.forEachJobPredecessor(operation, [&](OperationId earlier) {
        check(board.endOf(earlier) + finest(instance.waitAfter(earlier)),
              "it waits for " + describeOperation(instance, earlier));
    });
    check(finest(instance.job(instance.jobOf(operation)).release), "it is not released sooner");
    check(board.now(), "that is now");
}

} // namespace

Adjusted withNow(const Instance& instance, const WorkPlan& plan, Decimal now) {
    PinBoard board(instance, plan, Certainty::Sure);
    const Interval turnedBack{timeInPlan(board, now), board.now()};
    board.now() = turnedBack.begin;
    // Backwards, so that a pin stays if one that must follow it does.
    for (const OperationId id : instance.pins() | std::views::reverse) {
        const Pin& pin = *board.pinOf(id);
        bool stays = pin.end || pin.start < turnedBack.begin || pin.start >= turnedBack.end;
        instance.forEachJobSuccessor(
            id, [&](OperationId later) { stays |= board.pinOf(later).has_value(); });
        if (!stays) {
            board.release(id);
        }
    }
    board.pinWhatHasBegun();
    return std::move(board).finish();
}

Adjusted withPin(const Instance& instance, const WorkPlan& plan, OperationId operation) {
    PinBoard board(instance, plan, Certainty::Sure);
    const std::optional<Pin> pin = board.plannedPin(operation);
    if (!pin) {
        throw InputError(describeOperation(instance, operation) + " is not in the plan");
    }
    pinPredecessorsOrFail(board, operation);
    board.set(operation, *pin, Certainty::Sure);
    return std::move(board).finish();
}

Adjusted withoutPin(const Instance& instance, const WorkPlan& plan, OperationId operation) {
    PinBoard board(instance, plan, Certainty::Sure);
    board.release(operation);
    return std::move(board).finish();
}

Adjusted withoutPinsOf(const Instance& instance, const WorkPlan& plan, JobId job) {
    PinBoard board(instance, plan, Certainty::Sure);
    for (OperationId id = instance.firstOperation(job); id <= instance.lastOperation(job); ++id) {
        if (board.pinOf(id) && !board.pinOf(id)->end && board.pinOf(id)->start >= board.now()) {
            board.release(id);
        }
    }
    return std::move(board).finish();
}

Adjusted withPinAt(const Instance& instance, const WorkPlan& plan, OperationId operation,
                   MachineId machine, Decimal since) {
    PinBoard board(instance, plan, Certainty::Sure);
    const Time start = board.firstRun(operation, machine, timeInPlan(board, since)).begin;
    pinPredecessorsOrFail(board, operation);
    checkJobIsReady(board, operation, start);
    board.set(operation, {machine, start}, Certainty::Sure);
    board.forbidShortening();
    return std::move(board).finish();
}

Adjusted withRealTimes(const Instance& instance, const WorkPlan& plan, OperationId operation,
                       MachineId machine, Decimal start, std::optional<Decimal> end) {
    PinBoard board(instance, plan, Certainty::Loose);
    Pin pin{machine, timeInPlan(board, start)};
    if (end) {
        pin.end = timeInPlan(board, *end);
    }
    if (pin.end.value_or(pin.start) < pin.start) {
        throw InputError(describeOperation(instance, operation) + " cannot end before it starts");
    }
    board.firstRun(operation, machine, pin.start); // Fails on a machine that cannot do it.
    pinPredecessorsOrFail(board, operation);
    board.setRecorded(operation, pin);
    return std::move(board).finish();
}

Adjusted withDowntime(const Instance& instance, const WorkPlan& plan, MachineId machine,
                      Decimal from, Decimal to) {
    PinBoard board(instance, plan, Certainty::Loose);
    const Interval down{timeInPlan(board, from), timeInPlan(board, to)};
    if (down.length() <= 0) {
        throw InputError("the downtime must end after it begins");
    }
    board.downtimesOf(machine).push_back(down);
    return std::move(board).finish();
}

Adjusted withoutDowntime(const Instance& instance, const WorkPlan& plan, MachineId machine,
                         Decimal from) {
    PinBoard board(instance, plan, Certainty::Sure);
    std::vector<Interval>& down = board.downtimesOf(machine);
    const auto found = std::ranges::find(down, finestTime(from), &Interval::begin);
    if (found == down.end()) {
        throw InputError("that downtime is no longer in the data");
    }
    down.erase(found);
    return std::move(board).finish();
}

Adjusted withoutJob(const Instance& instance, const WorkPlan& plan, JobId job) {
    InstanceData data = instance.data();
    data.jobs.erase(data.jobs.begin() + job);
    for (Job& other : data.jobs) {
        std::erase(other.after, job);
        for (JobId& part : other.after) {
            part -= part > job ? 1 : 0;
        }
    }
    return {Instance(std::move(data)), plan};
}

} // namespace tabuscope
