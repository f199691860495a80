#include "solver/analysis/disjunctive_graph.h"
#include "solver/analysis/lower_bound.h"
#include "solver/instances/generators/flexible.h"
#include "solver/instances/samples/samples.h"
#include "solver/model/errors.h"
#include "solver/solve.h"
#include "tests/solver/allocations.h"
#include "tests/support/enumeration.h"
#include "tests/support/problems.h"
#include "tests/support/real_shops.h"

#include <gtest/gtest.h>

#include <set>

namespace tabuscope {
namespace {

using TwoValues = std::pair<Cost, Cost>;

std::vector<test::TickedSchedule> allTickedSchedules(const Instance& instance) {
    std::vector<test::TickedSchedule> all;
    test::forEachSequence(instance, [&](const Sequence& sequence) {
        if (std::optional<test::TickedSchedule> ticked = test::tickThrough(instance, sequence)) {
            all.push_back(std::move(*ticked));
        }
    });
    return all;
}

Objective randomObjective(Random& random) {
    return objectives[random.below(objectives.size())];
}

Objective randomSecondObjective(Random& random, Objective first) {
    const Objective second = randomObjective(random);
    return second == first ? Objective::TotalSetup : second;
}

/// Each feature or none of them, so that every method of `auto` has its turn.
Features randomFeatures(Random& random) {
    return std::array{Features(), Features{Feature::Choices}, Features::all(),
                      Features::all()}[random.below(4)];
}

} // namespace

TEST(RealShops, NoBoundExceedsAnOptimumAndAutoReachesBothObjectives) {
    Random random(51);
    for (int round = 0; round < 200; ++round) {
        SCOPED_TRACE(round);
        const Instance instance = test::randomRealShop(random, 3, 2, randomFeatures(random));
        const std::vector<test::TickedSchedule> all = allTickedSchedules(instance);
        const auto optimumOf = [&](Objective first, Objective second) {
            std::set<TwoValues> values;
            for (const test::TickedSchedule& each : all) {
                values.emplace(each.value(instance, first), each.value(instance, second));
            }
            return *values.begin();
        };
        for (const Objective objective : objectives) {
            ASSERT_LE(lowerBound(instance, objective), optimumOf(objective, objective).first)
                << idOf(objective);
        }
        const Objective first = randomObjective(random);
        const Objective second = randomSecondObjective(random, first);
        const Result result = solve(
            instance,
            {.objective = first, .budget = {.iterations = 400}, .threads = 1, .then = second});
        ASSERT_EQ(TwoValues(result.value(), result.measures.value(second)),
                  optimumOf(first, second));
    }
}

// `solve` itself throws if a schedule is infeasible or its value is misreported.
TEST(RealShops, SearchesKeepTheRulesAndASecondObjectiveCostsNothing) {
    Random random(52);
    int improved = 0;
    for (int round = 0; round < 60; ++round) {
        SCOPED_TRACE(round);
        const Instance instance = test::randomRealShop(random, 9, 4, randomFeatures(random));
        const Objective first = randomObjective(random);
        const Objective second = randomSecondObjective(random, first);
        for (const std::string algorithm : {"auto", "rule"}) {
            // The first of two objectives has four fifths of the budget.
            const Result alone = solve(instance, {algorithm, first, {.iterations = 800}, 1, 1});
            const Result both =
                solve(instance, {algorithm, first, {.iterations = 1000}, 1, 1, {}, {}, second});
            const auto ticked = test::tickThrough(instance, sequenceOf(instance, both.schedule));
            ASSERT_EQ(ticked.value().value(instance, first), both.value());
            ASSERT_LE(both.value(), alone.value());
            ASSERT_LE(both.measures.value(second), alone.measures.value(second));
            improved += both.measures.value(second) < alone.measures.value(second) ? 1 : 0;
        }
    }
    EXPECT_GT(improved, 20);
}

TEST(RealShops, ASecondObjectiveIsRefusedWhereItMakesNoSense) {
    const Instance instance = sampleNamed("print-shop").make();
    EXPECT_THROW(solve(instance, {.then = Objective::Makespan}), UsageError);
    EXPECT_THROW(solve(instance, {.then = Objective::LateJobs}), UsageError);
    EXPECT_THROW(solve(instance, {.algorithm = "tsgw", .then = Objective::TotalCompletion}),
                 UsageError);
    EXPECT_THROW(solve(instance, {.objective = Objective::TotalSetup}), UsageError);
}

TEST(RealShops, SearchesAllocateNothingInTheirIterations) {
    for (const Instance& instance : {sampleNamed("workshop-week").make(),
                                     generate(flexibleGenerator(), {{"jobs", "40"}}, 1)}) {
        const auto allocationsIn = [&](std::int64_t iterations) {
            const std::int64_t before = test::allocationsSoFar().count;
            solve(instance, {.budget = {.iterations = iterations}, .threads = 1});
            return test::allocationsSoFar().count - before;
        };
        EXPECT_LE(allocationsIn(3000), allocationsIn(600));
    }
}

TEST(RealShopThreads, RepeatThemselvesUnderAnIterationBudget) {
    const Instance instance = sampleNamed("workshop-week").make();
    const SolveOptions options{
        .budget = {.iterations = 6000}, .threads = 2, .then = Objective::Makespan};
    EXPECT_EQ(solve(instance, options).schedule, solve(instance, options).schedule);
}

TEST(RealShops, FortyOrdersReachTheirUsualValueInFewIterations) {
    const Instance shop = test::fortyOrders();
    Cost sum = 0;
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
        sum += solve(shop, {.budget = {.iterations = 30'000}, .seed = seed, .threads = 1}).value();
    }
    // Without its large moves, the search misses this by far.
    EXPECT_LE(sum / 6, 11'500);
}

TEST(RealShops, AStepAtATimeTheSearchTellsWhichJobsItHasLifted) {
    const Instance shop = test::fortyOrders();
    RunControl control;
    control.setPace(1e9);
    control.pause();
    int lifts = 0;
    const Observer watch = [&](const Progress& progress) {
        const bool isMarked = progress.trace.points().back().events.contains(Event::Reinsertion);
        EXPECT_TRUE(isMarked || progress.liftedJobs.empty());
        lifts += progress.liftedJobs.empty() ? 0 : 1;
        control.step();
    };
    solve(shop, {.budget = {.iterations = 1000}, .threads = 1}, watch, &control);
    EXPECT_GT(lifts, 0);
}

TEST(RealShops, NoStepOfAFinishedPlanFitsAnEarlierGapForFree) {
    Random random(54);
    for (int round = 0; round < 60; ++round) {
        const Instance instance =
            test::randomRealShop(random, 7, 3, Features::all().without({Feature::Pins}));
        const Schedule plan =
            solve(instance, {.budget = {.iterations = 30}, .threads = 1}).schedule;
        for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
            for (int from = 1; from < std::ssize(plan.orders[machine]); ++from) {
                for (int to = 0; to < from; ++to) {
                    MachineOrders orders = plan.orders;
                    const auto first = orders[machine].begin();
                    std::rotate(first + to, first + from, first + from + 1);
                    const DisjunctiveGraph graph(instance, orders);
                    const OperationId moved = first[to];
                    ASSERT_FALSE(
                        graph.isAcyclic() && graph.schedule().starts[moved] < plan.starts[moved] &&
                        endOf(instance, graph.schedule(), moved) <= plan.starts[first[to + 1]] &&
                        std::ranges::equal(graph.schedule().starts, plan.starts, std::less_equal()))
                        << round << ": " << moved;
                }
            }
        }
    }
}

} // namespace tabuscope
