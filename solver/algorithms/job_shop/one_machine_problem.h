#pragma once

#include "solver/model/types.h"

#include <span>

namespace tabuscope {

/// An operation as its machine sees it: when it can start, and how much must follow it.
struct HeadAndTail {
    Time head = 0;
    Time duration = 0;
    Time tail = 0;
};

struct OneMachineOrder {
    /// Places in the list of tasks.
    std::vector<int> order;
    /// The greatest end plus tail.
    Time length = 0;
};

/// Carlier's branch and bound (1982). It is optimal unless it runs out of nodes.
OneMachineOrder bestOrderOf(std::span<const HeadAndTail> tasks, int mostNodes);

} // namespace tabuscope
