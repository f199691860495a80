#pragma once

#include "solver/planning/pin_board.h"
#include "solver/search/result.h"

namespace tabuscope {

/// `resultJson` for the adjusted instance, with how the result differs from the old plan.
std::string replanJson(const Adjusted& adjusted, const Result& result);

} // namespace tabuscope
