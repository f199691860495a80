#pragma once

#include "solver/search/algorithm.h"
#include "solver/search/run.h"

// Searches for the makespan of a flow shop that keep one order of jobs on all machines.
namespace tabuscope {

Algorithm nehAlgorithm();
Algorithm iteratedGreedyAlgorithm();

/// Why they do not apply, or nothing.
Objection unlessPlainFlowShop(const Instance& instance, Objective objective);

struct GreedySettings {
    /// How many jobs an iteration takes out.
    int removed = 4;
    /// In tenths of the mean duration.
    double temperature = 0.4;
    /// It ends when this share of the budget is used.
    double untilShare = 1;
    /// Off where a later search has the lower curve.
    bool tracesKicks = true;
    /// May be null.
    std::function<void()> afterIteration{};
};

/// From the first machine's order in the run's initial schedule, or else from NEH's.
void iterateGreedily(Run& run, const GreedySettings& settings);

} // namespace tabuscope
