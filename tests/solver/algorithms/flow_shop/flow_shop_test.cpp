#include "solver/algorithms/flow_shop/reinsertion.h"
#include "solver/solve.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

#include <numeric>

namespace tabuscope {
namespace {

Time plainMakespan(const Instance& instance, std::span<const JobId> order) {
    std::vector<Time> free(instance.machineCount());
    Time end = 0;
    for (const JobId job : order) {
        end = 0;
        for (const Operation& step : instance.job(job).route) {
            end = free[step.machine] = std::max(end, free[step.machine]) + step.duration;
        }
    }
    return end;
}

Reinsertion byTryingEveryPlace(const Instance& instance, std::vector<JobId> order, int from) {
    std::rotate(order.begin(), order.begin() + from, order.begin() + from + 1);
    Reinsertion best{from, 0, plainMakespan(instance, order)};
    for (int to = 1; to < std::ssize(order); ++to) {
        std::swap(order[to - 1], order[to]);
        if (const Time makespan = plainMakespan(instance, order); makespan < best.makespan) {
            best = {from, to, makespan};
        }
    }
    return best;
}

TEST(FlowShop, VectorAndScalarPricesAgreeWithTryingEveryPlace) {
    Random random(71);
    // Each width of number, and both sides of the narrowest one's limit.
    constexpr std::array<Time, 6> longest{3, 99, 2500, 6000, 100'000'000, 1'000'000'000'000};
    for (int round = 0; round < 600; ++round) {
        const Instance instance = test::randomFlowShop(random, 1 + random.below(24),
                                                       1 + random.below(6), longest[round % 6]);
        std::vector<JobId> order(instance.jobCount());
        std::iota(order.begin(), order.end(), 0);
        random.shuffle(order);
        order.resize(1 + random.below(instance.jobCount()));
        std::vector<Reinsertion> expected(1 + random.below(ReinsertionPricer::batch));
        for (Reinsertion& move : expected) {
            move =
                byTryingEveryPlace(instance, order, random.below(static_cast<int>(order.size())));
        }
        std::vector<Reinsertion> fast(expected.size());
        std::ranges::transform(expected, fast.begin(),
                               [](const Reinsertion& move) { return Reinsertion{move.from}; });
        std::vector<Reinsertion> plain = fast;
        ReinsertionPricer(instance).price(order, fast);
        FlowTable<Time> table(instance);
        priceScalar(table, order, plain);
        ASSERT_EQ(fast, expected) << round;
        ASSERT_EQ(plain, expected) << round;
    }
}

TEST(FlowShop, NehIsNoWorseThanItsSlowTwinAndIteratedGreedyFindsTheBestOrder) {
    Random random(72);
    for (int round = 0; round < 60; ++round) {
        const Instance instance = test::randomFlowShop(random, 6, 4, 30);
        std::vector<JobId> jobs(instance.jobCount());
        std::iota(jobs.begin(), jobs.end(), 0);
        Time least = Calendar::never;
        do {
            least = std::min(least, plainMakespan(instance, jobs));
        } while (std::ranges::next_permutation(jobs).found);
        EXPECT_EQ(solve(instance, {.algorithm = "iterated-greedy", .budget = {.iterations = 300}})
                      .value(),
                  least)
            << round;

        std::ranges::stable_sort(jobs, std::greater(),
                                 [&](JobId job) { return instance.totalDuration(job); });
        std::vector<JobId> order;
        for (const JobId job : jobs) {
            order.push_back(job);
            const int to =
                byTryingEveryPlace(instance, order, static_cast<int>(order.size()) - 1).to;
            std::rotate(order.begin() + to, order.end() - 1, order.end());
        }
        const Result neh = solve(instance, {.algorithm = "neh"});
        EXPECT_TRUE(neh.isOptimal() ||
                    neh.trace.points().back().current.last == plainMakespan(instance, order))
            << round;
    }
}

} // namespace
} // namespace tabuscope
