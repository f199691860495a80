#pragma once

#include "solver/search/result.h"

namespace tabuscope {

/// The algorithm ids of results that no search has made: the user, another program, or the repair
/// of a plan.
inline constexpr std::string_view byHand = "hand";
inline constexpr std::string_view fromElsewhere = "stored";
inline constexpr std::string_view byRepair = "repair";

inline bool isFromSearch(const Result& result) {
    return result.algorithm != byHand && result.algorithm != fromElsewhere &&
           result.algorithm != byRepair;
}

/// A schedule that comes of no search, as a result without moves.
Result resultByHand(const Instance& instance, Objective objective, Cost lowerBound,
                    Schedule schedule);

/// The result after one more move by hand, which led to `schedule`. If `from` was made by a search,
/// the count of moves and their trace begin anew.
Result resultAfterMove(const Instance& instance, const Result& from, Schedule schedule);

} // namespace tabuscope
