#include "solver/planning/adjustments.h"

#include "solver/model/decimal_places.h"
#include "solver/model/errors.h"
#include "solver/model/limits.h"
#include "solver/model/validation.h"
#include "solver/model/workforce.h"
#include "solver/planning/pin_board.h"
#include "solver/planning/quantities.h"
#include "solver/text/moments.h"

#include <fmt/core.h>

#include <cmath>
#include <ranges>
#include <set>
#include <utility>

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

Interval timesInPlan(const PinBoard& board, Decimal from, Decimal to, std::string_view what) {
    const Interval times{timeInPlan(board, from), timeInPlan(board, to)};
    if (times.length() <= 0) {
        throw InputError(fmt::format("{} must end after it begins", what));
    }
    return times;
}

/// Who is brought in for a need: one who is there anyway, or else whose shift lies nearest. Nothing
/// if all are away or `taken`.
std::optional<ResourceId> volunteerFor(const InstanceData& data, const Need& need, Interval times,
                                       const std::multiset<ResourceId>& taken) {
    std::optional<ResourceId> best;
    Time nearest = Calendar::never;
    for (const ResourceId id : need.any) {
        Resource resource = data.resources[id];
        const Calendar usual = calendarOf(resource);
        resource.extra.push_back(times);
        const Interval stretch = calendarOf(resource).stretchFrom(times.begin);
        if (std::cmp_greater_equal(taken.count(id), resource.count) || stretch.begin >= times.end) {
            continue;
        }
        const Time before = usual.workedBy(times.begin) > 0
                                ? times.begin - usual.lastStart(times.begin, 1)
                                : Calendar::never - 1;
        if (const Time distance =
                std::min(before, usual.stretchFrom(times.begin).begin - times.begin);
            distance < nearest) {
            nearest = distance;
            best = id;
        }
    }
    return best;
}

template <typename Worker>
void addHours(Worker& worker, Interval times) {
    if (worker.shifts) {
        worker.extra.push_back(times);
        worker.extra = merged(std::move(worker.extra));
    }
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
    board.data().machines[machine].down.push_back(timesInPlan(board, from, to, "the downtime"));
    return std::move(board).finish();
}

Adjusted withoutDowntime(const Instance& instance, const WorkPlan& plan, MachineId machine,
                         Decimal from) {
    PinBoard board(instance, plan, Certainty::Sure);
    std::vector<Interval>& down = board.data().machines[machine].down;
    const auto found = std::ranges::find(down, finestTime(from), &Interval::begin);
    if (found == down.end()) {
        throw InputError("that downtime is no longer in the data");
    }
    down.erase(found);
    return std::move(board).finish();
}

Adjusted withAbsence(const Instance& instance, const WorkPlan& plan, ResourceId resource,
                     Decimal from, Decimal to) {
    PinBoard board(instance, plan, Certainty::Loose);
    board.data().resources[resource].down.push_back(timesInPlan(board, from, to, "the absence"));
    return std::move(board).finish();
}

std::vector<std::string> candidatesForOvertime(const Instance& instance) {
    std::vector<std::string> names;
    const auto add = [&](const auto& worker, const std::string& name) {
        if (worker.shifts && !name.empty() && std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
    };
    for (const Machine& machine : instance.data().machines) {
        add(machine, machine.workCentre);
    }
    for (const Machine& machine : instance.data().machines) {
        add(machine, machine.name);
    }
    for (const Resource& resource : instance.data().resources) {
        add(resource, resource.name);
    }
    return names;
}

Interval usualOvertime(const Instance& instance) {
    const Units& units = instance.units();
    const Time now = instance.data().now;
    const std::optional<Moment> moment = momentOf(units, static_cast<double>(now));
    if (!moment) {
        return {now, now + std::max<Time>(1, instance.totalDuration(0))};
    }
    const auto at = [&](int hour) {
        return inUnits(units, {.timeName = "seconds", .start = 0},
                       saturdayFrom(*moment) + hour * std::int64_t{3600});
    };
    return {std::max(now, at(6)), std::max(now + 1, at(14))};
}

Adjusted withOvertime(const Instance& instance, const WorkPlan& plan, const std::string& who,
                      Decimal from, Decimal to) {
    PinBoard board(instance, plan, Certainty::Loose);
    const Interval times = timesInPlan(board, from, to, "the overtime");
    InstanceData& data = board.data();
    const auto person = std::ranges::find(data.resources, who, &Resource::name);
    const auto needsThem = [&](const Need& need) {
        return std::ranges::count(need.any, person - data.resources.begin()) > 0;
    };
    std::multiset<ResourceId> broughtIn;
    bool isKnown = person != data.resources.end();
    if (isKnown) {
        addHours(*person, times);
    }
    for (Machine& machine : data.machines) {
        const bool isMeant = machine.name == who || machine.workCentre == who;
        isKnown |= isMeant;
        if (isMeant || std::ranges::any_of(machine.needs, needsThem)) {
            addHours(machine, times);
        }
        for (const Need& need : isMeant ? std::span(machine.needs) : std::span<Need>()) {
            if (const std::optional<ResourceId> id = volunteerFor(data, need, times, broughtIn)) {
                broughtIn.insert(*id);
                addHours(data.resources[*id], times);
                board.note(
                    fmt::format("{} comes in for {}.", data.resources[*id].name, machine.name));
            } else {
                board.note(fmt::format("Nobody is left to come in for {}.", machine.name));
            }
        }
    }
    if (!isKnown || who.empty()) {
        throw InputError(who + " is no longer in the data");
    }
    return std::move(board).finish();
}

Adjusted withPinFor(const Instance& instance, const WorkPlan& plan, OperationId operation,
                    ResourceId resource, Decimal since) {
    PinBoard board(instance, plan, Certainty::Sure);
    const std::string step = describeOperation(instance, operation);
    const std::string& name = instance.resource(resource).name;
    const std::optional<Pin> planned = board.plannedPin(operation);
    const std::optional<ChoiceId> choice =
        planned ? instance.choiceOn(operation, planned->machine) : std::nullopt;
    if (!choice || std::ranges::none_of(instance.needsOf(*choice), [&](const Need& need) {
            return std::ranges::count(need.any, resource) > 0;
        })) {
        throw InputError(fmt::format("{} cannot do {}", name, step));
    }
    const Calendar hours = calendarOf(board.data().resources[resource]);
    Time start = board.firstRun(operation, planned->machine, timeInPlan(board, since)).begin;
    for (int breaks = 0; hours.stretchFrom(start).begin > start; ++breaks) {
        if (breaks == limits::breaksPerStep) {
            throw InputError(
                fmt::format("{} is never there while the machine of {} works", name, step));
        }
        start = board.firstRun(operation, planned->machine, hours.stretchFrom(start).begin).begin;
    }
    pinPredecessorsOrFail(board, operation);
    checkJobIsReady(board, operation, start);
    board.set(operation, {.machine = planned->machine, .start = start, .with = {resource}},
              Certainty::Sure);
    board.forbidShortening();
    Adjusted adjusted = std::move(board).finish();
    const std::vector<Stint>& stints = adjusted.instance.workforce()->pinned(operation).with;
    if (!stints.empty() && std::ranges::count(stints, resource, &Stint::resource) == 0) {
        throw InputError(fmt::format(
            "{} is on other pinned work then, or {} needs them only for its setup", name, step));
    }
    return adjusted;
}

Adjusted withProgress(const Instance& instance, const WorkPlan& plan, OperationId operation,
                      Decimal done, Decimal quantity) {
    const Decimal left{finestTime(quantity) - finestTime(done), limits::decimalPlaces};
    if (done.scaled < 0 || left.scaled <= 0) {
        throw InputError("the pieces that are done must be fewer than all; for a step that is "
                         "over, record its real end");
    }
    PinBoard board(instance, plan, Certainty::Loose);
    const std::optional<Pin> was =
        board.pinOf(operation) ? board.pinOf(operation) : board.plannedPin(operation);
    const Time now = board.now();
    const Calendar usual(0, was ? board.data().machines[was->machine].shifts : std::nullopt, {});
    const bool goesOn =
        was && was->start <= now &&
        board.firstRun(operation, was->machine, now).begin <= usual.stretchFrom(now).begin;
    scaleStep(board.data(), instance.jobOf(operation), instance.stepOf(operation),
              left.toDouble() / piecesLeftOf(instance, operation).value_or(quantity).toDouble(),
              goesOn ? was->machine : -1);
    setCarriedText(board.data(), instance.jobOf(operation), instance.stepOf(operation),
                   piecesLeftHeader, left.toString());
    board.release(operation);
    pinPredecessorsOrFail(board, operation);
    if (goesOn) {
        board.setRecorded(operation, {.machine = was->machine, .start = now, .with = was->with});
    }
    Adjusted adjusted = std::move(board).finish();
    // Without a place in the plan, it goes to whichever machine is best.
    for (PlannedJob& job : adjusted.plan.jobs) {
        for (PlannedStep& step : job.steps) {
            if (!goesOn && job.name == instance.job(instance.jobOf(operation)).name &&
                step.number == instance.stepNumber(operation)) {
                step.machine = -1;
            }
        }
    }
    return adjusted;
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
