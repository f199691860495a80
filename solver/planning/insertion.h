#pragma once

#include "solver/model/instance.h"

namespace tabuscope {

/// Where new work goes.
enum class Placing {
    /// Where the objective suffers least; of such places, where it delays other jobs least.
    Cheapest,
    /// Where it delays other jobs least.
    Harmless,
    /// Where it is done first.
    Soonest
};

/// A feasible sequence with `kept` in their order, as far as the pins allow, and with all other
/// operations put in one by one. Its effort is limited by a count, so it is quick and repeatable.
Sequence withTheRestInserted(const Instance& instance, Objective objective, const Sequence& kept,
                             Placing placing);

} // namespace tabuscope
