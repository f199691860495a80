#include "solver/model/cancellation_poll.h"
#include "solver/model/random.h"

#include <gtest/gtest.h>

#include <numeric>
#include <vector>

namespace tabuscope {

TEST(CancellationPoll, AsksOnlyAfterEnoughWorkAndThenKeepsItsAnswer) {
    int asks = 0;
    CancellationPoll poll([&] { return ++asks == 2; });
    EXPECT_FALSE(poll.givesUpAfter(CancellationPoll::workBetweenAsks - 1));
    EXPECT_EQ(asks, 0);
    EXPECT_FALSE(poll.givesUpAfter(1));
    EXPECT_TRUE(poll.givesUpAfter(CancellationPoll::workBetweenAsks));
    EXPECT_TRUE(poll.givesUpAfter(0));
    EXPECT_EQ(asks, 2);
}

TEST(CancellationPoll, WatchesALongSortPieceByPiece) {
    std::vector<int> sorted(70'001);
    std::iota(sorted.begin(), sorted.end(), 0);
    std::vector<int> items = sorted;
    Random(1).shuffle(items);
    CancellationPoll impatient([asks = 0]() mutable { return ++asks == 3; });
    EXPECT_FALSE(sortCancellably(std::span(items), impatient, std::less{}));
    EXPECT_NE(items, sorted);
    CancellationPoll patient;
    EXPECT_TRUE(sortCancellably(std::span(items), patient, std::less{}));
    EXPECT_EQ(items, sorted);
}

} // namespace tabuscope
