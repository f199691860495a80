#include "solver/model/random.h"
#include "solver/search/trace.h"
#include "tests/solver/allocations.h"

#include <gtest/gtest.h>

namespace tabuscope {
namespace {

TracePoint pointAt(std::int64_t iteration, Cost value) {
    return {iteration, 0, Extent<Cost>::of(value), 0, {}, {}};
}

} // namespace

TEST(Trace, KeepsEveryIterationUpToItsCapacity) {
    Trace trace;
    for (int iteration = 0; iteration <= Trace::capacity; ++iteration) {
        trace.record(pointAt(iteration, iteration));
    }
    EXPECT_EQ(trace.points().size(), Trace::capacity + 1);
    EXPECT_EQ(trace.bucketWidth(), 1);
}

TEST(Trace, BucketsKeepTheirExtremesAndACopyKeepsUp) {
    Random random(6);
    Trace trace;
    Trace copy;
    std::vector<Cost> values;
    for (int iteration = 0; iteration < 450'001; ++iteration) {
        trace.record(pointAt(iteration, values.emplace_back(random.below(1000))));
        if (iteration % 3 == 0) {
            trace.record(Improvement{iteration, 0, -iteration});
        }
        if (iteration % 30'011 == 0) {
            copy.catchUpWith(trace);
            ASSERT_TRUE(copy == trace);
        }
    }
    auto begin = values.begin();
    for (const TracePoint& point : trace.points()) {
        const auto end = values.begin() + point.iteration + 1;
        const auto [lowest, highest] = std::minmax_element(begin, end);
        ASSERT_LE(end - begin, trace.bucketWidth());
        ASSERT_EQ(point.current, (Extent<Cost>{end[-1], *lowest, *highest}));
        begin = end;
    }
    EXPECT_EQ(begin, values.end());
    EXPECT_EQ(trace.improvements().back().iteration, 450'000);
}

TEST(Trace, TakesTenMillionIterationsWithoutAllocating) {
    Trace trace;
    trace.reserve();
    const std::int64_t before = test::allocationsSoFar().count;
    for (int iteration = 0; iteration <= 10'000'000; ++iteration) {
        trace.record(pointAt(iteration, iteration));
    }
    EXPECT_EQ(test::allocationsSoFar().count, before);
    EXPECT_EQ(trace.points().back().iteration, 10'000'000);
}

} // namespace tabuscope
