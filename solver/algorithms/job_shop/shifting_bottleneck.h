#pragma once

#include "solver/search/algorithm.h"

namespace tabuscope {

Algorithm shiftingBottleneckAlgorithm();

} // namespace tabuscope
