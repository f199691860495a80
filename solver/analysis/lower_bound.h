#pragma once

#include "solver/model/cancellation_poll.h"
#include "solver/model/instance.h"

namespace tabuscope {

/// By choice: the least setup that it can have in any schedule.
std::vector<Time> shortestSetups(const Instance& instance);

/// A value that no schedule of the instance goes below. Takes O(N log N) for N operations.
/// If the poll gives up, the bound is weaker.
Cost lowerBound(const Instance& instance, Objective objective, CancellationPoll poll = {});

} // namespace tabuscope
