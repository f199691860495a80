#pragma once

#include "solver/search/algorithm.h"
#include "solver/search/run.h"

#include <memory>

namespace tabuscope {

/// A proof that is made in portions, between those of a search. It takes the run's best value as it
/// is at the time, raises the run's lower bound, and hands in any better schedule that it meets.
class Prover {
public:
    virtual ~Prover() = default;

    /// Works for about this many nanoseconds. It goes by a count, so it is repeatable. False if it
    /// has given up for good.
    virtual bool advance(std::int64_t work) = 0;
};

/// These two say why there is no such proof, or nothing if there is.
Objection objectionToShopProof(const Instance& instance, Objective objective);
Objection objectionToMachineProof(const Instance& instance, Objective objective);

/// How many pairs of operations a shop's proof has to put in order.
std::int64_t pairsToOrder(const Instance& instance);

/// The makespan or maximum tardiness of a shop, by propagation and learning.
std::unique_ptr<Prover> shopProver(Run& run);
/// Weighted tardiness on one machine, by successive sublimation.
std::unique_ptr<Prover> machineProver(Run& run);

} // namespace tabuscope
