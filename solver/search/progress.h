#pragma once

#include "solver/search/trace.h"

#include <functional>
#include <span>

namespace tabuscope {

/// A look at a run in progress. What it refers to is valid only during the observer's call.
struct Progress {
    std::int64_t iterations = 0;
    double seconds = 0;
    /// How much of the time or iteration budget is used, from 0 to 1.
    double budgetUsed = 0;
    Cost lowerBound = 0;
    Cost best = 0;
    /// `scheduleOf` turns it into the best schedule so far.
    std::span<const OperationId> bestSequence;
    const Trace& trace;
    /// Where the last iteration left the search, and its value. Empty at full speed, and for an
    /// algorithm that has no single current solution. See `RunControl::setPace`.
    std::span<const OperationId> currentSequence{};
    Cost current = 0;
    /// The jobs that this iteration took out and put back, if it did.
    std::span<const JobId> liftedJobs{};
};

/// Called on the thread that called `solve`: once there is a schedule, then about 30 times a
/// second, and before a pause. In a slowed run it is called after each iteration, but no more often
/// than that. The search waits for it, so it should copy and return.
using Observer = std::function<void(const Progress&)>;

} // namespace tabuscope
