#include "solver/algorithms/job_shop/critical_swaps.h"

#include <cmath>

namespace tabuscope {
namespace {

/// Rounded up, but 0.1 × 30 must not come to 4.
int shareOfJobs(const Run& run, std::string_view parameter) {
    return static_cast<int>(
        std::ceil(run.parameters().real(parameter) * run.instance().jobCount() - 1e-9));
}

} // namespace

CriticalSwaps::CriticalSwaps(Run& run, ShopGraph& graph, const ShopTardiness& tardiness)
    : run_(run), poll_(run.cancellationPoll()), graph_(graph), tardiness_(tardiness),
      costliestJobs_(shareOfJobs(run, "costliest_jobs")),
      randomJobs_(shareOfJobs(run, "random_jobs")), visitedIn_(run.instance().operationCount()) {
    lateJobs_.reserve(run.instance().jobCount());
    open_.reserve(visitedIn_.size());
    swaps_.reserve(visitedIn_.size());
}

std::span<PricedSwap> CriticalSwaps::price(std::span<const MachineArc> tabu, Cost aspiration) {
    collect();
    // From the back, each trial recomputes only heads that it changes itself.
    sortCancellably(std::span(swaps_), poll_, [&](const PricedSwap& a, const PricedSwap& b) {
        return graph_.position(a.arc.first) > graph_.position(b.arc.first);
    });
    std::size_t priced = 0;
    for (const PricedSwap& swap : swaps_) {
        const MachineArc arc = swap.arc;
        // A choice among only some of the swaps could not be made again.
        if (poll_.givesUpAfter(graph_.nodeCount())) {
            return {};
        }
        if (graph_.move({arc.first, arc.second, Toward::End})) {
            graph_.updateHeads();
            const Cost cost = tardiness_.of(graph_);
            graph_.move({arc.second, arc.first, Toward::End});
            swaps_[priced++] = {arc, cost, swap.urgency,
                                cost >= aspiration && std::ranges::find(tabu, arc) != tabu.end()};
        }
    }
    run_.countEvaluations(static_cast<std::int64_t>(priced));
    return std::span(swaps_).first(priced);
}

std::vector<JobId> CriticalSwaps::searchedJobs() const {
    std::vector<JobId> jobs;
    for (const auto& [cost, job] : std::span(lateJobs_).first(searched_)) {
        jobs.push_back(job);
    }
    return jobs;
}

void CriticalSwaps::collect() {
    lateJobs_.clear();
    for (JobId job = 0; job < run_.instance().jobCount(); ++job) {
        if (const Cost cost = tardiness_.of(graph_, job); cost > 0) {
            lateJobs_.emplace_back(-cost, job);
        }
    }
    std::ranges::sort(lateJobs_);
    const int late = static_cast<int>(lateJobs_.size());
    ++round_;
    swaps_.clear();
    // If the chosen jobs wait for no machine, further ones are drawn.
    for (searched_ = 0;
         searched_ < late && (searched_ < costliestJobs_ + randomJobs_ || swaps_.empty());
         ++searched_) {
        if (searched_ >= costliestJobs_) {
            std::swap(lateJobs_[searched_],
                      lateJobs_[searched_ + run_.random().below(late - searched_)]);
        }
        followTightArcs(lateJobs_[searched_].second);
    }
}

void CriticalSwaps::followTightArcs(JobId job) {
    const Instance& instance = run_.instance();
    const auto visit = [&](ShopGraph::Node node) {
        if (std::exchange(visitedIn_[node], round_) != round_) {
            open_.push_back(node);
        }
    };
    visit(instance.lastOperation(job));
    while (!open_.empty() && !poll_.givesUpAfter(1)) {
        const OperationId operation = open_.back();
        open_.pop_back();
        const ShopGraph::Node inJob = graph_.jobPredecessor(operation);
        if (graph_.isOperation(inJob) &&
            graph_.end(inJob) + graph_.setupAfterArrival(operation) == graph_.start(operation)) {
            visit(inJob);
        }
        const ShopGraph::Node onMachine = graph_.machinePredecessor(operation);
        if (graph_.isOperation(onMachine) &&
            graph_.end(onMachine) + graph_.setup(operation) == graph_.start(operation)) {
            visit(onMachine);
            if (instance.jobOf(onMachine) != instance.jobOf(operation)) {
                swaps_.push_back({.arc = {onMachine, operation},
                                  .urgency = tardiness_.of(graph_, instance.jobOf(onMachine)) +
                                             tardiness_.of(graph_, instance.jobOf(operation))});
            }
        }
    }
}

PricedSwap& freeOldestTabu(std::span<PricedSwap> swaps, TabuList<MachineArc>& tabu) {
    const auto isFree = [&](const PricedSwap& swap) {
        return std::ranges::find(tabu.entries(), swap.arc) == tabu.entries().end();
    };
    const MachineArc youngest = tabu.entries().back();
    for (int repeats = 0; repeats < tabu.length(); ++repeats) {
        const MachineArc oldest = tabu.entries().front();
        tabu.add(youngest);
        const auto freed = std::ranges::find(swaps, oldest, &PricedSwap::arc);
        if (freed != swaps.end() && isFree(*freed)) {
            return *freed;
        }
    }
    // The only swap undoes the last one.
    return swaps.front();
}

} // namespace tabuscope
