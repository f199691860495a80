#pragma once

#include "solver/teaching/task.h"

namespace tabuscope {

/// About the schedule on show and moves by hand.
std::vector<TaskKind> scheduleTasks();
/// About a run that is stepped through.
std::vector<TaskKind> searchTasks();

/// Right if the attempt's number is `expected`. A wrong one is not told the answer, only `hint`.
Feedback compareNumber(const Attempt& attempt, Decimal expected, std::string reason,
                       std::string hint);

} // namespace tabuscope
