#pragma once

#include "solver/job_shop/block_moves.h"
#include "solver/job_shop/critical_path.h"
#include "solver/search/algorithm.h"
#include "solver/search/pick_cycle.h"
#include "solver/search/tabu_list.h"
#include "solver/search/trace.h"

namespace tabuscope {

/// Grabowski and Wodecki's tabu search for the makespan of a job shop.
class Tsgw {
public:
    /// Takes its parameters from the run, and offers it the start.
    Tsgw(Run& run, std::span<const OperationId> start);

    /// Makes one iteration. False if the critical path allows no move.
    bool iterate();

    const ShopGraph& graph() const { return graph_; }

private:
    /// A tabu entry: `first` is to stay ahead of `second`.
    struct KeptOrder {
        OperationId first = noOperation;
        OperationId second = noOperation;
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
    template <Toward Direction>
    void consider(OperationId operation, OperationId target, bool isInner, BoundedMove& best);
    bool perform();
    void returnToBestIfStuck(bool foundNewBest, Events& events);

    Run& run_;
    int perturbAfter_;
    int returnAfter_;
    Random* pathRandom_;

    ShopGraph graph_;
    BlockMoves blockMoves_;
    CriticalPath path_;
    PickCycle picks_;
    TabuList<KeptOrder> tabu_;
    Time makespan_ = 0;

    std::vector<Marks> marks_;
    std::int64_t blocksSeen_ = 0;
    /// The best allowed move of each block that has one: the paper's BB, less the second moves.
    std::vector<BoundedMove> bestOfBlocks_;
    bool isFirstIteration_ = true;
    /// Iterations since the makespan last fell (the paper's retp), and since the last new best.
    std::int64_t withoutDescent_ = 0;
    std::int64_t withoutNewBest_ = 0;
};

Algorithm tsgwAlgorithm();

} // namespace tabuscope
