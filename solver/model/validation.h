#pragma once

#include "solver/model/schedule.h"

#include <string>
#include <vector>

namespace tabuscope {

/// One sentence, in the user's names and units, for each constraint that the schedule breaks.
/// A feasible schedule has none.
std::vector<std::string> violationsOf(const Instance& instance, const Schedule& schedule);

/// "J3, step 2".
std::string describeOperation(const Instance& instance, OperationId operation);

} // namespace tabuscope
