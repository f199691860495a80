#include "solver/analysis/lower_bound.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

namespace tabuscope {

TEST(LowerBound, NeverExceedsTheOptimum) {
    Random random(5);
    for (int round = 0; round < 400; ++round) {
        const Instance instance =
            round % 2 == 0 ? test::randomShop(random, test::randomRecipe(random, 3, 3))
                           : test::randomSingleMachine(random, test::randomRecipe(random, 6, 1));
        for (const Objective objective : {Objective::Makespan, Objective::WeightedTardiness}) {
            ASSERT_LE(lowerBound(instance, objective),
                      test::optimumByEnumeration(instance, objective))
                << "round " << round;
        }
    }
}

TEST(LowerBound, SeesHeadsAndTailsOfAMachine) {
    // Machine 1 has 8 of work and no job is longer than 7, but it starts at 2 and leaves 1 to do.
    const Instance instance = test::shopOf({{{0, 2}, {1, 4}, {2, 1}}, {{3, 2}, {1, 4}, {4, 1}}});
    EXPECT_EQ(lowerBound(instance, Objective::Makespan), 11);
}

TEST(LowerBound, IsExactWhenEveryJobIsLate) {
    const Instance instance = test::singleMachineOf({{3, 1, 0}, {5, 4, 2}, {2, 2, 1}});
    EXPECT_EQ(lowerBound(instance, Objective::WeightedTardiness),
              test::optimumByEnumeration(instance, Objective::WeightedTardiness));
}

} // namespace tabuscope
