#pragma once

#include "solver/planning/differences.h"
#include "solver/planning/named_shop.h"
#include "solver/planning/pin_board.h"

namespace tabuscope {

/// A plan, with as much as is known of the data that it was made for.
struct PreviousPlan {
    WorkPlan plan;
    /// A result knows only the machines, and a schedule CSV nothing.
    std::optional<NamedShop> data{};
    /// What files had said of that data; the rest was entered by hand.
    std::optional<NamedShop> imported{};
    /// Release 2 did not record which steps it took to have ended early.
    bool listsRealEnds = true;
};

/// `imported` may be null.
PreviousPlan previousPlanOf(const Instance& data, WorkPlan plan, const InstanceData* imported);

struct Update {
    Adjusted adjusted;
    /// Those that need attention come first.
    std::vector<Difference> differences;
};

/// Today's file, with all that it does not know: now, the plan's pins, what it does not speak of,
/// and what was entered by hand. Its statuses go before the plan. Without `now`, the later of the
/// file's and the plan's holds. Throws InputError if the file's own pins contradict each other.
Update updated(const PreviousPlan& yesterday, const Instance& today, const Coverage& coverage,
               std::optional<Decimal> now = {}, const Decisions& decisions = {});

/// The file that a plan was made for, with what the plan assumed beyond it. Nothing if that is
/// nothing. Throws InputError if the plan's pins do not fit the file.
std::optional<Adjusted> asAssumed(const PreviousPlan& made, const Instance& file,
                                  const Coverage& coverage);

} // namespace tabuscope
