#pragma once

#include "solver/teaching/explanation.h"

namespace tabuscope {

/// What `explain --json` prints.
std::string explanationJson(const Instance& instance, const Explanation& explanation);

} // namespace tabuscope
