#include "solver/planning/what_if.h"

#include "solver/analysis/schedule_analysis.h"
#include "solver/model/errors.h"
#include "solver/model/staffing.h"
#include "solver/planning/adjustments.h"
#include "solver/planning/anchoring.h"
#include "solver/planning/replan.h"
#include "solver/planning/time_account.h"
#include "solver/text/moments.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace tabuscope {

namespace {

constexpr std::int64_t secondsInHour = 3600;

double hoursIn(const Units& units, Time length) {
    return units.time(length).toDouble() *
           static_cast<double>(secondsInUnit(units.timeName).value_or(secondsInHour)) /
           secondsInHour;
}

double overtimeIn(const Instance& instance) {
    const Units& units = instance.units();
    double hours = 0;
    const auto addOvertimeOf = [&](const auto& worker) {
        const Calendar with = calendarOf(worker);
        const Calendar without(worker.availableFrom, worker.shifts, worker.down);
        for (const Interval& extra : merged(worker.extra)) {
            const Interval ahead{std::max(extra.begin, instance.data().now), extra.end};
            hours += hoursIn(units, workedIn(with, {&ahead, 1}) - workedIn(without, {&ahead, 1}));
        }
    };
    std::ranges::for_each(instance.data().resources, addOvertimeOf);
    for (const Machine& machine : instance.data().machines) {
        if (machine.needs.empty()) {
            addOvertimeOf(machine);
        }
    }
    return hours;
}

const std::string& centreOf(const Machine& machine) {
    return machine.workCentre.empty() ? machine.name : machine.workCentre;
}

/// One machine of each, the longest wait first.
std::vector<MachineId> centresThatHoldUp(const Instance& instance, const Schedule& schedule) {
    constexpr std::size_t mostOrders = 200;
    constexpr std::size_t mostCentres = 4;
    std::vector<JobId> late =
        costlyJobs(instance, schedule,
                   instance.hasDueDates() ? Objective::TotalTardiness : Objective::TotalCompletion);
    late.resize(std::min(late.size(), mostOrders));
    std::map<std::string, std::pair<Time, MachineId>> waits;
    for (const TimeAccount& account : accountsOf(instance, schedule, late)) {
        for (const TimeSpent& part : account.parts) {
            const MachineId machine = asScheduled(instance, schedule, part.operation).machine;
            if (part.use == TimeUse::Queue || part.use == TimeUse::Staff ||
                part.use == TimeUse::Kept) {
                waits.try_emplace(centreOf(instance.machine(machine)), 0, machine)
                    .first->second.first += part.length;
            }
        }
    }
    std::multimap<Time, MachineId, std::greater<>> longestFirst;
    for (const auto& [centre, wait] : waits) {
        longestFirst.insert(wait);
    }
    std::vector<MachineId> centres;
    for (const auto& [wait, machine] : longestFirst) {
        centres.push_back(machine);
    }
    centres.resize(std::min(centres.size(), mostCentres));
    return centres;
}

Remedy overtimeAt(std::string title, const std::string& centre, const Units& units,
                  const std::vector<std::pair<Moment, Moment>>& times) {
    return {std::move(title), [=](const Instance& instance, const WorkPlan& plan) {
                Adjusted adjusted{instance, plan};
                for (const auto& [from, to] : times) {
                    adjusted = withOvertime(adjusted.instance, plan, centre,
                                            timeOfMoment(units, from), timeOfMoment(units, to));
                }
                return adjusted;
            }};
}

/// A Saturday has the first eight hours of the machine's next working day.
void addOvertime(const Instance& instance, MachineId id, std::vector<Remedy>& remedies) {
    constexpr int daysAhead = 7;
    const Machine& machine = instance.machine(id);
    const Units& units = instance.units();
    const Calendar usual(0, machine.shifts, {});
    const auto momentAt = [&](Time time) { return momentOf(units, static_cast<double>(time)); };
    const std::optional<Moment> now = momentAt(instance.data().now);
    if (!machine.shifts || !now) {
        return;
    }
    std::map<Moment, std::pair<Moment, Moment>> days;
    for (Interval shift = usual.stretchFrom(instance.data().now);
         momentAt(shift.end).value_or(*now + daysAhead * secondsInDay) <
         *now + daysAhead * secondsInDay;
         shift = usual.stretchFrom(shift.end)) {
        const Moment begin = *momentAt(shift.begin);
        days.try_emplace(midnightBefore(begin), begin, 0).first->second.second =
            *momentAt(shift.end);
    }
    if (days.empty()) {
        return;
    }
    const Moment saturday = saturdayFrom(*now);
    const Moment opening = saturday + days.rbegin()->second.first - days.rbegin()->first;
    if (!days.contains(saturday) && opening >= *now) {
        remedies.push_back(
            overtimeAt(fmt::format("{} works on {}", centreOf(machine), shortDateText(saturday)),
                       centreOf(machine), units, {{opening, opening + 8 * secondsInHour}}));
    }
    std::vector<std::pair<Moment, Moment>> evenings;
    evenings.reserve(days.size());
    for (const auto& [day, hours] : days) {
        evenings.emplace_back(hours.second, hours.second + 2 * secondsInHour);
    }
    remedies.push_back(overtimeAt(centreOf(machine) + " works two more hours a day for a week",
                                  centreOf(machine), units, evenings));
}

Adjusted withTwinOf(const Instance& instance, const WorkPlan& plan, MachineId model) {
    InstanceData data = instance.data();
    Machine twin = data.machines[model];
    twin.workCentre = data.machines[model].workCentre = centreOf(twin);
    twin.down.clear();
    twin.availableFrom = data.now;
    while (std::ranges::count(data.machines, twin.name, &Machine::name) > 0) {
        twin.name += " (new)";
    }
    data.machines.push_back(std::move(twin));
    for (const ChoiceId choice : instance.operationsOn(model)) {
        const OperationId id = instance.operationOf(choice);
        Job& job = data.jobs[instance.jobOf(id)];
        job.rules.resize(job.route.size());
        job.details.resize(job.route.size());
        std::vector<Operation>& others = job.rules[instance.stepOf(id)].alternatives;
        others.push_back({instance.machineCount(), instance.operation(choice).duration,
                          instance.operation(choice).family});
        std::vector<Time>& setups = job.details[instance.stepOf(id)].includedSetups;
        setups.resize(others.size());
        setups.push_back(instance.includedSetup(id, model));
    }
    return {Instance(std::move(data)), plan};
}

Adjusted withSkill(const Instance& instance, const WorkPlan& plan, ResourceId person,
                   const std::string& centre) {
    InstanceData data = instance.data();
    for (Machine& machine : data.machines) {
        if (centreOf(machine) == centre && !machine.needs.empty() &&
            std::ranges::count(machine.needs.front().any, person) == 0) {
            machine.needs.front().any.push_back(person);
        }
    }
    return {Instance(std::move(data)), plan};
}

/// For the two people with the most time to spare.
void addSkills(const Instance& instance, const Schedule& schedule, const Machine& machine,
               std::vector<Remedy>& remedies) {
    std::multimap<Time, ResourceId> byWork;
    for (ResourceId id = 0; const std::vector<Duty>& duties : dutiesOf(instance, schedule)) {
        Time work = 0;
        for (const Duty& duty : duties) {
            work += duty.stint.times.length();
        }
        if (!machine.needs.empty() && instance.resource(id).shifts &&
            std::ranges::count(machine.needs.front().any, id) == 0) {
            byWork.emplace(work / instance.resource(id).count, id);
        }
        ++id;
    }
    for (int left = 2; const auto& [work, person] : byWork) {
        if (left-- > 0) {
            remedies.push_back(
                {fmt::format("{} learns {}", instance.resource(person).name, centreOf(machine)),
                 [id = person, centre = centreOf(machine)](const Instance& data,
                                                           const WorkPlan& plan) {
                     return withSkill(data, plan, id, centre);
                 }});
        }
    }
}

double hoursSpentOn(const Instance& before, const Instance& after, const Schedule& schedule) {
    double hours = overtimeIn(after) - overtimeIn(before);
    for (OperationId id = 0; id < after.operationCount(); ++id) {
        const Operation& work = asScheduled(after, schedule, id);
        if (work.machine >= before.machineCount()) {
            hours += hoursIn(after.units(), work.duration);
            continue;
        }
        const std::vector<Need>& known = before.machine(work.machine).needs;
        for (const auto& [need, resource, times] : schedule.stintsOf(id)) {
            if (need < std::ssize(known) && std::ranges::count(known[need].any, resource) == 0) {
                hours += hoursIn(after.units(), times.length());
            }
        }
    }
    return hours;
}

auto rankOf(const PlanKpis& kpis) {
    return std::pair(kpis.lateOrders, kpis.daysLate);
}

} // namespace

PlanKpis kpisOf(const Instance& instance, const Schedule& schedule) {
    const Units& units = instance.units();
    const Measures measures = measure(instance, schedule);
    return {static_cast<int>(measures.lateJobs),
            secondsInUnit(units.timeName) ? hoursIn(units, measures.totalTardiness) / 24
                                          : units.time(measures.totalTardiness).toDouble(),
            overtimeIn(instance)};
}

std::vector<Remedy> remediesFor(const Instance& instance, const Schedule& schedule) {
    std::vector<Remedy> remedies;
    for (const MachineId id : centresThatHoldUp(instance, schedule)) {
        const Machine& machine = instance.machine(id);
        addOvertime(instance, id, remedies);
        if (!machine.isUnlimited) {
            remedies.push_back({"One more machine like " + machine.name,
                                [id](const Instance& data, const WorkPlan& plan) {
                                    return withTwinOf(data, plan, id);
                                }});
        }
        addSkills(instance, schedule, machine, remedies);
    }
    return remedies;
}

std::optional<Finding> tryRemedy(const Instance& instance, const WorkPlan& plan,
                                 const Remedy* remedy, const TrialSettings& trials,
                                 const std::stop_token& stop) try {
    const Adjusted adjusted =
        remedy != nullptr ? remedy->apply(instance, plan) : Adjusted{instance, plan};
    Finding finding{remedy != nullptr ? remedy->title : "Nothing changes, but it is replanned",
                    std::make_shared<const Instance>(adjusted.instance)};
    const Instance& changed = *finding.instance;
    // A small price keeps the search from moving steps for nothing.
    Stability stability = trials.stability;
    stability.moveCost =
        changed.units().cost(trials.objective, usualMoveCost(changed, trials.objective) / 40);
    SolveOptions options{
        .objective = trials.objective, .budget = {.iterations = trials.iterations}, .threads = 1};
    options.initial =
        repair(changed, adjusted.plan, trials.objective, {.stability = trials.stability});
    options.anchor = std::make_shared<const Anchor>(
        anchorOf(changed, adjusted.plan, trials.objective, stability));
    RunControl control;
    const std::stop_callback stopping(stop, [&control] { control.stop(); });
    for (int seed = 1; seed <= trials.seeds; ++seed) {
        options.seed = seed;
        auto result = std::make_shared<const Result>(solve(changed, options, {}, &control));
        finding.kpis.push_back(kpisOf(changed, result->schedule));
        if (!finding.result ||
            rankOf(finding.kpis.back()) < rankOf(kpisOf(changed, finding.result->schedule))) {
            finding.result = std::move(result);
        }
    }
    finding.hoursSpent = hoursSpentOn(instance, changed, finding.result->schedule);
    return stop.stop_requested() ? std::nullopt : std::optional(std::move(finding));
} catch (const InputError&) {
    return std::nullopt;
}

void compareWith(const Finding& unchanged, Finding& finding) {
    const auto seeds = static_cast<double>(finding.kpis.size());
    finding.ordersSaved = finding.daysSaved = 0;
    for (std::size_t seed = 0; seed < finding.kpis.size(); ++seed) {
        finding.ordersSaved +=
            (unchanged.kpis[seed].lateOrders - finding.kpis[seed].lateOrders) / seeds;
        finding.daysSaved += (unchanged.kpis[seed].daysLate - finding.kpis[seed].daysLate) / seeds;
    }
    const auto isClearBy = [&](auto figure) {
        return std::ranges::max(finding.kpis, {}, figure).*figure <
               std::ranges::min(unchanged.kpis, {}, figure).*figure;
    };
    finding.isBeyondNoise = finding.hoursSpent > 0 && finding.ordersSaved >= 0 &&
                            (isClearBy(&PlanKpis::lateOrders) || isClearBy(&PlanKpis::daysLate));
}

bool helpsMore(const Finding& one, const Finding& other) {
    const auto key = [](const Finding& each) {
        return std::tuple(each.isBeyondNoise, each.ordersPerHour(),
                          each.daysSaved / std::max(each.hoursSpent, 1.0));
    };
    return key(one) > key(other);
}

Adjusted adopted(const Instance& today, const Instance& scenario, const Schedule& schedule) {
    if (inUnits(today.units(), scenario.units(), scenario.data().now) != today.data().now ||
        !std::ranges::equal(today.data().jobs, scenario.data().jobs, {}, &Job::name, &Job::name)) {
        throw InputError("that scenario was made for another time or other orders; try it again on "
                         "today's data");
    }
    return {scenario, planOf(scenario, schedule)};
}

} // namespace tabuscope
