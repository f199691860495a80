#pragma once

#include "solver/model/schedule.h"

#include <cstdlib>

namespace tabuscope {

/// An earlier plan that a search is to stay close to. Its times are the instance's.
struct Anchor {
    struct Step {
        /// -1 if that machine is gone.
        MachineId machine = -1;
        Time start = 0;
        /// Frozen steps keep their machines, and their order among each other.
        bool isFrozen = false;
    };

    /// By operation; nothing for one that is new.
    std::vector<std::optional<Step>> steps;
    /// By how much a step may start sooner or later without having moved.
    Time tolerance = 0;
    /// What each moved step adds to the objective.
    Cost moveCost = 0;

    bool hasMoved(OperationId id, MachineId machine, Time start) const {
        return steps[id] &&
               (machine != steps[id]->machine || std::abs(start - steps[id]->start) > tolerance);
    }
    bool isFrozen(OperationId id) const { return steps[id] && steps[id]->isFrozen; }

    int movedIn(const Instance& instance, const Schedule& schedule) const {
        int moved = 0;
        for (OperationId id = 0; id < instance.operationCount(); ++id) {
            moved += hasMoved(id, asScheduled(instance, schedule, id).machine, schedule.starts[id])
                         ? 1
                         : 0;
        }
        return moved;
    }
};

} // namespace tabuscope
