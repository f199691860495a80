#include "solver/analysis/pool_bound.h"

#include "solver/model/workforce.h"

#include <map>
#include <numeric>

namespace tabuscope {
namespace {

/// Work that only some machines can do, or some people.
struct Pool {
    /// One for each of them.
    std::vector<const Calendar*> calendars;
    std::vector<Time> heads;
    std::vector<Time> tails;
    Time work = 0;

    void add(const PooledWork& operation) {
        heads.push_back(operation.head);
        tails.push_back(operation.tail);
        work += operation.work;
    }
};

/// Groups of machines. Boost's disjoint sets do not compile in its release 1.74.
class MachineGroups {
public:
    explicit MachineGroups(int count) : leaders_(count) {
        std::iota(leaders_.begin(), leaders_.end(), 0);
    }

    MachineId leaderOf(MachineId machine) {
        while (leaders_[machine] != machine) {
            machine = leaders_[machine] = leaders_[leaders_[machine]];
        }
        return machine;
    }
    void join(MachineId one, MachineId other) { leaders_[leaderOf(other)] = leaderOf(one); }

private:
    std::vector<MachineId> leaders_;
};

/// Each machine in use waits for an operation of its own, and is followed by the tail of one.
Time boundByHeadsAndTails(Pool& pool) {
    __extension__ using Wide = __int128;
    const auto most = std::min(std::ssize(pool.calendars), std::ssize(pool.heads));
    std::ranges::partial_sort(pool.heads, pool.heads.begin() + most);
    std::ranges::partial_sort(pool.tails, pool.tails.begin() + most);
    Wide total = pool.work;
    Time bound = Calendar::never;
    for (int used = 1; used <= most; ++used) {
        total += pool.heads[used - 1] + pool.tails[used - 1];
        bound = std::min(bound, static_cast<Time>((std::max<Wide>(total, 0) + used - 1) / used));
    }
    return bound;
}

Time boundByCalendars(const Instance& instance, const Pool& pool) {
    const Time head = std::ranges::min(pool.heads);
    const auto isTooEarly = [&](Time end) {
        Time left = pool.work;
        for (const Calendar* calendar : pool.calendars) {
            left -= std::min(left, calendar->workedBy(end) - calendar->workedBy(head));
        }
        return left > 0;
    };
    Time early = head;
    for (Time late = instance.horizon(); early < late;) {
        const Time middle = std::midpoint(early, late);
        if (isTooEarly(middle)) {
            early = middle + 1;
        } else {
            late = middle;
        }
    }
    return early + std::ranges::min(pool.tails);
}

/// Each set of resources that a need has, with the work that needs it on whichever machine.
std::map<std::vector<ResourceId>, Pool> poolsOfNeeds(const Instance& instance,
                                                     std::span<const PooledWork> operations) {
    std::map<std::vector<ResourceId>, Pool> pools;
    for (const PooledWork& each : operations) {
        for (const Need& need : instance.needsOf(each.operation)) {
            bool isSure = !need.isForSetupOnly && instance.shortestDuration(each.operation) > 0;
            for (int index = 1; index < instance.choiceCountOf(each.operation); ++index) {
                isSure &= std::ranges::count(
                              instance.needsOf(instance.choice(each.operation, index)), need) >=
                          std::ranges::count(instance.needsOf(each.operation), need);
            }
            if (isSure) {
                pools[need.any].add({each.operation, each.head,
                                     instance.shortestDuration(each.operation), each.tail});
            }
        }
    }
    for (auto& [set, pool] : pools) {
        for (const ResourceId id : set) {
            pool.calendars.resize(pool.calendars.size() + instance.resource(id).count,
                                  &instance.workforce()->calendar(id));
        }
    }
    return pools;
}

} // namespace

// The pools are each set of machines that some operation has, and each group of such sets that are
// linked by shared machines.
Time poolBound(const Instance& instance, std::span<const PooledWork> operations,
               CancellationPoll& poll) {
    if (operations.empty()) {
        return 0;
    }
    std::map<std::vector<MachineId>, Pool> bySet;
    MachineGroups links(instance.machineCount());
    std::vector<MachineId> machines;
    std::vector<PooledWork> limited;
    for (const PooledWork& each : operations) {
        machines.clear();
        for (int index = 0; index < instance.choiceCountOf(each.operation); ++index) {
            machines.push_back(instance.operation(instance.choice(each.operation, index)).machine);
            links.join(machines.front(), machines.back());
        }
        std::ranges::sort(machines);
        if (std::ranges::none_of(machines,
                                 [&](MachineId id) { return instance.machine(id).isUnlimited; })) {
            bySet[machines].add(each);
            limited.push_back(each);
        }
        if (poll.givesUpAfter(std::ssize(machines) * 4 * CancellationPoll::workOfRanking)) {
            return 0;
        }
    }
    std::vector<Pool> pools(instance.machineCount());
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        pools[links.leaderOf(machine)].calendars.push_back(&instance.calendar(machine));
    }
    for (const PooledWork& each : limited) {
        pools[links.leaderOf(instance.operation(each.operation).machine)].add(each);
    }
    for (auto& [set, pool] : bySet) {
        for (const MachineId machine : set) {
            pool.calendars.push_back(&instance.calendar(machine));
        }
        pools.push_back(std::move(pool));
    }
    const std::size_t ofMachines = pools.size();
    for (auto& [set, pool] : poolsOfNeeds(instance, operations)) {
        pools.push_back(std::move(pool));
    }
    Time bound = 0;
    for (Pool& pool : pools) {
        constexpr int workOfBisection = 1000;
        if (pool.heads.empty()) {
            continue;
        }
        if (poll.givesUpAfter(std::ssize(pool.heads) +
                              workOfBisection * std::ssize(pool.calendars))) {
            break;
        }
        // People with shifts take over in the middle of a step, and wait for no head.
        const bool sharesSteps = std::cmp_greater_equal(&pool - pools.data(), ofMachines) &&
                                 instance.has(Feature::Calendars);
        bound = std::max({bound, sharesSteps ? 0 : boundByHeadsAndTails(pool),
                          boundByCalendars(instance, pool)});
    }
    return bound;
}

} // namespace tabuscope
