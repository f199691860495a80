#pragma once

#include "solver/model/instance.h"

/// Data is read and changed with all decimal places, and then keeps only those that it uses.
namespace tabuscope {

/// With `limits::decimalPlaces`. Throws InputError if that makes it too large.
Time finestTime(Decimal time);
/// The same for all times.
void refineTimes(InstanceData& data);

/// Divides the decimal places that no amount uses out of the times and, if they are amounts too,
/// out of the weights.
void settleUnits(InstanceData& data, bool weightsAreAmounts);

} // namespace tabuscope
