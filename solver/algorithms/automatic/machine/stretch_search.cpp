#include "solver/algorithms/automatic/machine/stretch_search.h"

#include "solver/algorithms/dispatch/mean_setup.h"
#include "solver/model/limits.h"

#include <cassert>

namespace tabuscope {
namespace {

constexpr int longestKickedStretch = 8;
// Of two exchanged stretches, one has at most this many jobs.
constexpr int longestShorter = 20;
// The search goes on from an order that is up to one part in this many worse than its best.
constexpr int toleranceDivisor = 200;

} // namespace

StretchSearch::StretchSearch(Run& run)
    : run_(run), poll_(run.cancellationPoll()),
      timeline_(run.instance(), run.bestSequence(), run.objective()),
      reach_(std::min(timeline_.size(), std::clamp(1'000'000 / timeline_.size(), 8, 400))),
      accepted_(run.bestSequence()), addedAtEnd_(timeline_.size() + 1), ends_(reach_) {
    const double setup = meanSetup(run.instance(), poll_);
    usualLimits_ = {.inAll = static_cast<Time>(0.6 * setup),
                    .atFirstCut = static_cast<Time>(0.3 * setup)};
}

void StretchSearch::improve(Solution& solution, int patience, double control) {
    timeline_.assign(solution.sequence);
    solution.value = std::numeric_limits<Cost>::max();
    Cost acceptedCost = solution.value;
    for (int idle = 0;; ++idle) {
        descend(usualLimits_, control);
        if (timeline_.cost() < solution.value) {
            // The limits are a guess, so a best order must stand the full neighbourhood.
            if (timeline_.cost() <= run_.best() && run_.continues()) {
                descend({limits::magnitude, limits::magnitude}, control);
            }
            solution.value = timeline_.cost();
            std::ranges::copy(timeline_.order(), solution.sequence.begin());
            idle = 0;
        }
        if (idle >= patience || !run_.continues()) {
            return;
        }
        if (timeline_.cost() <=
            std::max(acceptedCost, solution.value + solution.value / toleranceDivisor)) {
            acceptedCost = timeline_.cost();
            std::ranges::copy(timeline_.order(), accepted_.begin());
        } else {
            timeline_.assign(accepted_);
        }
        kick();
    }
}

void StretchSearch::descend(const SetupLimits& limits, double control) {
    constexpr int positionsInAnIteration = 1000;
    const int size = timeline_.size();
    const auto endIteration = [&] {
        run_.offer(timeline_.cost(), timeline_.order());
        run_.endIteration({timeline_.cost(), timeline_.order()}, control);
    };
    int first = run_.random().below(size);
    for (int unimproved = 0, scanned = 1; unimproved < size && !run_.isInterrupted(); ++scanned) {
        if (exchangeFrom(first, limits) || swapFrom(first, limits)) {
            unimproved = 0;
        } else {
            ++unimproved;
            first = first + 1 < size ? first + 1 : 0;
        }
        if (scanned % positionsInAnIteration == 0) {
            endIteration();
            if (!run_.continues()) {
                return;
            }
        }
    }
    endIteration();
}

/// Makes the best exchange that begins at this position, if it improves.
bool StretchSearch::exchangeFrom(int first, const SetupLimits& limits) {
    const int farthest = std::min(timeline_.size(), first + reach_);
    Cost lowest = timeline_.cost();
    int bestMiddle = 0;
    int bestEnd = 0;
    int priced = 0;
    for (int end = first + 2; end <= farthest; ++end) {
        addedAtEnd_[end] = timeline_.setupBetween(end - 1, first) - timeline_.setupAt(end);
    }
    for (int middle = first + 1; middle < farthest; ++middle) {
        const Time atFirstCut = timeline_.setupBetween(first - 1, middle) -
                                timeline_.setupAt(first) - timeline_.setupAt(middle);
        if (atFirstCut > limits.atFirstCut) {
            continue;
        }
        const int lastEnd = middle - first <= longestShorter
                                ? farthest
                                : std::min(farthest, middle + longestShorter);
        // Most ends fail the limit, unpredictably, so they are sifted without a branch.
        int count = 0;
        for (int end = middle + 1; end <= lastEnd; ++end) {
            ends_[count] = end;
            count += atFirstCut + addedAtEnd_[end] + timeline_.setupBetween(middle - 1, end) <=
                             limits.inAll
                         ? 1
                         : 0;
        }
        if (poll_.givesUpAfter(std::int64_t{count} * (timeline_.size() - first))) {
            break;
        }
        priced += count;
        for (const int end : std::span(ends_).first(count)) {
            if (const Cost cost = timeline_.costOfExchange(first, middle, end, lowest);
                cost < lowest) {
                lowest = cost;
                bestMiddle = middle;
                bestEnd = end;
            }
        }
    }
    run_.countEvaluations(priced);
    if (bestEnd > 0) {
        timeline_.exchange(first, bestMiddle, bestEnd);
        assert(timeline_.cost() == lowest);
    }
    return bestEnd > 0;
}

/// Makes the first swap of this position that improves. Neighbours are covered by exchanges.
bool StretchSearch::swapFrom(int first, const SetupLimits& limits) {
    for (int last = first + 2; last < std::min(timeline_.size(), first + reach_); ++last) {
        const Time added =
            timeline_.setupBetween(first - 1, last) + timeline_.setupBetween(last, first + 1) +
            timeline_.setupBetween(last - 1, first) + timeline_.setupBetween(first, last + 1) -
            timeline_.setupAt(first) - timeline_.setupAt(first + 1) - timeline_.setupAt(last) -
            timeline_.setupAt(last + 1);
        if (added > limits.inAll) {
            continue;
        }
        run_.countEvaluations(1);
        if (const Cost cost = timeline_.costOfSwap(first, last, timeline_.cost());
            cost < timeline_.cost()) {
            timeline_.apply({PermutationMove::Kind::Swap, first, last});
            assert(timeline_.cost() == cost);
            return true;
        }
    }
    return false;
}

/// Exchanges two random stretches that need not be neighbours, which no single move undoes.
void StretchSearch::kick() {
    Random& random = run_.random();
    const int longest = std::clamp(reach_ / 2, 1, longestKickedStretch);
    const int one = 1 + random.below(longest);
    const int other = std::min(reach_ - one, 1 + random.below(longest));
    const int between = random.below(reach_ - one - other + 1);
    const int first = random.below(timeline_.size() - one - between - other + 1);
    const int end = first + one + between + other;
    timeline_.exchange(first, end - other, end);
    timeline_.exchange(first + other, first + other + one, end);
    run_.mark(Event::Perturbation);
}

} // namespace tabuscope
