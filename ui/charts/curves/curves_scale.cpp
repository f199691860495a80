#include "ui/charts/curves/curves_scale.h"

#include <cmath>

namespace tabuscope::ui {
namespace {

constexpr double fewestIterations = 4;
constexpr double fewestSeconds = 1e-5;

} // namespace

CurvesScale::CurvesScale(const Trace* trace, const CurvesOptions& options,
                         std::optional<Range> range)
    : isInSeconds_(options.axis == CurvesAxis::Seconds), isLogarithmic_(options.logarithmic) {
    const bool hasPoints = trace != nullptr && !trace->points().empty();
    if (isLogarithmic_) {
        const double firstTime = hasPoints ? trace->points().front().seconds : 0;
        least_ = isInSeconds_ ? std::max(firstTime, fewestSeconds) : 0.5;
    }
    const double last = hasPoints ? keyOf(trace->points().back()) : 0;
    whole_ = {warped(least_), warped(last > least_ ? last : least_ + 1)};
    shown_ = range && range->length() > 0
                 ? Range{warped(range->from), warped(range->to)}.confinedTo(whole_)
                 : whole_;
    if (shown_.length() <= 0) {
        shown_ = whole_;
    }
}

double CurvesScale::keyOfIteration(const Trace& trace, std::int64_t iteration) const {
    const auto points = trace.points();
    TracePoint point = *std::min(
        std::ranges::lower_bound(points, iteration, {}, &TracePoint::iteration), points.end() - 1);
    point.iteration = std::min(iteration, point.iteration);
    return keyOf(point);
}

std::int64_t CurvesScale::iterationAt(const Trace& trace, double share) const {
    return isInSeconds_ ? pointNearest(trace, share).iteration : std::llround(keyAt(share));
}

const TracePoint& CurvesScale::pointNearest(const Trace& trace, double share) const {
    const double key = keyAt(share);
    return *std::ranges::min_element(
        trace.points(), {}, [&](const TracePoint& point) { return std::abs(keyOf(point) - key); });
}

Range CurvesScale::zoomed(double factor, double pivot) const {
    const double shortest = isInSeconds_ ? fewestSeconds : fewestIterations;
    factor = std::min(factor, std::max(range().length() / shortest, 1.0));
    const Range next = shown_.zoomed(factor, shown_.at(pivot)).confinedTo(whole_);
    return {unwarped(next.from), unwarped(next.to)};
}

Ticks CurvesScale::ticks(double steps) const {
    const TickFormat format{.whole = !isInSeconds_, .abbreviated = !isInSeconds_};
    return isLogarithmic_ ? logarithmicTicks(range(), steps, format)
                          : linearTicks(range(), steps, format);
}

double CurvesScale::warped(double key) const {
    return isLogarithmic_ ? std::log(std::max(key, 1e-300)) : key;
}

double CurvesScale::unwarped(double place) const {
    return isLogarithmic_ ? std::exp(place) : place;
}

} // namespace tabuscope::ui
