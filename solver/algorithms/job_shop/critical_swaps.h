#pragma once

#include "solver/algorithms/job_shop/shop_tardiness.h"
#include "solver/search/run.h"
#include "solver/search/tabu_list.h"

namespace tabuscope {

/// Two neighbours on a machine. As a move it is their swap; as a tabu entry, that swap is banned.
struct MachineArc {
    OperationId first = noOperation;
    OperationId second = noOperation;

    bool operator==(const MachineArc&) const = default;
};

struct PricedSwap {
    MachineArc arc;
    Cost cost = 0;
    /// What the two jobs cost now; the greater wins a tie.
    Cost urgency = 0;
    bool isTabu = false;

    /// The allowed ones first, then by cost.
    bool operator<(const PricedSwap& other) const {
        return std::tuple(isTabu, cost, -urgency, arc.first) <
               std::tuple(other.isTabu, other.cost, -other.urgency, other.arc.first);
    }
};

/// Van Laarhoven's neighbourhood N1 for weighted tardiness: the swaps of neighbours on all critical
/// paths of the costliest jobs and of some other late ones.
class CriticalSwaps {
public:
    /// Takes the shares of jobs from the run's parameters.
    CriticalSwaps(Run& run, ShopGraph& graph, const ShopTardiness& tardiness);

    /// The swaps with their exact costs, valid until the next call; none if no late job waits for
    /// a machine, or if the run is interrupted meanwhile. A tabu swap that beats `aspiration` is
    /// not marked. Leaves the graph's heads stale.
    std::span<PricedSwap> price(std::span<const MachineArc> tabu, Cost aspiration);

    /// Whose paths the last call followed.
    std::vector<JobId> searchedJobs() const;

private:
    void collect();
    void followTightArcs(JobId job);

    Run& run_;
    CancellationPoll poll_;
    ShopGraph& graph_;
    const ShopTardiness& tardiness_;
    int costliestJobs_;
    int randomJobs_;

    std::vector<std::pair<Cost, JobId>> lateJobs_;
    int searched_ = 0;
    std::vector<std::int64_t> visitedIn_;
    std::int64_t round_ = 0;
    std::vector<OperationId> open_;
    std::vector<PricedSwap> swaps_;
};

/// Nowicki and Smutnicki's way out when every swap is tabu: the youngest entry is repeated, pushing
/// out the oldest, until one is free. Returns that one.
PricedSwap& freeOldestTabu(std::span<PricedSwap> swaps, TabuList<MachineArc>& tabu);

} // namespace tabuscope
