#pragma once

#include "solver/model/instance.h"

namespace tabuscope {

/// Throws InputError if the data is inconsistent or past a limit.
void checkConsistency(const InstanceData& data);

/// See `Instance::horizon`. Throws InputError if it, or the worst cost, is too large to work with.
Time checkedHorizon(const InstanceData& data);

} // namespace tabuscope
