#pragma once

#include "solver/algorithms/single_machine/precedences.h"
#include "solver/algorithms/single_machine/tardiness_blocks.h"
#include "solver/model/cancellation_poll.h"
#include "solver/search/step.h"

namespace tabuscope {

struct PricedMove {
    Cost change = 0;
    PermutationMove move;

    /// The greatest gain first; of equal ones, the shortest move.
    bool operator<(const PricedMove& other) const {
        return std::tuple(change, move.last() - move.first(), move) <
               std::tuple(other.change, other.move.last() - other.move.first(), other.move);
    }
};

/// Chooses TS+C's next move among the inserts and swaps that take a job out of its block, pass no
/// job against a precedence, and are not tabu.
class TscNeighbourhood {
public:
    struct Options {
        bool compoundMoves = true;
        bool skipNeutral = true;
        bool tabuBothJobs = true;
        int longestTabuList = 0;
    };

    TscNeighbourhood(const Permutation& permutation, const TardinessBlocks& blocks,
                     const Precedences& precedences, const Options& options,
                     CancellationPoll poll = {});

    /// Improving moves that do not overlap, taken greedily by gain; if none improves, the best
    /// move; empty if there is none, or the poll gives up. The answer holds until the next call.
    std::span<const PricedMove> choose(std::span<const BannedPlace> tabu);

    /// How many moves the last call priced or bounded.
    int evaluations() const { return evaluations_; }
    std::span<const PricedMove> chosen() const { return chosen_; }
    const Options& options() const { return options_; }

    static constexpr int noEntry = -1;
    /// The tabu entry of the last call that bans the move.
    int entryAgainst(const PricedMove& candidate) const;

private:
    void indexTabu(std::span<const BannedPlace> tabu);
    void scanBackward(int from);
    void scanForward(int from);
    void consider(const PricedMove& candidate, Cost& bar);
    int entryAgainst(JobId job, int position, Cost cost) const;
    void keepIndependentMoves();

    const Permutation& permutation_;
    const TardinessBlocks& blocks_;
    const Precedences& precedences_;
    Options options_;
    CancellationPoll poll_;

    std::span<const BannedPlace> tabu_;
    /// The tabu entries of each job, as linked lists.
    std::vector<int> firstEntryOf_;
    std::vector<int> nextEntry_;
    /// By position: the earliest one that its job can go to.
    std::vector<int> earliestPlace_;
    std::vector<PricedMove> improving_;
    std::vector<PricedMove> chosen_;
    PricedMove best_;
    int evaluations_ = 0;
};

} // namespace tabuscope
