#pragma once

#include "solver/search/team.h"

// Searches for any instance and objective, also under a ceiling. They leave what they find with the
// run.
namespace tabuscope {

/// Anneals an order of whole jobs, until this share of the run's budget is used.
void searchOverJobOrders(Run& run, double untilShare);

/// Anneals the machines and places of single operations and of whole jobs, from the run's best
/// solution on.
void annealOperations(Teammate& teammate);
/// The same on one thread, for this many visits to operations. A visit takes about as long in any
/// shop.
void annealBriefly(Run& run, std::int64_t work);

/// Takes the jobs that have movable steps one by one, the most urgent first, and puts those steps
/// where the value suffers least; of such places, where the other jobs are delayed least. A count
/// limits its work, so it is quick and repeatable.
void placeMovableSteps(Run& run);

/// Lets each step of the run's best solution go into an earlier gap of its machine, where that
/// delays no other and costs nothing.
void fillGaps(Run& run);

} // namespace tabuscope
