#pragma once

#include "solver/planning/plan.h"
#include "solver/search/result.h"

namespace tabuscope {

/// `resultJson` for the adjusted instance, with how the result differs from the old plan.
/// `moved` counts the steps that have moved by more than the tolerance.
std::string replanJson(const Adjusted& adjusted, const Result& result, int moved);

} // namespace tabuscope
