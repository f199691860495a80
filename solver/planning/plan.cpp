#include "solver/planning/plan.h"

#include "solver/text/moments.h"

#include <functional>
#include <unordered_map>

namespace tabuscope {
namespace {

/// Hands out the places of named things. Of several with one name, each is found once.
class Roll {
public:
    template <typename Items, typename NameOf>
    Roll(const Items& items, NameOf nameOf) {
        for (auto place = static_cast<int>(items.size()); place-- > 0;) {
            places_[std::invoke(nameOf, items[place])].push_back(place);
        }
    }

    /// -1 if none is left.
    int take(std::string_view name) {
        std::vector<int>& places = places_[name];
        if (places.empty()) {
            return -1;
        }
        const int place = places.back();
        places.pop_back();
        return place;
    }

private:
    std::unordered_map<std::string_view, std::vector<int>> places_;
};

/// `steps` are the plan's, with the instance's machines; `matched` has a place for each of the job.
void matchSteps(const Job& job, std::span<const PlannedStep> steps,
                std::span<std::optional<PlannedStep>> matched) {
    const auto fits = [&](std::size_t step, const PlannedStep& planned) {
        return std::ranges::count(listedChoices(job, static_cast<int>(step)), planned.machine,
                                  &Operation::machine) > 0;
    };
    const std::size_t shared = std::min(steps.size(), matched.size());
    std::size_t front = 0;
    for (; front < shared && (steps.size() == matched.size() || fits(front, steps[front]));
         ++front) {
        matched[front] = steps[front];
    }
    for (std::size_t back = 1;
         front + back <= shared && fits(matched.size() - back, steps[steps.size() - back]);
         ++back) {
        matched[matched.size() - back] = steps[steps.size() - back];
    }
}

template <typename Items, typename NameOf, typename Named>
void renameIfOneDiffers(Items& items, NameOf nameOf, const std::vector<Named>& edited) {
    std::vector<std::size_t> differing;
    for (std::size_t place = 0; items.size() == edited.size() && place < items.size(); ++place) {
        if (std::invoke(nameOf, items[place]) != edited[place].name) {
            differing.push_back(place);
        }
    }
    if (differing.size() == 1) {
        std::invoke(nameOf, items[differing.front()]) = edited[differing.front()].name;
    }
}

} // namespace

WorkPlan planOf(const Instance& instance, const Schedule& schedule) {
    const std::vector<Time> setupStarts =
        setupStartsOf(instance, schedule, setupsOf(instance, schedule));
    WorkPlan plan{instance.units()};
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        plan.jobs.push_back({instance.job(job).name,
                             std::vector<PlannedStep>(instance.job(job).route.size()),
                             completionOf(instance, schedule, job)});
    }
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        plan.machines.push_back(instance.machine(machine).name);
        for (int position = 0; const OperationId id : schedule.orders[machine]) {
            const std::optional<Pin>& pin = instance.rulesOf(id).pin;
            plan.jobs[instance.jobOf(id)].steps[instance.stepOf(id)] = {
                .machine = machine,
                .setupStart = std::min(setupStarts[id], schedule.starts[id]),
                .start = schedule.starts[id],
                .end = endOf(instance, schedule, id),
                .position = position++,
                .isPinned = pin.has_value(),
                .hasRealEnd = pin && pin->end};
        }
    }
    return plan;
}

void followRenaming(WorkPlan& plan, const Instance& edited) {
    renameIfOneDiffers(plan.jobs, &PlannedJob::name, edited.data().jobs);
    renameIfOneDiffers(plan.machines, std::identity(), edited.data().machines);
}

Matching match(const Instance& instance, const WorkPlan& plan, int timePlaces) {
    Matching matching{instance.units(), {}, {}, {}};
    matching.units.timePlaces = timePlaces;
    matching.steps.resize(instance.operationCount());
    matching.completions.resize(instance.jobCount());
    const bool isSameClock = matching.units == plan.units;
    const auto convert = [&](Time time) {
        return isSameClock ? time : inUnits(matching.units, plan.units, time);
    };
    Roll machines(instance.data().machines, &Machine::name);
    std::vector<MachineId> machineIds(plan.machines.size());
    std::ranges::transform(plan.machines, machineIds.begin(),
                           [&](const std::string& name) { return machines.take(name); });

    Roll jobs(instance.data().jobs, &Job::name);
    for (const PlannedJob& planned : plan.jobs) {
        const JobId id = jobs.take(planned.name);
        if (id < 0) {
            matching.dropped.push_back(planned.name);
            continue;
        }
        const Job& job = instance.job(id);
        std::vector<PlannedStep> steps = planned.steps;
        for (std::size_t index = 0; PlannedStep & step : steps) {
            // A file may leave out the machine where there is no choice.
            const bool isPlain = steps.size() == job.route.size() &&
                                 listedChoices(job, static_cast<int>(index)).size() == 1;
            step.machine = step.machine >= 0 ? machineIds[step.machine]
                           : isPlain         ? job.route[index].machine
                                             : -1;
            for (Time* time : {&step.setupStart, &step.start, &step.end}) {
                *time = convert(*time);
            }
            ++index;
        }
        matchSteps(
            job, steps,
            std::span(matching.steps).subspan(instance.firstOperation(id), job.route.size()));
        matching.completions[id] = convert(planned.completion);
    }
    return matching;
}

std::vector<Operation> listedChoices(const Job& job, int step) {
    std::vector<Operation> choices{job.route[step]};
    if (!job.rules.empty()) {
        std::ranges::copy(job.rules[step].alternatives, std::back_inserter(choices));
    }
    return choices;
}

} // namespace tabuscope
