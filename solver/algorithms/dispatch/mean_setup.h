#pragma once

#include "solver/model/cancellation_poll.h"
#include "solver/model/instance.h"

namespace tabuscope {

/// Estimated from evenly spread pairs of operations that share a machine.
double meanSetup(const Instance& instance, CancellationPoll& poll);

} // namespace tabuscope
