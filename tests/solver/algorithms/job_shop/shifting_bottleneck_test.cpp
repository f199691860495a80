#include "solver/algorithms/job_shop/one_machine_problem.h"
#include "solver/instances/samples/samples.h"
#include "solver/model/random.h"
#include "solver/solve.h"

#include <gtest/gtest.h>

#include <set>

namespace tabuscope {

TEST(ShiftingBottleneck, CarliersMethodAgreesWithEnumeration) {
    Random random(73);
    for (int round = 0; round < 1000; ++round) {
        std::vector<HeadAndTail> tasks(1 + random.below(6));
        for (HeadAndTail& task : tasks) {
            task = {random.between(0, 20), random.between(0, 9), random.between(0, 20)};
        }
        const auto lengthOf = [&](const std::vector<int>& order) {
            Time now = 0;
            Time length = 0;
            for (const int task : order) {
                now = std::max(now, tasks[task].head) + tasks[task].duration;
                length = std::max(length, now + tasks[task].tail);
            }
            return length;
        };
        auto [order, length] = bestOrderOf(tasks, 100'000);
        ASSERT_EQ(lengthOf(order), length) << round;
        std::ranges::sort(order);
        do {
            ASSERT_GE(lengthOf(order), length) << round;
        } while (std::ranges::next_permutation(order).found);
    }
}

TEST(ShiftingBottleneck, FixesEachMachineInAStepOfItsOwnAndBeatsTheRules) {
    const Instance shop = sampleNamed("ta01").make();
    const Result result = solve(shop, {.algorithm = "shifting-bottleneck"});
    std::set<std::string> machines;
    for (const Phase& phase : result.trace.phases()) {
        machines.insert(phase.name);
    }
    EXPECT_EQ(result.iterations, shop.machineCount());
    EXPECT_EQ(std::ssize(machines), shop.machineCount());
    EXPECT_LT(result.value(), solve(shop, {.algorithm = "rule"}).value());
}

} // namespace tabuscope
