#pragma once

#include "solver/search/algorithm.h"
#include "solver/search/team.h"

namespace tabuscope {

enum class ProofEffort { WhereItPays, Full };

/// Why no proof can be tried, or nothing.
Objection objectionToProof(const Instance& instance, Objective objective);

/// Lets the team's last thread work on a proof between the iterations of its search, if there is
/// one to try.
void proveOnTheSide(Teammate& teammate, ProofEffort effort);

} // namespace tabuscope
