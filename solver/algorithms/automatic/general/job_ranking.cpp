#include "solver/algorithms/automatic/general/job_ranking.h"

#include "solver/model/portable_math.h"
#include "solver/model/workforce.h"

#include <numeric>

namespace tabuscope {

namespace {

/// By machine: for how long from now its scarcest people are busy, and with how much work. Each
/// step's work is shared out among all that can do it.
std::vector<std::pair<double, double>> loadsOfPeople(const Instance& instance) {
    std::vector<double> work(instance.resourceCount());
    for (ChoiceId id = 0; id < instance.choiceCount(); ++id) {
        const OperationId operation = instance.operationOf(id);
        const double share = static_cast<double>(instance.shortestDuration(operation)) /
                             instance.choiceCountOf(operation);
        for (const Need& need : instance.needsOf(id)) {
            for (const ResourceId each : need.any) {
                work[each] +=
                    need.isForSetupOnly ? 0 : share / static_cast<double>(need.any.size());
            }
        }
    }
    std::vector<std::pair<double, double>> loads(instance.machineCount());
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        for (const Need& need : instance.machine(machine).needs) {
            double busyFor = 0;
            double all = 0;
            for (const ResourceId each : need.any) {
                const Time own = static_cast<Time>(work[each]) / instance.resource(each).count + 1;
                busyFor += static_cast<double>(instance.workforce()->calendar(each).finish(
                                                   instance.data().now, own) -
                                               instance.data().now) /
                           static_cast<double>(need.any.size());
                all += work[each] + 1;
            }
            loads[machine] = std::max(loads[machine], {need.isForSetupOnly ? 0 : busyFor, all});
        }
    }
    return loads;
}

} // namespace

JobRanking::JobRanking(const Instance& instance, const Valuation& valuation)
    : instance_(instance), valuation_(valuation), loads_(instance.jobCount()),
      loadsWithParts_(instance.jobCount()), coming_(instance.jobCount()) {
    urgent_.reserve(instance.jobCount());
    guessKnobs();
}

void JobRanking::guessKnobs() {
    std::vector<Time> work(instance_.machineCount());
    double allWork = 0;
    for (OperationId id = 0; id < instance_.operationCount(); ++id) {
        const int choices = instance_.choiceCountOf(id);
        const Time duration = instance_.shortestDuration(id);
        allWork += static_cast<double>(duration);
        for (int index = 0; index < choices; ++index) {
            work[instance_.operation(instance_.choice(id, index)).machine] += duration / choices;
        }
    }
    const Time now = instance_.data().now;
    guess_.span = 1;
    const std::vector<std::pair<double, double>> people = loadsOfPeople(instance_);
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        const Time busyFor = instance_.machine(machine).isUnlimited
                                 ? 1
                                 : instance_.calendar(machine).finish(now, work[machine] + 1) - now;
        guess_.prices.push_back(static_cast<double>(busyFor));
        guess_.span = std::max({guess_.span, guess_.prices.back(), people[machine].first});
    }
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        const double busyFor = guess_.prices[machine];
        work_.push_back(static_cast<double>(work[machine] + 1));
        const double share = busyFor / guess_.span;
        // An hour of a machine with short shifts holds its queue up for longer.
        guess_.prices[machine] = share * share * busyFor / static_cast<double>(work[machine] + 1);
        if (const auto [staffedFor, theirWork] = people[machine]; staffedFor > 0) {
            guess_.prices[machine] +=
                staffedFor * staffedFor * staffedFor / (guess_.span * guess_.span * theirWork);
        }
    }
    // No machine is busy all the time.
    guess_.span *= 1.2;
    guess_.lead = 4 * allWork / instance_.jobCount();
}

void JobRanking::reprice(Knobs& knobs, std::span<const Time> starts,
                         std::span<const Time> completions) {
    delays_.assign(instance_.machineCount(), 0);
    for (OperationId id = 0; id < instance_.operationCount(); ++id) {
        const JobId job = instance_.jobOf(id);
        const auto [due, weight] = valuation_.termsOf(job);
        const Time arrival =
            instance_.stepOf(id) == 0
                ? std::max(instance_.job(job).release, instance_.data().now)
                : starts[id - 1] + instance_.shortestDuration(id - 1) + instance_.waitAfter(id - 1);
        const auto delay = static_cast<double>(
            weight * std::max<Time>(0, std::min(completions[job] - due, starts[id] - arrival)));
        for (int index = 0; index < instance_.choiceCountOf(id); ++index) {
            const MachineId machine = instance_.operation(instance_.choice(id, index)).machine;
            delays_[machine] += delay / instance_.choiceCountOf(id) / work_[machine];
        }
    }
    const double before = std::accumulate(knobs.prices.begin(), knobs.prices.end(), 0.0);
    const double measured = std::accumulate(delays_.begin(), delays_.end(), 1e-9);
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        knobs.prices[machine] +=
            0.3 * (delays_[machine] * before / measured - knobs.prices[machine]);
    }
}

void JobRanking::turn(Knobs& knobs, Random& random) const {
    const double width = 2 * random.fraction();
    const auto turnOne = [&](double& knob, double probability) {
        if (random.chance(probability)) {
            knob *= portable::exp(width * (2 * random.fraction() - 1));
        }
    };
    for (double* knob :
         {&knobs.span, &knobs.lead, &knobs.penalties.ofIdling, &knobs.penalties.ofWork}) {
        turnOne(*knob, 0.3);
    }
    // The machines of one operation tend to be alike, and change together.
    while (random.chance(0.6)) {
        const OperationId id = random.below(instance_.operationCount());
        const double factor = portable::exp(width * (2 * random.fraction() - 1));
        for (int index = 0; index < instance_.choiceCountOf(id); ++index) {
            knobs.prices[instance_.operation(instance_.choice(id, index)).machine] *= factor;
        }
    }
}

void JobRanking::findLoads(const Knobs& knobs) {
    for (const JobId job : instance_.jobsInOrder()) {
        loads_[job] = 0;
        for (OperationId id = instance_.firstOperation(job); id <= instance_.lastOperation(job);
             ++id) {
            double price = 0;
            for (int index = 0; index < instance_.choiceCountOf(id); ++index) {
                const Operation& choice = instance_.operation(instance_.choice(id, index));
                price += knobs.prices[choice.machine] / instance_.choiceCountOf(id);
            }
            loads_[job] += instance_.isPinned(id)
                               ? 0
                               : price * static_cast<double>(instance_.shortestDuration(id));
        }
        loadsWithParts_[job] = loads_[job];
        for (const JobId part : instance_.job(job).after) {
            loadsWithParts_[job] +=
                loadsWithParts_[part] / static_cast<double>(instance_.assembliesOf(part).size());
        }
    }
}

void JobRanking::rank(const Knobs& knobs, std::vector<JobId>& order) {
    constexpr double tiny = 1e-9;
    findLoads(knobs);
    const double timePerLoad =
        knobs.span / (std::accumulate(loads_.begin(), loads_.end(), 0.0) + tiny);
    for (JobId job = 0; job < instance_.jobCount(); ++job) {
        const auto [due, weight] = valuation_.termsOf(job);
        const double nearlyDue =
            static_cast<double>(weight > 0 ? due : Calendar::never) - knobs.lead;
        coming_[job] = {nearlyDue, job};
    }
    std::ranges::sort(coming_);

    order.resize(instance_.jobCount());
    auto front = order.begin();
    auto back = order.end();
    auto clock = static_cast<double>(instance_.data().now);
    for (auto next = coming_.begin(); front != back;) {
        for (; next != coming_.end() && (next->first <= clock || urgent_.empty()); ++next) {
            const JobId job = next->second;
            const auto weight = static_cast<double>(valuation_.termsOf(job).weight);
            urgent_.emplace_back(weight / (loadsWithParts_[job] + tiny), job);
            std::ranges::push_heap(urgent_);
        }
        std::ranges::pop_heap(urgent_);
        const JobId job = urgent_.back().second;
        urgent_.pop_back();
        // Where only the count matters, a job that is late anyway makes way for all others.
        if (valuation_.objective() == Objective::LateJobs &&
            clock >
                static_cast<double>(valuation_.termsOf(job).due - instance_.totalDuration(job))) {
            *--back = job;
        } else {
            *front++ = job;
            clock += loads_[job] * timePerLoad;
        }
    }
}

} // namespace tabuscope
