#include "ui/charts/curves/close_up.h"

#include "ui/charts/curves/thinning.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <span>
#include <vector>

namespace tabuscope::ui {
namespace {

using Points = std::span<const TracePoint>;

double placeOf(const TracePoint& point) {
    return static_cast<double>(point.iteration);
}

/// Those in the range, and the nearest beyond each end.
Points pointsAbout(Points points, const Range& range) {
    const auto first = std::ranges::lower_bound(points, range.from, {}, placeOf);
    const auto end = std::ranges::upper_bound(points, range.to, {}, placeOf);
    return {first - (first != points.begin() ? 1 : 0), end + (end != points.end() ? 1 : 0)};
}

/// How much of the range they leave out.
double shortfallOf(Points points, const Range& range) {
    if (points.empty()) {
        return range.length();
    }
    const double covered =
        std::min(placeOf(points.back()), range.to) - std::max(placeOf(points.front()), range.from);
    return range.length() - std::max(covered, 0.0);
}

/// The buckets, with single iterations in place of those that they overlap.
Trace spliced(const Trace& trace, Points buckets, Points singles) {
    std::vector<TracePoint> points;
    std::ranges::copy_if(buckets, std::back_inserter(points), [&](const TracePoint& bucket) {
        return bucket.iteration < singles.front().iteration;
    });
    points.insert(points.end(), singles.begin(), singles.end());
    std::ranges::copy_if(buckets, std::back_inserter(points), [&](const TracePoint& bucket) {
        return bucket.iteration > singles.back().iteration;
    });
    std::vector<Improvement> improvements;
    for (const TracePoint& point : points) {
        if (point.events.contains(Event::NewBest)) {
            improvements.push_back({point.iteration, point.seconds, point.best});
        }
    }
    return {std::move(points),
            std::move(improvements),
            {trace.phases().begin(), trace.phases().end()},
            trace.controlName(),
            trace.bucketWidth()};
}

Range closeUpAround(const Trace& trace, std::int64_t iteration) {
    // Several threads make several iterations for each that is drawn.
    const std::vector<TracePoint> kept = trace.closeUpNear(iteration);
    const double stride = kept.size() < 2 ? 1
                                          : (placeOf(kept.back()) - placeOf(kept.front())) /
                                                static_cast<double>(kept.size() - 1);
    const double half = std::floor(stride * closeUpIterations / 2);
    return Range{-half, half}
        .shifted(static_cast<double>(iteration))
        .confinedTo({0, placeOf(trace.points().back())});
}

} // namespace

bool hasCloseUp(const CurvesData& data, const CurvesOptions& options) {
    return options.closeUp && data.trace &&
           std::ssize(data.trace->points()) > closeUpIterations + 1 && leavesBest(*data.trace);
}

std::int64_t lastIterationOf(const Trace& trace) {
    return trace.points().back().iteration;
}

Range followingCloseUp(const CurvesData& data) {
    return closeUpAround(*data.trace, data.cursor.value_or(lastIterationOf(*data.trace)));
}

std::int64_t nearestKeptPlace(const Trace& trace, std::int64_t iteration, double length) {
    const std::vector<TracePoint> kept = trace.closeUpNear(iteration);
    if (trace.bucketWidth() == 1 || kept.empty()) {
        return iteration;
    }
    const std::int64_t first = kept.front().iteration;
    const std::int64_t last = kept.back().iteration;
    const auto half = std::min<std::int64_t>(std::llround(length / 2), (last - first) / 2);
    return std::clamp(iteration, first + half, last - half);
}

Detail detailOf(const CurvesData& data, const Range& range) {
    // With more, a bucket is narrower than a pixel or two.
    constexpr std::size_t mostBuckets = 2 * closeUpIterations;
    const Trace& trace = *data.trace;
    const Points buckets = pointsAbout(trace.points(), range);
    if (buckets.size() > mostBuckets) {
        return {data.trace};
    }
    const std::vector<TracePoint> kept = trace.closeUpNear(std::llround(range.at(0.5)));
    Points singles = kept;
    if (data.remade && shortfallOf(*data.remade, range) < shortfallOf(kept, range)) {
        singles = *data.remade;
    }
    const double shortfall = shortfallOf(singles, range);
    const bool isCoarse = trace.bucketWidth() > 1 && shortfall >= 1;
    if (shortfall >= range.length()) {
        return {data.trace, isCoarse};
    }
    return {std::make_shared<const Trace>(spliced(trace, buckets, pointsAbout(singles, range))),
            isCoarse};
}

} // namespace tabuscope::ui
