// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solver/algorithms/automatic/vector/dynasearch_scan.cpp"

#include "solver/algorithms/automatic/machine/dynasearch_scan.h"

#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <limits>

HWY_BEFORE_NAMESPACE();
namespace tabuscope::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Lane = std::int32_t;
using Columns = DynasearchColumns<Lane>;
constexpr hn::CappedTag<Lane, 16> lanes;
using Vector = hn::Vec<decltype(lanes)>;

// Vectors whose size is known only at run time, as with SVE, have no operators.
using hn::Add;
using hn::Lt;
using hn::Mul;
using hn::Sub;

HWY_INLINE int width() {
    return static_cast<int>(hn::Lanes(lanes));
}

HWY_INLINE Vector load(const std::vector<Lane>& column, int at) {
    return hn::LoadU(lanes, column.data() + at);
}

HWY_INLINE void store(Vector values, std::vector<Lane>& column, int at) {
    hn::StoreU(values, lanes, column.data() + at);
}

HWY_INLINE Vector all(Lane value) {
    return hn::Set(lanes, value);
}

/// What the jobs from a position on would cost more if they ended at these times.
HWY_INLINE Vector changeOfEach(const Columns& columns, int at, Vector completion) {
    const Vector tardiness = hn::Max(all(0), Sub(completion, load(columns.due, at)));
    return Sub(Mul(load(columns.weight, at), tardiness), load(columns.cost, at));
}

/// The same for one job at each of these times.
HWY_INLINE Vector changeOfOne(const Columns& columns, int at, Vector completion) {
    const Vector tardiness = hn::Max(all(0), Sub(completion, all(columns.due[at])));
    return Sub(Mul(all(columns.weight[at]), tardiness), all(columns.cost[at]));
}

/// Each lane plus all before it.
HWY_INLINE Vector runningSums(Vector values) {
    const Vector index = hn::Iota(lanes, 0);
    for (int step = 1; step < width(); step *= 2) {
        const auto source = hn::IndicesFromVec(lanes, hn::Max(all(0), Sub(index, all(step))));
        values = Add(
            values, hn::IfThenZeroElse(Lt(index, all(step)), hn::TableLookupLanes(values, source)));
    }
    return values;
}

HWY_INLINE Lane gainOfSwap(const Columns& columns, int first, int last) {
    const Vector shift = all(columns.duration[last] - columns.duration[first]);
    Vector between = all(0);
    for (int at = first + 1; at < last; at += width()) {
        const Vector shifted = changeOfEach(columns, at, Add(load(columns.start, at + 1), shift));
        between = Add(between, hn::IfThenElseZero(hn::FirstN(lanes, last - at), shifted));
    }
    const Vector ends =
        Add(changeOfOne(columns, first, all(columns.start[last + 1])),
            changeOfOne(columns, last, all(columns.start[first] + columns.duration[last])));
    return columns.gain[first] + hn::GetLane(Add(ends, hn::SumOfLanes(lanes, between)));
}

struct Lowest {
    Lane forward = 0;
    Lane backward = 0;
    Lane leastSwap = 0;
    /// The scan goes from the left, so `Columns::backward` lacks this: the delay of all its jobs.
    Lane allDelayed = 0;
};

HWY_INLINE Lowest priceMoves(Columns& columns, int first, int last) {
    const Vector duration = all(columns.duration[last]);
    const Vector end = all(columns.start[last + 1]);
    const Vector lateWeight = all(columns.lateWeightBefore[last]);
    const Vector never = all(std::numeric_limits<Lane>::max());
    const auto lastLane = hn::IndicesFromVec(lanes, all(width() - 1));
    Vector lowestForward = never;
    Vector lowestBackward = never;
    Vector lowestSwap = never;
    Vector delayedBefore = all(0);
    for (int at = first; at < last; at += width()) {
        const auto inRange = hn::FirstN(lanes, last - at);
        const Vector gain = load(columns.gain, at);
        const Vector goesLast = changeOfEach(columns, at, end);
        const Vector comesFirst =
            changeOfOne(columns, last, Add(load(columns.start, at), duration));
        const Vector overtakes = changeOfOne(columns, last, Sub(end, load(columns.duration, at)));
        const Vector passed = Add(load(columns.passed, at), hn::IfThenElseZero(inRange, overtakes));
        const Vector delayed = hn::IfThenElseZero(
            inRange, changeOfEach(columns, at, Add(load(columns.start, at + 1), duration)));
        const Vector delayedSoFar = runningSums(delayed);
        const Vector between = Mul(Sub(duration, load(columns.duration, at)),
                                   Sub(lateWeight, load(columns.lateWeightBefore, at + 1)));
        const Vector delayedAhead = Add(Sub(delayedSoFar, delayed), delayedBefore);

        const Vector forward = hn::IfThenElse(inRange, Add(Add(gain, goesLast), passed), never);
        const Vector backward =
            hn::IfThenElse(inRange, Sub(Add(gain, comesFirst), delayedAhead), never);
        const Vector swap =
            hn::IfThenElse(inRange, Add(Add(gain, goesLast), Add(comesFirst, between)), never);
        delayedBefore = Add(delayedBefore, hn::TableLookupLanes(delayedSoFar, lastLane));
        store(passed, columns.passed, at);
        store(forward, columns.forward, at);
        store(backward, columns.backward, at);
        store(swap, columns.leastSwap, at);
        lowestForward = hn::Min(lowestForward, forward);
        lowestBackward = hn::Min(lowestBackward, backward);
        lowestSwap = hn::Min(lowestSwap, swap);
    }
    return {hn::GetLane(hn::MinOfLanes(lanes, lowestForward)),
            hn::GetLane(hn::MinOfLanes(lanes, lowestBackward)),
            hn::GetLane(hn::MinOfLanes(lanes, lowestSwap)), hn::GetLane(delayedBefore)};
}

/// The first position from `from` on whose value is below `bar`; not before `last` if none is.
HWY_INLINE int firstBelow(const std::vector<Lane>& column, int from, int last, Lane bar) {
    for (; from < last; from += width()) {
        if (const auto lane = hn::FindFirstTrue(lanes, Lt(load(column, from), all(bar)));
            lane >= 0) {
            return from + static_cast<int>(lane);
        }
    }
    return last;
}

void scanLanes(Columns& columns, int first, int last, DynasearchStep<Lane>& best) {
    using Kind = PermutationMove::Kind;
    const Lowest lowest = priceMoves(columns, first, last);
    if (lowest.forward < best.gain) {
        best = {lowest.forward,
                {Kind::Insert, firstBelow(columns.forward, first, last, lowest.forward + 1), last}};
    }
    if (lowest.backward + lowest.allDelayed < best.gain) {
        best = {
            lowest.backward + lowest.allDelayed,
            {Kind::Insert, last, firstBelow(columns.backward, first, last, lowest.backward + 1)}};
    }
    for (int at = first; lowest.leastSwap < best.gain; ++at) {
        at = firstBelow(columns.leastSwap, at, last, best.gain);
        if (at >= last) {
            break;
        }
        if (const Lane gain = gainOfSwap(columns, at, last); gain < best.gain) {
            best = {gain, {Kind::Swap, at, last}};
        }
    }
}

} // namespace tabuscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tabuscope {

HWY_EXPORT(scanLanes);

DynasearchStep<std::int32_t> scanVector(DynasearchColumns<std::int32_t>& columns, int first,
                                        int last) {
    DynasearchStep<std::int32_t> best{columns.gain[last], {}};
    HWY_DYNAMIC_DISPATCH(scanLanes)(columns, first, last, best);
    return best;
}

} // namespace tabuscope
#endif
