#pragma once

#include "solver/model/instance.h"

namespace tabuscope {

/// The instance with Singer and Pinedo's due dates and weights in place of its own. A job is due
/// `factor` times its total duration after its release, rounded down. The first fifth of the jobs
/// (rounded down) weigh 4, the last fifth 1, the rest 2. Throws InputError if the factor is
/// negative or too large.
Instance withDueFactor(const Instance& instance, Decimal factor);

} // namespace tabuscope
