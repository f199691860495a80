#pragma once

#include "solver/model/instance.h"

namespace tabuscope {

/// A value that no schedule of the instance goes below. Takes O(N log N) for N operations.
Cost lowerBound(const Instance& instance, Objective objective);

} // namespace tabuscope
