#include "solver/model/decimal.h"

#include <gtest/gtest.h>

namespace tabuscope {

TEST(Decimal, ReadsWithAsFewPlacesAsNeeded) {
    EXPECT_EQ(Decimal::parse("12"), (Decimal{12, 0}));
    EXPECT_EQ(Decimal::parse("-0.50"), (Decimal{-5, 1}));
    EXPECT_EQ(Decimal::parse("+3.000"), (Decimal{3, 0}));
    EXPECT_EQ(Decimal::parse(".25"), (Decimal{25, 2}));
    EXPECT_EQ(Decimal::parse("999999999999999999"), (Decimal{999'999'999'999'999'999, 0}));
}

TEST(Decimal, RefusesOtherText) {
    for (const char* text :
         {"", "-", ".", "1.2.3", "1e3", "1,5", " 1", "--1", "1000000000000000000"}) {
        EXPECT_EQ(Decimal::parse(text), std::nullopt) << text;
    }
}

TEST(Decimal, PrintsWithoutTrailingZeros) {
    EXPECT_EQ((Decimal{127500, 4}).toString(), "12.75");
    EXPECT_EQ((Decimal{-5, 3}).toString(), "-0.005");
    EXPECT_EQ((Decimal{1000, 2}).toString(), "10");
    EXPECT_EQ((Decimal{0, 2}).toString(), "0");
    EXPECT_EQ((Decimal{100, 0}).toString(), "100");
}

TEST(Decimal, ScalesDownwardAndNoticesOverflow) {
    EXPECT_EQ((Decimal{125, 2}).scaledTo(4), 12500);
    EXPECT_EQ((Decimal{129, 2}).scaledTo(1), 12);
    EXPECT_EQ((Decimal{-121, 2}).scaledTo(1), -13);
    EXPECT_EQ((Decimal{999'999'999'999'999'999, 0}).scaledTo(1), std::nullopt);
}

} // namespace tabuscope
