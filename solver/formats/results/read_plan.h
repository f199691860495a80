#pragma once

#include "solver/planning/update.h"

namespace tabuscope {

struct StoredPlan {
    PreviousPlan made;
    /// What it was made for, if the file says.
    std::optional<Objective> objective{};
    std::optional<Objective> then{};
};

/// Reads result JSON or schedule CSV that may have been made for other data. `today` fills in what
/// the file leaves out, such as the unit and the start. Throws InputError.
StoredPlan parsePlan(const Instance& today, std::string_view bytes, const std::string& fileName);

/// A number in these units, or a date if they have a start. Throws UsageError.
Decimal parseTime(const Units& units, std::string_view text);

} // namespace tabuscope
