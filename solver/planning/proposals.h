#pragma once

#include "solver/planning/replan.h"

// Replanning for those who do not want to name a cost of moves.
namespace tabuscope {

/// What is frozen for this long after now. Nothing is, if that is 0.
Stability frozenFor(const Instance& instance, Decimal length);

/// The reverse; 0 for a time before now.
Decimal lengthAfterNow(const Instance& instance, Decimal time);

/// Searches that share the budget of `options` and go on from its `initial`, the most cautious
/// first.
std::vector<SolveOptions> searchesForProposals(const Instance& instance,
                                               const SolveOptions& options,
                                               const Stability& stability);

struct Proposal {
    std::shared_ptr<const Result> result;
    int movedSteps = 0;
};

/// The results that are better than the present plan and than all that move fewer steps, by their
/// moved steps.
std::vector<Proposal> proposalsAmong(std::span<const std::shared_ptr<const Result>> results,
                                     const Instance& instance, const Result& present);

} // namespace tabuscope
