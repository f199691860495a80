#pragma once

#include "solver/model/schedule.h"

namespace tabuscope {

/// An operation as those who work from a list see it.
struct WorkItem {
    OperationId operation = 0;
    /// The midnight before it starts, or before now if it is under way. Nothing without dates.
    std::optional<Moment> day{};
    Interval times{};
    /// Also a setup that the duration includes.
    Time setup = 0;
    /// Without that setup.
    Time duration = 0;
    bool isDone = false;
};

/// For each machine, its work in order.
std::vector<std::vector<WorkItem>> workListsOf(const Instance& instance, const Schedule& schedule);

} // namespace tabuscope
