#pragma once

#include "solver/model/cancellation_poll.h"
#include "solver/model/instance.h"

namespace tabuscope {

/// The least that an operation needs, on whichever of its machines it runs.
struct PooledWork {
    OperationId operation = noOperation;
    /// When its setup can begin.
    Time head = 0;
    /// With the setup.
    Time work = 0;
    /// What must follow it; it may be negative.
    Time tail = 0;
};

/// A bound on the greatest end plus tail, or 0: machines or people that share work need the working
/// time to do all of it.
Time poolBound(const Instance& instance, std::span<const PooledWork> operations,
               CancellationPoll& poll);

} // namespace tabuscope
