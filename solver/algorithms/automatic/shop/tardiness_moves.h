#pragma once

#include "solver/algorithms/automatic/shop/pair_tabu.h"
#include "solver/algorithms/job_shop/critical_path.h"
#include "solver/algorithms/job_shop/shop_tardiness.h"
#include "solver/search/team.h"

namespace tabuscope {

/// The temperature falls geometrically, from the run's start until a share of its budget is used.
struct Cooling {
    double first = 0;
    double last = 0;
    double budgetShare = 0;
};

/// Two local searches for weighted tardiness. Both look at the critical path of one random late
/// job at a time, and price its moves exactly.
class TardinessSearch {
public:
    explicit TardinessSearch(Run& run);

    /// Tabu search over the swaps at the ends of blocks, until `patience` iterations in a row find
    /// nothing better. Leaves the best solution that it met.
    void improve(Solution& solution, int patience, double control);

    /// Annealing over all swaps inside blocks. Leaves the best solution that it met.
    void anneal(Solution& solution, const Cooling& cooling, double control);

private:
    void begin(Solution& solution);
    bool keepIfBetter(Solution& best);
    bool tracePathOfLateJob();
    void listEndSwaps();
    std::optional<ShopMove> chooseSwap();
    ShopMove randomSwap();
    /// Makes the move if it closes no cycle and costs at most `acceptable`. Returns the cost.
    Cost tryMove(const ShopMove& move, Cost acceptable);

    Run& run_;
    Random& random_;
    CancellationPoll poll_;
    ShopGraph graph_;
    ShopTardiness tardiness_;
    CriticalPath path_;
    PairTabu tabu_;
    std::int64_t now_ = 0;
    Cost cost_ = 0;
    std::vector<JobId> lateJobs_;
    std::vector<ShopMove> swaps_;
};

} // namespace tabuscope
