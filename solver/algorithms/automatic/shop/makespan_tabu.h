#pragma once

#include "solver/algorithms/automatic/shop/pair_tabu.h"
#include "solver/algorithms/job_shop/critical_path.h"
#include "solver/algorithms/job_shop/transfers.h"
#include "solver/search/team.h"

namespace tabuscope {

/// Tabu search for the makespan over the N7 moves of one random critical path, and
/// over the transfers of its operations to other machines.
class MakespanTabu {
public:
    explicit MakespanTabu(Run& run);

    /// Searches until `patience` iterations in a row find nothing better, and
    /// leaves the best solution that it met.
    void improve(Solution& solution, int patience, double control);

private:
    struct EstimatedMove {
        ShopMove move;
        Time estimate = 0;
        /// It is a last resort.
        bool isTabu = false;
    };

    /// False if there is no move.
    bool makeBestMove(Time aspiration);
    std::optional<Transfer> chooseTransfer(Time aspiration, Time toBeat);
    std::span<const ChoiceId> shownSequence();
    void perform(const Transfer& transfer);
    void perform(const EstimatedMove& chosen);
    template <bool WithSetups>
    std::optional<EstimatedMove> chooseMove(Time aspiration);

    Run& run_;
    CancellationPoll poll_;
    ShopGraph graph_;
    CriticalPath path_;
    PairTabu tabu_;
    Transfers transfers_{graph_};
    /// By choice: until when its operation may not come back to it.
    std::vector<std::int64_t> leftUntil_;
    Sequence shown_;
    int shortestTenure_;
    /// Counts iterations, and jumps ahead to lift all bans.
    std::int64_t now_ = 0;
};

} // namespace tabuscope
