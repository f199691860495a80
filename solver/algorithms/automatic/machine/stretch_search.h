#pragma once

#include "solver/algorithms/single_machine/setups/timeline.h"
#include "solver/search/team.h"

namespace tabuscope {

/// Iterated local search on one machine with setups or release dates. A move exchanges two
/// neighbouring stretches of jobs, or swaps two jobs. One iteration is one descent, or of a long
/// order one round of it.
class StretchSearch {
public:
    explicit StretchSearch(Run& run);

    /// Kicks and descends until `patience` kicks in a row find nothing better, and leaves the best
    /// solution that it met.
    void improve(Solution& solution, int patience, double control);

private:
    /// Moves that add more setup time than this are not priced.
    struct SetupLimits {
        Time inAll = 0;
        /// At the first of the three places where an exchange cuts the order.
        Time atFirstCut = 0;
    };

    void descend(const SetupLimits& limits, double control);
    bool exchangeFrom(int first, const SetupLimits& limits);
    bool swapFrom(int first, const SetupLimits& limits);
    void kick();

    Run& run_;
    CancellationPoll poll_;
    Timeline timeline_;
    /// The most positions that a move spans.
    int reach_;
    SetupLimits usualLimits_;
    Sequence accepted_;
    std::vector<Time> addedAtEnd_;
    std::vector<int> ends_;
};

} // namespace tabuscope
