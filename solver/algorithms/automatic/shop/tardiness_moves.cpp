#include "solver/algorithms/automatic/shop/tardiness_moves.h"

#include "solver/model/limits.h"
#include "solver/model/portable_math.h"

#include <cassert>

namespace tabuscope {
namespace {

constexpr Cost cyclic = std::numeric_limits<Cost>::max();
constexpr int shortestSwapTenure = 3;
constexpr int longestSwapTenure = 6;

} // namespace

TardinessSearch::TardinessSearch(Run& run)
    : run_(run), random_(run.random()), poll_(run.cancellationPoll()), graph_(run.instance()),
      tardiness_(run.instance()), path_(run.instance()), tabu_(run.instance()) {
    lateJobs_.reserve(run.instance().jobCount());
    swaps_.reserve(run.instance().operationCount());
}

void TardinessSearch::begin(Solution& solution) {
    graph_.assign(solution.sequence);
    graph_.keepHeads();
    solution.value = cost_ = tardiness_.of(graph_);
    run_.offer(cost_, solution.sequence);
    lateJobs_.clear();
}

void TardinessSearch::improve(Solution& solution, int patience, double control) {
    begin(solution);
    now_ += longestSwapTenure;
    int idle = 0;
    do {
        ++now_;
        if (tracePathOfLateJob()) {
            listEndSwaps();
            if (const std::optional<ShopMove> swap = chooseSwap()) {
                tabu_.ban(swap->operation, swap->target,
                          now_ + 1 + random_.between(shortestSwapTenure, longestSwapTenure));
            }
        }
        idle = keepIfBetter(solution) ? 0 : idle + 1;
        run_.endIteration({cost_, graph_.sequence()}, control);
    } while (idle < patience && run_.continues());
}

void TardinessSearch::anneal(Solution& solution, const Cooling& cooling, double control) {
    constexpr int iterationsPerTemperature = 200;
    const double logRatio = portable::log(cooling.last / cooling.first);
    begin(solution);
    do {
        const double temperature =
            cooling.first * portable::exp(logRatio * run_.budgetUsed() / cooling.budgetShare);
        for (int left = iterationsPerTemperature; left > 0 && run_.continues(); --left) {
            if (tracePathOfLateJob()) {
                const double rise = std::min(-temperature * portable::log(1 - random_.fraction()),
                                             static_cast<double>(limits::magnitude));
                tryMove(randomSwap(), cost_ + static_cast<Cost>(rise));
                keepIfBetter(solution);
            }
            run_.endIteration({cost_, graph_.sequence()}, control);
        }
    } while (run_.continues() && run_.budgetUsed() < cooling.budgetShare);
}

/// False if the path has no block.
bool TardinessSearch::tracePathOfLateJob() {
    if (lateJobs_.empty()) {
        for (JobId job = 0; job < run_.instance().jobCount(); ++job) {
            if (tardiness_.of(graph_, job) > 0) {
                lateJobs_.push_back(job);
            }
        }
    }
    if (lateJobs_.empty()) {
        return false;
    }
    const JobId job = lateJobs_[random_.below(static_cast<int>(lateJobs_.size()))];
    path_.traceTo(graph_, run_.instance().lastOperation(job), &random_);
    return !path_.blocks().empty();
}

/// With setups, a swap inside a block can gain too.
void TardinessSearch::listEndSwaps() {
    swaps_.clear();
    for (const CriticalPath::Operations block : path_.blocks()) {
        for (std::size_t at = 1; at < block.size(); ++at) {
            const ShopMove swap{block[at - 1], block[at], Toward::End};
            if ((at == 1 || at + 1 == block.size() || run_.instance().hasSetups()) &&
                !tabu_.forbids(graph_, swap, now_)) {
                swaps_.push_back(swap);
            }
        }
    }
    random_.shuffle(swaps_);
}

/// Makes the first swap that improves, or else the best.
std::optional<ShopMove> TardinessSearch::chooseSwap() {
    std::optional<ShopMove> chosen;
    Cost lowest = cyclic;
    const Cost before = cost_;
    for (const ShopMove& swap : swaps_) {
        if (poll_.givesUpAfter(graph_.nodeCount())) {
            return std::nullopt;
        }
        if (const Cost cost = tryMove(swap, before - 1); cost < lowest) {
            lowest = cost;
            chosen = swap;
        }
        if (lowest < before) {
            return chosen;
        }
    }
    if (chosen) {
        tryMove(*chosen, lowest);
        assert(cost_ == lowest);
    }
    return chosen;
}

ShopMove TardinessSearch::randomSwap() {
    const auto blocks = path_.blocks();
    const CriticalPath::Operations block = blocks[random_.below(static_cast<int>(blocks.size()))];
    const int first = random_.below(static_cast<int>(block.size()) - 1);
    return {block[first], block[first + 1], Toward::End};
}

Cost TardinessSearch::tryMove(const ShopMove& move, Cost acceptable) {
    const ShopMove back = graph_.inverseOf(move);
    if (!graph_.move(move)) {
        return cyclic;
    }
    graph_.updateHeads();
    const Cost cost = tardiness_.of(graph_);
    run_.countEvaluations(1);
    if (cost <= acceptable) {
        cost_ = cost;
        assert(run_.isValueOf(cost, graph_.sequence()));
        graph_.keepHeads();
        lateJobs_.clear();
    } else {
        graph_.move(back);
        graph_.restoreHeads();
    }
    return cost;
}

bool TardinessSearch::keepIfBetter(Solution& best) {
    if (cost_ >= best.value) {
        return false;
    }
    best.value = cost_;
    std::ranges::copy(graph_.sequence(), best.sequence.begin());
    run_.offer(cost_, best.sequence);
    return true;
}

} // namespace tabuscope
