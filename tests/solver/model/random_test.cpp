#include "solver/model/portable_math.h"
#include "solver/model/random.h"

#include <gtest/gtest.h>

#include <map>

namespace tabuscope {

TEST(Random, ShufflesEvenly) {
    Random random(1);
    std::map<std::array<int, 3>, int> counts;
    for (int round = 0; round < 6000; ++round) {
        std::array items{0, 1, 2};
        random.shuffle(items);
        ++counts[items];
    }
    ASSERT_EQ(counts.size(), 6);
    for (const auto& [order, count] : counts) {
        EXPECT_NEAR(count, 1000, 100);
    }
}

TEST(PortableMath, AgreesWithTheStandardLibrary) {
    Random random(1);
    for (int round = 0; round < 1000; ++round) {
        const double x = 100 * random.fraction() - 50;
        EXPECT_NEAR(portable::exp(x) / std::exp(x), 1, 1e-13);
        EXPECT_NEAR(portable::log(std::exp(x)), x, 1e-13);
    }
    EXPECT_EQ(portable::exp(-1e9), 0);
}

} // namespace tabuscope
