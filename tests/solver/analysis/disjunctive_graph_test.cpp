#include "solver/analysis/disjunctive_graph.h"
#include "solver/model/measures.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

namespace tabuscope {
namespace {

bool waitsFor(const Instance& instance, const MachineOrders& orders, OperationId operation,
              OperationId before) {
    return instance.jobPredecessor(operation) == before ||
           !std::ranges::search(orders[instance.operation(operation).machine],
                                std::array{before, operation})
                .empty();
}

} // namespace

TEST(DisjunctiveGraph, FindsPathAndBlocksOfASmallShop) {
    const Instance instance = test::shopOf({{{0, 3}, {1, 2}}, {{0, 2}, {1, 4}}, {{1, 1}}});
    const DisjunctiveGraph graph(instance, {{0, 2}, {1, 3, 4}});
    EXPECT_EQ(graph.makespan(), 10);
    EXPECT_EQ(graph.tail(2), 7);
    const std::vector<OperationId> path = graph.criticalPathTo(4);
    EXPECT_THAT(path, testing::ElementsAre(0, 1, 3, 4));
    EXPECT_THAT(graph.blocksOf(path),
                testing::ElementsAre(Block{.operations = {0}}, Block{.operations = {1, 3, 4}}));
}

TEST(DisjunctiveGraph, TimesAgreeWithSimulation) {
    Random random(2);
    for (int round = 0; round < 300; ++round) {
        const Instance instance = test::randomShop(random, test::randomRecipe(random, 6, 4));
        const Schedule schedule = scheduleOf(instance, test::randomSequence(random, instance));
        const DisjunctiveGraph graph(instance, schedule.orders);
        ASSERT_TRUE(graph.isAcyclic());
        ASSERT_EQ(graph.schedule(), schedule);
        ASSERT_EQ(scheduleOf(instance, graph.topologicalOrder()), schedule);
    }
}

TEST(DisjunctiveGraph, GivesARealCycleForInfeasibleOrders) {
    Random random(3);
    int cycles = 0;
    for (int round = 0; round < 300; ++round) {
        const Instance instance = test::randomShop(random, test::randomRecipe(random, 4, 4));
        MachineOrders orders = scheduleOf(instance, test::randomSequence(random, instance)).orders;
        random.shuffle(orders[0]);
        const DisjunctiveGraph graph(instance, orders);
        const std::vector<OperationId>& cycle = graph.cycle();
        for (std::size_t at = 0; at < cycle.size(); ++at) {
            ASSERT_TRUE(waitsFor(instance, orders, cycle[(at + 1) % cycle.size()], cycle[at]));
        }
        if (graph.isAcyclic()) {
            ASSERT_EQ(scheduleOf(instance, graph.topologicalOrder()).orders, orders);
        }
        cycles += graph.isAcyclic() ? 0 : 1;
    }
    EXPECT_GT(cycles, 20);
}

TEST(Analysis, SlackIsExactlyWhatAnOperationCanLose) {
    Random random(4);
    for (int round = 0; round < 300; ++round) {
        const Instance instance = test::randomShop(random, test::randomRecipe(random, 5, 3));
        const Sequence sequence = test::randomSequence(random, instance);
        const ScheduleAnalysis analysis =
            analyse(instance, scheduleOf(instance, sequence), Objective::Makespan);
        const OperationId delayed = random.below(instance.operationCount());
        const auto makespanWithDelay = [&](Time delay) {
            InstanceData data = instance.data();
            data.jobs[instance.jobOf(delayed)].route[instance.stepOf(delayed)].duration += delay;
            return valueOf(Instance(data), Objective::Makespan, sequence);
        };
        ASSERT_EQ(makespanWithDelay(analysis.slack[delayed]), makespanWithDelay(0));
        ASSERT_GT(makespanWithDelay(analysis.slack[delayed] + 1), makespanWithDelay(0));
        for (const OperationId critical : analysis.criticalPath) {
            ASSERT_EQ(analysis.slack[critical], 0);
        }
    }
}

TEST(Analysis, OverlappingRunsAreCutFromTheLeft) {
    const Instance instance = test::singleMachineOf({{10, 3, 5}, {4, 3, 2}, {2, 4, 3}});
    EXPECT_THAT(
        analyse(instance, scheduleOf(instance, Sequence{0, 1, 2}), Objective::WeightedTardiness)
            .blocks,
        testing::ElementsAre(Block{BlockKind::Tardy, {0, 1}}, Block{BlockKind::Tardy, {2}}));
}

TEST(Analysis, TardinessFollowsTheCostliestJobOrTheChosenOne) {
    InstanceData data = test::shopOf({{{0, 3}, {1, 2}}, {{1, 1}, {0, 9}}}).data();
    data.jobs[0].due = 1;
    data.jobs[1].due = 11;
    const Instance instance(data);
    const Schedule schedule = scheduleOf(instance, Sequence{0, 2, 1, 3});
    EXPECT_THAT(analyse(instance, schedule, Objective::WeightedTardiness).criticalPath,
                testing::ElementsAre(0, 1));
    EXPECT_THAT(analyse(instance, schedule, Objective::WeightedTardiness, 1).criticalPath,
                testing::ElementsAre(0, 3));
}

} // namespace tabuscope
