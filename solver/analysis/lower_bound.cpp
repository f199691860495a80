#include "solver/analysis/lower_bound.h"

#include "solver/analysis/pool_bound.h"
#include "solver/model/valuation.h"

#include <limits>
#include <queue>

namespace tabuscope {
namespace {

/// An operation, seen from its machine alone and with the least setup that it can have.
struct RelaxedOperation {
    JobId job = 0;
    Time head = 0;
    Time duration = 0;
    /// What remains of the job after it.
    Time tail = 0;
};

struct Relaxation {
    /// Without the operations that are pinned or have a choice.
    std::vector<std::vector<RelaxedOperation>> byMachine;
    /// Where there are choices, calendars or needs: all operations that are not pinned.
    std::vector<PooledWork> pooled;
    /// By job: when it would end if it had the shop to itself.
    std::vector<Time> earliestCompletion;
};

/// Adds the operation, and returns its earliest end.
Time relaxOperation(const Instance& instance, OperationId id, std::span<const Time> setups,
                    Time ready, Time tail, Relaxation& relaxation) {
    PooledWork least{id, Calendar::never, Calendar::never, tail};
    Time end = Calendar::never;
    for (int index = 0; index < instance.choiceCountOf(id); ++index) {
        const ChoiceId choice = instance.choice(id, index);
        const auto [machine, duration, family] = instance.operation(choice);
        const Interval times = instance.timesOf(
            choice, ready, instance.machine(machine).availableFrom, setups[choice]);
        end = std::min(end, times.end);
        least.head =
            std::min(least.head, instance.beforeSetup(machine, times.begin, setups[choice]));
        least.work = std::min(least.work, setups[choice] + duration);
    }
    if (instance.isPinned(id)) {
        return end;
    }
    if (instance.choiceCountOf(id) == 1 &&
        !instance.machine(instance.operation(id).machine).isUnlimited) {
        relaxation.byMachine[instance.operation(id).machine].push_back(
            {instance.jobOf(id), least.head, least.work, tail});
    }
    if (instance.has(Feature::Choices) || instance.has(Feature::Calendars) ||
        instance.has(Feature::Needs)) {
        relaxation.pooled.push_back(least);
    }
    return end;
}

/// If the poll gives up, the later jobs are left out.
Relaxation relax(const Instance& instance, CancellationPoll& poll) {
    const std::vector<Time> setups = shortestSetups(instance);
    Relaxation relaxation;
    relaxation.byMachine.resize(instance.machineCount());
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        relaxation.byMachine[machine].reserve(instance.operationsOn(machine).size());
    }
    relaxation.earliestCompletion.resize(instance.jobCount());
    for (const JobId job : instance.jobsInOrder()) {
        if (poll.givesUpAfter(std::ssize(instance.job(job).route))) {
            break;
        }
        Time ready = instance.job(job).release;
        for (const JobId part : instance.job(job).after) {
            ready = std::max(ready, relaxation.earliestCompletion[part]);
        }
        Time remaining = instance.totalDuration(job);
        for (const StepRules& rules : instance.job(job).rules) {
            remaining += rules.wait;
        }
        for (OperationId id = instance.firstOperation(job); id <= instance.lastOperation(job);
             ++id) {
            remaining -= instance.shortestDuration(id);
            ready = relaxOperation(instance, id, setups, ready, remaining, relaxation) +
                    instance.waitAfter(id);
            remaining -= instance.waitAfter(id);
        }
        relaxation.earliestCompletion[job] = ready;
    }
    return relaxation;
}

/// Jackson's schedule, which is optimal if operations may be interrupted: longest tail first.
/// 0 if the poll gives up.
Time preemptiveMakespan(std::span<RelaxedOperation> operations, CancellationPoll& poll) {
    const auto byHead = [](const auto& a, const auto& b) { return a.head < b.head; };
    if (!sortCancellably(operations, poll, byHead)) {
        return 0;
    }
    using TailAndWork = std::pair<Time, Time>;
    std::priority_queue<TailAndWork> waiting;
    Time now = 0;
    Time makespan = 0;
    const auto workUntil = [&](Time limit) {
        while (!waiting.empty() && now < limit &&
               !poll.givesUpAfter(CancellationPoll::workOfRanking)) {
            const auto [tail, work] = waiting.top();
            waiting.pop();
            const Time done = std::min(work, limit - now);
            now += done;
            if (done < work) {
                waiting.emplace(tail, work - done);
            } else {
                makespan = std::max(makespan, now + tail);
            }
        }
        now = limit;
    };
    for (const RelaxedOperation& operation : operations) {
        workUntil(operation.head);
        waiting.emplace(operation.tail, operation.duration);
    }
    workUntil(std::numeric_limits<Time>::max());
    return poll.hasGivenUp() ? 0 : makespan;
}

/// All of a job's work on one machine, and by when that must end for the job to be on time.
struct MachineShare {
    JobId job = 0;
    Time work = 0;
    Time due = 0;
    Weight weight = 0;
};

std::vector<MachineShare> sharesOf(const Valuation& valuation,
                                   std::span<const RelaxedOperation> operations) {
    std::vector<MachineShare> shares;
    for (const RelaxedOperation& operation : operations) {
        const auto [due, weight] = valuation.termsOf(operation.job);
        if (weight == 0) {
            continue;
        }
        if (shares.empty() || shares.back().job != operation.job) {
            shares.push_back({operation.job, 0, 0, weight});
        }
        shares.back().work += operation.duration;
        shares.back().due = due - operation.tail;
    }
    return shares;
}

/// Tardiness is at least lateness, and Smith's rule minimises weighted lateness.
Cost latenessBound(std::vector<MachineShare> shares, Time start) {
    std::ranges::sort(shares, [](const MachineShare& a, const MachineShare& b) {
        return a.work * b.weight < b.work * a.weight;
    });
    Cost lateness = 0;
    for (const MachineShare& share : shares) {
        start += share.work;
        lateness += share.weight * (start - share.due);
    }
    return lateness;
}

/// Weighted tardiness is a sum of layers: the plain tardiness of the jobs of at least some weight.
/// In a layer, the k-th job ends no sooner than the k shortest and at best has the k-th due date.
Cost layeredBound(std::vector<MachineShare> byWork, Time start) {
    std::vector<MachineShare> byDue = byWork;
    std::ranges::sort(byWork, {}, &MachineShare::work);
    std::ranges::sort(byDue, {}, &MachineShare::due);
    std::vector<Weight> weights(byWork.size());
    std::ranges::transform(byWork, weights.begin(), &MachineShare::weight);
    std::ranges::sort(weights);
    weights.erase(std::ranges::unique(weights).begin(), weights.end());

    constexpr std::size_t mostLayers = 16;
    Cost bound = 0;
    Weight covered = 0;
    for (std::size_t at = 0; at < weights.size(); at += 1 + weights.size() / mostLayers) {
        const auto inLayer = [&](const MachineShare& share) { return share.weight >= weights[at]; };
        auto nextDue = byDue.begin();
        Time end = start;
        for (const MachineShare& share : byWork) {
            if (inLayer(share)) {
                end += share.work;
                nextDue = std::find_if(nextDue, byDue.end(), inLayer);
                bound += (weights[at] - covered) * std::max<Time>(0, end - nextDue++->due);
            }
        }
        covered = weights[at];
    }
    return bound;
}

Cost sumBound(const Valuation& valuation, const Relaxation& relaxation, CancellationPoll& poll) {
    const auto costAlone = [&](JobId job) {
        return valuation.costOf(job, relaxation.earliestCompletion[job]);
    };
    const Cost allAlone = valuation.valueOf(relaxation.earliestCompletion, 0);
    Cost bound = allAlone;
    for (const std::vector<RelaxedOperation>& operations : relaxation.byMachine) {
        if (poll.givesUpAfter(std::ssize(operations) * CancellationPoll::workOfRanking)) {
            break;
        }
        const std::vector<MachineShare> shares = sharesOf(valuation, operations);
        if (shares.empty()) {
            continue;
        }
        Cost others = allAlone;
        for (const MachineShare& share : shares) {
            others -= costAlone(share.job);
        }
        const Time start = std::ranges::min(operations, {}, &RelaxedOperation::head).head;
        bound = std::max(
            {bound, others + latenessBound(shares, start), others + layeredBound(shares, start)});
    }
    return bound;
}

/// The greatest time past a due date is a makespan, with tails that are shorter by the due dates.
Cost greatestBound(const Instance& instance, const Valuation& valuation, Relaxation relaxation,
                   CancellationPoll& poll) {
    const auto keepCostly = [&](auto& operations, auto jobOf) {
        std::erase_if(operations,
                      [&](const auto& each) { return valuation.termsOf(jobOf(each)).weight == 0; });
        for (auto& each : operations) {
            each.tail -= valuation.termsOf(jobOf(each)).due;
        }
    };
    Cost bound = valuation.valueOf(relaxation.earliestCompletion, 0);
    for (std::vector<RelaxedOperation>& operations : relaxation.byMachine) {
        keepCostly(operations, [](const RelaxedOperation& each) { return each.job; });
        bound = std::max(bound, preemptiveMakespan(operations, poll));
    }
    keepCostly(relaxation.pooled,
               [&](const PooledWork& each) { return instance.jobOf(each.operation); });
    return std::max(bound, poolBound(instance, relaxation.pooled, poll));
}

Time leastTotalSetup(const Instance& instance) {
    const std::vector<Time> setups = shortestSetups(instance);
    Time total = 0;
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        Time least = setups[id];
        for (int index = 1; index < instance.choiceCountOf(id); ++index) {
            least = std::min(least, setups[instance.choice(id, index)]);
        }
        total += least;
    }
    return total;
}

} // namespace

std::vector<Time> shortestSetups(const Instance& instance) {
    std::vector<Time> shortest(instance.choiceCount());
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        const SetupTimes& setups = instance.machine(machine).setups;
        if (setups.empty()) {
            continue;
        }
        std::vector<int> members(setups.familyCount());
        for (const OperationId operation : instance.operationsOn(machine)) {
            ++members[instance.operation(operation).family];
        }
        std::vector<Time> into(setups.familyCount());
        for (FamilyId to = 0; to < setups.familyCount(); ++to) {
            into[to] = setups.between(SetupTimes::initialState, to);
        }
        for (FamilyId from = 0; from < setups.familyCount(); ++from) {
            for (FamilyId to = 0; to < setups.familyCount(); ++to) {
                if (members[from] > (from == to ? 1 : 0)) {
                    into[to] = std::min(into[to], setups.between(from, to));
                }
            }
        }
        for (const OperationId operation : instance.operationsOn(machine)) {
            shortest[operation] = into[instance.operation(operation).family];
        }
    }
    return shortest;
}

Cost lowerBound(const Instance& instance, Objective objective, CancellationPoll poll) {
    if (objective == Objective::TotalSetup) {
        return leastTotalSetup(instance);
    }
    Relaxation relaxation = relax(instance, poll);
    const Valuation valuation(instance, objective);
    if (isDecidedByOneJob(objective)) {
        return greatestBound(instance, valuation, std::move(relaxation), poll);
    }
    if (objective != Objective::LateJobs) {
        return sumBound(valuation, relaxation, poll);
    }
    const Cost lateAlone = valuation.valueOf(relaxation.earliestCompletion, 0);
    const Cost worst = greatestBound(instance, Valuation(instance, Objective::MaximumTardiness),
                                     std::move(relaxation), poll);
    return std::max<Cost>(lateAlone, worst > 0 ? 1 : 0);
}

} // namespace tabuscope
