#pragma once

#include "solver/planning/matching.h"
#include "solver/search/anchor.h"

namespace tabuscope {

/// A plan's queues, as far as they fit today's data. The instance must outlive it.
class Queues {
public:
    /// The matching has the instance's decimal places.
    Queues(const Instance& instance, const Matching& matching);

    /// Whether it is new, or its machine can no longer do it.
    bool isLoose(OperationId operation) const { return !steps_[operation]; }
    /// Steps keep their machines and their order, but what no longer fits before a pin goes behind
    /// it. Loose ones go into the first gaps that hold them.
    Sequence kept() const;
    /// Each step takes the first gap from its old start on. So what is ready overtakes what is held
    /// up, unless both are frozen.
    Sequence withOvertaking(const Anchor& anchor) const;

private:
    Sequence booked(const std::function<bool(OperationId)>& keepsItsTurn,
                    bool waitsForOldStart) const;

    const Instance& instance_;
    std::vector<std::optional<PlannedStep>> steps_;
    Sequence order_;
};

} // namespace tabuscope
