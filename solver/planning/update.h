#pragma once

#include "solver/planning/pin_board.h"

namespace tabuscope {

/// Today's export with what an export does not know: now, the pins of the plan, and downtime that
/// only the earlier data has. Throws InputError if its own pins contradict those.
Adjusted updated(const Instance& earlier, const WorkPlan& plan, const Instance& today);

/// A sentence for each job or machine that is new, gone or different. Pins and now are left aside.
std::vector<std::string> differencesBetween(const Instance& earlier, const Instance& today);

} // namespace tabuscope
