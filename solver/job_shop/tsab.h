#pragma once

#include "solver/job_shop/critical_swaps.h"

namespace tabuscope {

/// Lin and Chong's tabu search for weighted tardiness in a job shop, with Nowicki and Smutnicki's
/// back-jump tracking: it comes back to its best solutions and leaves them by another move.
class Tsab {
public:
    /// Takes its other parameters from the run.
    Tsab(Run& run, int longestTenure);

    /// Forgets everything, and stands at this solution.
    void begin(std::span<const OperationId> start, int tenure);
    /// Makes one move. False if there is none, or the best of this start is too long ago.
    bool iterate();
    /// Iterates, and jumps back whenever that ends, until the limits on back jumps are reached.
    void searchWithBackJumps();

    const ShopGraph& graph() const { return graph_; }
    Cost cost() const { return cost_; }
    /// Whether the last move gave the best solution since `begin`.
    bool isAtBest() const { return isAtBest_; }

private:
    struct Elite {
        Sequence sequence;
        std::vector<MachineArc> tabu;
        /// The moves not yet taken from here, the next at the back.
        std::vector<MachineArc> untried;
    };

    void rememberElite(std::span<PricedSwap> swaps, MachineArc taken);
    void jumpBack();
    void perform(MachineArc arc, Events events);

    Run& run_;
    int patience_;
    ShopGraph graph_;
    ShopTardiness tardiness_;
    CriticalSwaps swaps_;
    TabuList<MachineArc> tabu_;
    /// The first `eliteCount_` are in use, the best last.
    std::vector<Elite> elites_;
    std::size_t eliteCount_ = 0;

    Cost cost_ = 0;
    Cost best_ = 0;
    bool isAtBest_ = false;
    int withoutNewBest_ = 0;
};

} // namespace tabuscope
