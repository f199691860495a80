#include "solver/algorithms/single_machine/tsc_neighbourhood.h"

#include <cassert>
#include <limits>
#include <utility>

namespace tabuscope {
namespace {

constexpr Cost noMoveYet = std::numeric_limits<Cost>::max();

} // namespace

TscNeighbourhood::TscNeighbourhood(const Permutation& permutation, const TardinessBlocks& blocks,
                                   const Precedences& precedences, const Options& options,
                                   CancellationPoll poll)
    : permutation_(permutation), blocks_(blocks), precedences_(precedences), options_(options),
      poll_(std::move(poll)), firstEntryOf_(permutation.size(), noEntry),
      nextEntry_(options.longestTabuList), earliestPlace_(permutation.size()) {
    const auto jobs = static_cast<std::size_t>(permutation.size());
    improving_.reserve(3 * jobs * jobs / 2);
    chosen_.reserve(jobs);
}

std::span<const PricedMove> TscNeighbourhood::choose(std::span<const BannedPlace> tabu) {
    indexTabu(tabu);
    improving_.clear();
    chosen_.clear();
    best_.change = noMoveYet;
    evaluations_ = 0;
    for (int from = 0; from < permutation_.size(); ++from) {
        scanBackward(from);
    }
    for (int from = 0; from < permutation_.size(); ++from) {
        // At worst, each swap of a scan is priced in full.
        const std::int64_t ahead = permutation_.size() - from;
        if (poll_.givesUpAfter(ahead * ahead / 2)) {
            return {};
        }
        scanForward(from);
    }
    if (options_.compoundMoves && !improving_.empty()) {
        keepIndependentMoves();
    } else if (best_.change != noMoveYet) {
        chosen_.push_back(best_);
    }
    return chosen_;
}

void TscNeighbourhood::indexTabu(std::span<const BannedPlace> tabu) {
    tabu_ = tabu;
    std::ranges::fill(firstEntryOf_, noEntry);
    for (int entry = 0; entry < std::ssize(tabu); ++entry) {
        nextEntry_[entry] = std::exchange(firstEntryOf_[tabu[entry].job], entry);
    }
}

// A scan goes outward from a position, so what the passed jobs gain or lose is a running sum.
// A move matters only below the scan's `bar`: it must improve, or be the best so far, and it must
// beat the scan's shorter improving moves, as the greedy choice would take those first.

void TscNeighbourhood::scanBackward(int from) {
    const JobId job = permutation_.idAt(from);
    const Time duration = permutation_.jobAt(from).duration;
    const int blockBegin = blocks_.blockAt(from).begin;
    Cost bar = std::max<Cost>(0, best_.change);
    Cost passed = 0;
    int to = from - 1;
    for (; to >= 0 && !precedences_.follows(job, permutation_.idAt(to)); --to) {
        passed += permutation_.changeIfShifted(to, duration);
        const Cost change =
            passed + permutation_.changeIfEndingAt(from, permutation_.startAt(to) + duration);
        if (change < bar && to < blockBegin) {
            consider({change, {PermutationMove::Kind::Insert, from, to}}, bar);
        }
    }
    earliestPlace_[from] = to + 1;
    evaluations_ += std::max(0, blockBegin - earliestPlace_[from]);
}

void TscNeighbourhood::scanForward(int from) {
    const JobId job = permutation_.idAt(from);
    const Time duration = permutation_.jobAt(from).duration;
    const int blockEnd = blocks_.blockAt(from).end;
    const int size = permutation_.size();
    Cost bar = std::max<Cost>(0, best_.change);
    Cost passed = 0;
    for (int to = from + 1; to < size && !precedences_.precedes(job, permutation_.idAt(to)); ++to) {
        passed += permutation_.changeIfShifted(to, -duration);
        if (to < blockEnd) {
            continue;
        }
        const Cost change =
            passed + permutation_.changeIfEndingAt(from, permutation_.completionAt(to));
        ++evaluations_;
        if (change < bar) {
            consider({change, {PermutationMove::Kind::Insert, from, to}}, bar);
        }
        if (earliestPlace_[to] <= from) {
            ++evaluations_;
            if (permutation_.leastChangeOfSwap(from, to) < bar) {
                const PermutationMove swap{PermutationMove::Kind::Swap, from, to};
                const Cost exact = permutation_.changeOf(swap);
                assert(permutation_.leastChangeOfSwap(from, to) <= exact);
                consider({exact, swap}, bar);
            }
        }
    }
}

void TscNeighbourhood::consider(const PricedMove& candidate, Cost& bar) {
    if (candidate.change >= bar || (candidate.change == 0 && options_.skipNeutral) ||
        entryAgainst(candidate) != noEntry) {
        return;
    }
    bar = candidate.change;
    if (candidate.change < best_.change) {
        best_ = candidate;
    }
    if (candidate.change < 0) {
        improving_.push_back(candidate);
    }
}

int TscNeighbourhood::entryAgainst(const PricedMove& candidate) const {
    const auto [kind, from, to] = candidate.move;
    const Cost cost = permutation_.cost() + candidate.change;
    const int entry = entryAgainst(permutation_.idAt(from), to, cost);
    return entry == noEntry && kind == PermutationMove::Kind::Swap && options_.tabuBothJobs
               ? entryAgainst(permutation_.idAt(to), from, cost)
               : entry;
}

int TscNeighbourhood::entryAgainst(JobId job, int position, Cost cost) const {
    int entry = firstEntryOf_[job];
    while (entry != noEntry && (tabu_[entry].position != position || cost < tabu_[entry].cost)) {
        entry = nextEntry_[entry];
    }
    return entry;
}

void TscNeighbourhood::keepIndependentMoves() {
    while (!improving_.empty()) {
        if (poll_.givesUpAfter(std::ssize(improving_))) {
            chosen_.clear();
            return;
        }
        const PermutationMove taken =
            chosen_.emplace_back(*std::ranges::min_element(improving_, std::less{})).move;
        std::erase_if(improving_, [&](const PricedMove& other) {
            return other.move.first() <= taken.last() && taken.first() <= other.move.last();
        });
    }
}

} // namespace tabuscope
