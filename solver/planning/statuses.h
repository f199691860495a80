#pragma once

#include "solver/planning/coverage.h"
#include "solver/planning/pin_board.h"

namespace tabuscope {

/// Lets what a file says of its steps go before the plan: an open one has not begun, and one in
/// progress goes on from now. `statuses` are by operation, or none.
void followStatuses(PinBoard& board, std::span<const StepStatus> statuses);

} // namespace tabuscope
