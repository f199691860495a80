#pragma once

#include "solver/model/schedule.h"

/// The binary representation, for people who set the bits themselves.
namespace tabuscope {

struct DecodedBits {
    /// As the decoder builds it.
    Schedule schedule;
    /// The cost after the swaps of neighbours that a search would go on to make.
    Cost polishedCost = 0;
};

/// The order in which the bits stand: Smith's. Both functions need `hasTardinessBlocks`.
std::vector<JobId> jobsInBitOrder(const Instance& instance);

/// `isMeantEarly` goes by job.
DecodedBits decodeBits(const Instance& instance, const std::vector<bool>& isMeantEarly);

} // namespace tabuscope
