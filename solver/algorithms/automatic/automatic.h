#pragma once

#include "solver/search/algorithm.h"

namespace tabuscope {

/// Chooses a method by the instance's shape and size, and by the objective.
Algorithm autoAlgorithm();
/// The same searches, but with all the effort on a proof that one thread can give.
Algorithm exactAlgorithm();

} // namespace tabuscope
