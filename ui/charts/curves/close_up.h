#pragma once

#include "ui/charts/common/range.h"
#include "ui/charts/curves/curves_data.h"

#include <cstdint>
#include <memory>

/// Which iterations the close-up shows, and where it gets them from. Ranges are in iterations.
namespace tabuscope::ui {

/// How many iterations of one thread it holds until it is zoomed.
inline constexpr int closeUpIterations = 300;

/// Whether the curves have a close-up beside the whole run. A short run needs none.
bool hasCloseUp(const CurvesData& data, const CurvesOptions& options);

/// These need a trace with points.
std::int64_t lastIterationOf(const Trace& trace);
/// Around the cursor, or else the latest iterations.
Range followingCloseUp(const CurvesData& data);
/// The nearest middle for a range of this length that the run itself has kept in single iterations.
std::int64_t nearestKeptPlace(const Trace& trace, std::int64_t iteration, double length);

/// The finest record that there is of a range.
struct Detail {
    /// It may hold no more than the range, and a point beyond each end.
    std::shared_ptr<const Trace> trace;
    /// There is room for single iterations, but some are known only as buckets.
    bool isCoarse = false;
};
Detail detailOf(const CurvesData& data, const Range& range);

} // namespace tabuscope::ui
