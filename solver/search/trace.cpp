#include "solver/search/trace.h"

namespace tabuscope {
namespace {

constexpr std::size_t mostPhases = 1000;

/// Keeps the first `kept` items of `copy`, and takes the rest from `source`.
template <typename Item>
void copyFrom(std::size_t kept, const std::vector<Item>& source, std::vector<Item>& copy) {
    copy.resize(kept);
    copy.insert(copy.end(), source.begin() + static_cast<std::ptrdiff_t>(kept), source.end());
}

} // namespace

Trace::Trace(std::vector<TracePoint> points, std::vector<Improvement> improvements,
             std::vector<Phase> phases, std::string controlName, std::int64_t bucketWidth)
    : points_(std::move(points)), improvements_(std::move(improvements)),
      phases_(std::move(phases)), controlName_(std::move(controlName)), bucketWidth_(bucketWidth) {}

bool Trace::operator==(const Trace& other) const {
    return points_ == other.points_ && improvements_ == other.improvements_ &&
           phases_ == other.phases_ && controlName_ == other.controlName_ &&
           bucketWidth_ == other.bucketWidth_;
}

void Trace::reserve() {
    points_.reserve(capacity + 1);
    improvements_.reserve(capacity);
    phases_.reserve(mostPhases);
}

void Trace::record(const Improvement& improvement) {
    if (improvements_.size() == capacity) {
        for (std::size_t kept = 0; kept < capacity / 2; ++kept) {
            improvements_[kept] = improvements_[2 * kept];
        }
        improvements_.resize(capacity / 2);
        ++improvementThinnings_;
    }
    improvements_.push_back(improvement);
}

void Trace::record(Phase phase) {
    if (phases_.size() < mostPhases) {
        phases_.push_back(std::move(phase));
    }
}

void Trace::catchUpWith(const Trace& source) {
    // Our last bucket may have grown since.
    const bool pointsHold = bucketWidth_ == source.bucketWidth_ && !points_.empty();
    const bool improvementsHold = improvementThinnings_ == source.improvementThinnings_;
    copyFrom(pointsHold ? points_.size() - 1 : 0, source.points_, points_);
    copyFrom(improvementsHold ? improvements_.size() : 0, source.improvements_, improvements_);
    copyFrom(phases_.size(), source.phases_, phases_);
    controlName_ = source.controlName_;
    bucketWidth_ = source.bucketWidth_;
    bucketEnd_ = source.bucketEnd_;
    improvementThinnings_ = source.improvementThinnings_;
}

void Trace::openBucket(const TracePoint& point) {
    while (points_.size() > capacity) {
        widenBuckets();
    }
    bucketEnd_ = endOfBucket(point.iteration);
    if (!points_.empty() && endOfBucket(points_.back().iteration) == bucketEnd_) {
        points_.back().extendBy(point);
    } else {
        points_.push_back(point);
    }
}

void Trace::widenBuckets() {
    bucketWidth_ *= 2;
    std::size_t last = 0;
    for (std::size_t next = 1; next < points_.size(); ++next) {
        if (points_[next].iteration <= endOfBucket(points_[last].iteration)) {
            points_[last].extendBy(points_[next]);
        } else {
            points_[++last] = points_[next];
        }
    }
    points_.resize(last + 1);
}

/// Rounds up to a multiple of the width, a power of two. The start solution stays on its own.
std::int64_t Trace::endOfBucket(std::int64_t iteration) const {
    return (iteration + bucketWidth_ - 1) & ~(bucketWidth_ - 1);
}

} // namespace tabuscope
