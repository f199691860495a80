#pragma once

#include "solver/algorithms/job_shop/block_moves.h"
#include "solver/algorithms/job_shop/critical_path.h"
#include "solver/algorithms/job_shop/tsgw_teller.h"
#include "solver/search/algorithm.h"
#include "solver/search/pick_cycle.h"
#include "solver/search/stepwise_search.h"
#include "solver/search/tabu_list.h"

namespace tabuscope {

/// Grabowski and Wodecki's tabu search for the makespan of a job shop.
class Tsgw final : public StepwiseSearch {
public:
    /// Takes its parameters from the run, and offers it the start.
    Tsgw(Run& run, std::span<const OperationId> start);

    /// False if the critical path allows no move, or the run is interrupted before one is found.
    bool iterate(Step* step) override;
    Checkpoint checkpoint() override;

    const ShopGraph& graph() const { return graph_; }

private:
    struct Counters {
        bool isFirstIteration = true;
        /// Iterations since the makespan last fell (the paper's retp), and since the last new best.
        std::int64_t withoutDescent = 0;
        std::int64_t withoutNewBest = 0;
    };

    struct BoundedMove {
        ShopMove move;
        Time leastChange = 0;
    };

    /// What the present iteration knows about an operation in a block.
    struct Marks {
        /// Block numbers never repeat, so old marks need no clearing.
        std::int64_t block = 0;
        bool tabuTowardStart = false;
        bool tabuTowardEnd = false;
    };

    bool findMoves();
    void markTabuMoves();
    void findBestMoveOf(CriticalPath::Operations block);
    BoundedMove bestMove() const;
    bool perform(const ShopMove& best, Step* step);
    void returnToBestIfStuck(bool foundNewBest, Events& events);

    Run& run_;
    CancellationPoll poll_;
    int perturbAfter_;
    int returnAfter_;
    Random* pathRandom_;

    ShopGraph graph_;
    BlockMoves blockMoves_;
    CriticalPath path_;
    PickCycle picks_;
    TabuList<KeptOrder> tabu_;
    TsgwTeller teller_{graph_, blockMoves_, path_, tabu_};
    Time makespan_ = 0;

    std::vector<Marks> marks_;
    std::int64_t blocksSeen_ = 0;
    /// The best allowed move of each block that has one: the paper's BB, less the second moves.
    std::vector<BoundedMove> bestOfBlocks_;
    Counters counters_;
};

Algorithm tsgwAlgorithm();

} // namespace tabuscope
