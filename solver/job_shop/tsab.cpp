#include "solver/job_shop/tsab.h"

namespace tabuscope {

Tsab::Tsab(Run& run, int longestTenure)
    : run_(run), patience_(run.parameters().integer("patience")), graph_(run.instance()),
      tardiness_(run.instance()), swaps_(run, graph_, tardiness_), tabu_(longestTenure),
      elites_(run.parameters().integer("elite")) {
    for (Elite& elite : elites_) {
        elite.sequence.reserve(run.instance().operationCount());
        elite.untried.reserve(run.instance().operationCount());
        elite.tabu.reserve(longestTenure);
    }
}

void Tsab::begin(std::span<const OperationId> start, int tenure) {
    graph_.assign(start);
    best_ = cost_ = tardiness_.of(graph_);
    tabu_.clear();
    tabu_.setLength(tenure);
    eliteCount_ = 0;
    isAtBest_ = true;
    withoutNewBest_ = 0;
}

bool Tsab::iterate() {
    if (withoutNewBest_ >= patience_) {
        return false;
    }
    const std::span<PricedSwap> swaps = swaps_.price(tabu_.entries(), best_);
    if (swaps.empty()) {
        return false;
    }
    const PricedSwap& best = *std::ranges::min_element(swaps, std::less{});
    const MachineArc chosen = (best.isTabu ? freeOldestTabu(swaps, tabu_) : best).arc;
    if (isAtBest_) {
        rememberElite(swaps, chosen);
    }
    perform(chosen, {});
    return true;
}

void Tsab::searchWithBackJumps() {
    const int mostJumps = run_.parameters().integer("back_jumps");
    const int mostVainJumps = run_.parameters().integer("vain_back_jumps");
    int vainJumps = 0;
    for (int jumps = 0; run_.continues(); ++jumps) {
        const Cost before = best_;
        if (jumps > 0) {
            jumpBack();
        }
        while (run_.continues() && iterate()) {
        }
        vainJumps = jumps == 0 || best_ < before ? 0 : vainJumps + 1;
        if (eliteCount_ == 0 || jumps >= mostJumps || vainJumps >= mostVainJumps) {
            return;
        }
    }
}

void Tsab::rememberElite(std::span<PricedSwap> swaps, MachineArc taken) {
    if (swaps.size() < 2) {
        return;
    }
    if (eliteCount_ == elites_.size()) {
        std::ranges::rotate(elites_, elites_.begin() + 1);
        --eliteCount_;
    }
    Elite& elite = elites_[eliteCount_++];
    elite.sequence.assign(graph_.sequence().begin(), graph_.sequence().end());
    elite.tabu.assign(tabu_.entries().begin(), tabu_.entries().end());
    elite.untried.clear();
    std::ranges::sort(swaps, [](const PricedSwap& a, const PricedSwap& b) { return b < a; });
    for (const PricedSwap& swap : swaps) {
        if (swap.arc != taken) {
            elite.untried.push_back(swap.arc);
        }
    }
}

void Tsab::jumpBack() {
    Elite& elite = elites_[eliteCount_ - 1];
    graph_.assign(elite.sequence);
    tabu_.clear();
    for (const MachineArc entry : elite.tabu) {
        tabu_.add(entry);
    }
    const MachineArc next = elite.untried.back();
    elite.untried.pop_back();
    eliteCount_ -= elite.untried.empty() ? 1 : 0;
    withoutNewBest_ = 0;
    perform(next, Event::Restart);
}

void Tsab::perform(MachineArc arc, Events events) {
    graph_.move({arc.first, arc.second, Toward::End});
    graph_.updateHeads();
    tabu_.add({arc.second, arc.first});
    cost_ = tardiness_.of(graph_);
    isAtBest_ = cost_ < best_;
    best_ = std::min(best_, cost_);
    withoutNewBest_ = isAtBest_ ? 0 : withoutNewBest_ + 1;
    run_.offer(cost_, graph_.sequence());
    run_.endIteration(cost_, tabu_.length(), events);
}

} // namespace tabuscope
