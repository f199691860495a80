#include "solver/planning/update.h"

#include "solver/model/decimal_places.h"
#include "solver/model/limits.h"
#include "solver/model/validation.h"
#include "solver/planning/merging.h"
#include "solver/planning/statuses.h"
#include "solver/text/moments.h"

#include <utility>

namespace tabuscope {
namespace {

/// Today's data, before any pin is settled.
struct Merged {
    /// Nothing if it is the file's instance.
    std::optional<Instance> instance{};
    /// By operation, or none: what the file says. The instance has no pins, as they might overlap
    /// in working hours that the file did not know.
    std::vector<std::optional<Pin>> pins{};
    std::vector<StepStatus> statuses{};
    std::shared_ptr<const InstanceData> imported{};
    std::vector<Difference> differences{};
    std::vector<std::string> notes{};

    PinBoard boardFor(const Instance& file, const WorkPlan& plan, Time now) const {
        PinBoard board(instance ? *instance : file, plan, PinBoard::Certainty::Sure);
        board.now() = now;
        for (OperationId id = 0; id < std::ssize(pins); ++id) {
            if (pins[id]) {
                board.set(id, *pins[id], PinBoard::Certainty::Sure);
            }
        }
        for (const std::string& note : notes) {
            board.note(note);
        }
        return board;
    }
};

/// The file's, with all decimal places and with the plan's unit and start where it has none.
Units clockFor(const Instance& file, const Units& planned) {
    Units clock = file.units();
    clock.timePlaces = limits::decimalPlaces;
    clock.timeName = clock.timeName.empty() ? planned.timeName : clock.timeName;
    if (!clock.start && secondsInUnit(clock.timeName)) {
        clock.start = planned.start;
    }
    return clock;
}

Time laterNowOf(const Instance& file, const WorkPlan& plan) {
    return std::max(finestTime(file.units().time(file.data().now)),
                    inUnits(clockFor(file, plan.units), plan.units, plan.now));
}

std::vector<std::optional<Pin>> takePins(InstanceData& data) {
    std::vector<std::optional<Pin>> pins;
    for (Job& job : data.jobs) {
        for (StepRules& rules : job.rules) {
            pins.push_back(std::exchange(rules.pin, std::nullopt));
        }
    }
    return pins;
}

InstanceData dataOfFiles(NamedShop shop) {
    InstanceData data = resolveNames(std::move(shop));
    takePins(data);
    settleUnits(data, true);
    return data;
}

Merged merged(const PreviousPlan& yesterday, const Instance& file, const Coverage& coverage,
              Time now, const Decisions& decisions) {
    if (!yesterday.data || (yesterday.data->jobs.empty() && coverage.silent.empty())) {
        return {.statuses = coverage.statuses};
    }
    const Units clock = clockFor(file, yesterday.plan.units);
    NamedShop own = *yesterday.data;
    setClock(own, clock);
    std::optional<NamedShop> imported = yesterday.imported;
    if (imported) {
        setClock(*imported, clock);
    }
    NamedShop today = namedShopOf(file.data());
    today.rest.units = clock;
    for (OperationId id = 0; id < std::ssize(coverage.statuses); ++id) {
        today.jobs[file.jobOf(id)].steps[file.stepOf(id)].status = coverage.statuses[id];
    }

    Merged result;
    DifferenceList differences(decisions);
    const Merging merging{own,         imported ? &*imported : nullptr, coverage, now, differences,
                          result.notes};
    std::vector<NamedShop::NamedMachine> machines = mergeMachines(merging, today);
    NamedShop ofFiles{today.rest, std::move(machines), today.jobs};
    ofFiles.rest.resources = mergeResources(merging, today);
    result.imported = std::make_shared<const InstanceData>(dataOfFiles(std::move(ofFiles)));
    mergeOrders(merging, today);
    keepResourcesInUse(merging, today);
    result.differences = std::move(differences).rows();
    std::ranges::stable_sort(result.differences, {}, &Difference::kind);

    today.rest.name = own.jobs.empty() ? today.rest.name : own.rest.name;
    today.rest.setupWaitsForJob =
        (coverage.speaksOf(Topic::Settings) ? today : own).rest.setupWaitsForJob;
    for (const NamedShop::NamedJob& job : today.jobs) {
        std::ranges::transform(job.steps, std::back_inserter(result.statuses),
                               &NamedShop::Step::status);
    }
    InstanceData data = resolveNames(std::move(today));
    result.pins = takePins(data);
    settleUnits(data, true);
    result.instance.emplace(std::move(data));
    return result;
}

/// Those in `turnedBack` only said what had begun.
void keepPins(PinBoard& board, Interval turnedBack, bool keepsFuturePins) {
    using enum PinBoard::Certainty;
    for (OperationId id = 0; id < board.instance().operationCount(); ++id) {
        const std::optional<Pin> pin = board.plannedPin(id);
        if (board.pinOf(id) || !pin || !board.planned(id)->isPinned) {
            continue;
        }
        const Time begun = board.planned(id)->setupStart;
        const bool stays =
            pin->end || begun < turnedBack.begin || (keepsFuturePins && begun >= turnedBack.end);
        if (stays && !board.pinPredecessors(id)) {
            board.set(id, *pin, pin->end ? Sure : pin->start < board.now() ? Assumed : Loose);
        } else if (stays && pin->start >= board.now()) {
            board.note(describeOperation(board.instance(), id) +
                       " is no longer pinned, as a step before it is planned anew.");
        }
    }
}

} // namespace

PreviousPlan previousPlanOf(const Instance& data, WorkPlan plan, const InstanceData* imported) {
    plan.now = std::max(plan.now, inUnits(plan.units, data.units(), data.data().now));
    return {std::move(plan), namedShopOf(data.data()),
            imported != nullptr ? std::optional(namedShopOf(*imported)) : std::nullopt};
}

Update updated(const PreviousPlan& yesterday, const Instance& today, const Coverage& coverage,
               std::optional<Decimal> now, const Decisions& decisions) {
    const Time earlierNow = laterNowOf(today, yesterday.plan);
    const Time time = now ? finestTime(*now) : earlierNow;
    Merged data = merged(yesterday, today, coverage, time, decisions);
    PinBoard board = data.boardFor(today, yesterday.plan, time);
    followStatuses(board, data.statuses);
    // A result cannot tell a planner's pins from those of a file, so there a file with pins
    // decides.
    const bool knowsOrders = yesterday.data && !yesterday.data->jobs.empty();
    keepPins(board, {time, earlierNow}, knowsOrders || !coverage.speaksOf(Topic::Settings));
    board.pinWhatHasBegun();
    Update update{std::move(board).finish(), std::move(data.differences)};
    update.adjusted.imported = data.imported;
    return update;
}

std::optional<Adjusted> asAssumed(const PreviousPlan& made, const Instance& file,
                                  const Coverage& coverage) {
    const WorkPlan& plan = made.plan;
    const Units clock = clockFor(file, plan.units);
    const bool hasPins = std::ranges::any_of(plan.jobs, [](const PlannedJob& job) {
        return std::ranges::any_of(job.steps, &PlannedStep::isPinned);
    });
    const bool hasShop = made.data && !coverage.silent.empty();
    if ((!hasPins && !hasShop && plan.now == 0) || clock.timeName != plan.units.timeName ||
        clock.start != plan.units.start) {
        return std::nullopt;
    }
    const Time now = laterNowOf(file, plan);
    const Merged data = merged(made, file, coverage, now, {});
    PinBoard board = data.boardFor(file, plan, now);
    for (OperationId id = 0; id < board.instance().operationCount(); ++id) {
        const std::optional<Pin> own = board.pinOf(id);
        const std::optional<Pin> pin = board.plannedPin(id);
        const bool isUnderWay =
            !data.statuses.empty() && data.statuses[id] >= StepStatus::InProgress;
        if (pin && board.planned(id)->isPinned) {
            if (!own || isUnderWay ||
                (own->machine == pin->machine && own->start == pin->start && !own->end)) {
                board.set(id, *pin, PinBoard::Certainty::Sure);
            }
        } else if (isUnderWay && (now > 0 || hasPins)) {
            board.release(id);
        }
    }
    if (made.listsRealEnds) {
        board.forbidShortening();
    }
    return std::move(board).finish();
}

} // namespace tabuscope
