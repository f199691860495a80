#include "solver/algorithms/automatic/general/job_reinsertion.h"
#include "solver/analysis/disjunctive_graph.h"
#include "solver/model/measures.h"
#include "tests/support/real_shops.h"

#include <gtest/gtest.h>

namespace tabuscope {
namespace {

TEST(StretchTable, AnswersAsItsCalendarDoesWithinAndBeyondItsStretches) {
    Random random(55);
    for (int round = 0; round < 300; ++round) {
        const Instance instance = test::randomRealShop(random, 2, 2, {Feature::Calendars});
        const Calendar& calendar = instance.calendar(random.below(instance.machineCount()));
        const StretchTable table(calendar, 1 + random.below(12));
        for (int tries = 0; tries < 200; ++tries) {
            const Time time = random.between(0, 150);
            const Time work = random.between(0, 20);
            const bool isUnbroken = work <= calendar.longestStretch() && random.coin();
            const Time setupFrom = random.between(0, 150);
            const Time setup = random.between(0, 4);
            ASSERT_EQ(table.runAfter(setupFrom, setup, time, work, isUnbroken),
                      calendar.firstRun(std::max(time, calendar.finish(setupFrom, setup)), work,
                                        isUnbroken));
            ASSERT_EQ(std::max<Time>(table.lastStart(time, work), -1),
                      std::max<Time>(calendar.lastStart(time, work), -1));
        }
    }
}

/// A random schedule that knows its value by plain recomputation too.
struct TwinnedOrders {
    TwinnedOrders(Random& random, int jobs)
        : instance(test::randomRealShop(random, jobs, 3)),
          run(instance, {.objective = Objective::WeightedCompletion}), goal(run),
          orders(instance, goal) {
        orders.assign(test::randomRealSequence(random, instance));
    }

    bool relocateAny(Random& random) {
        const OperationId operation = random.below(instance.operationCount());
        const OperationId previous = random.below(instance.operationCount());
        const std::optional<ChoiceId> choice =
            instance.choiceOn(operation, orders[previous].machine);
        return choice && !instance.isPinned(operation) && orders.relocate(*choice, previous);
    }

    /// Nothing if a pin has no room.
    std::optional<Cost> plainValue() {
        const DisjunctiveGraph graph(instance, scheduleOf(instance, orders.sequence()).orders);
        return graph.crowdedPin()
                   ? std::nullopt
                   : std::optional(measure(instance, graph.schedule()).weightedCompletion);
    }

    Instance instance;
    tabuscope::Run run;
    Goal goal;
    TimedOrders orders;
};

TEST(TimedOrders, RetimesAndUndoesSmallAndLargeMovesAsThePlainGraphDoes) {
    Random random(53);
    std::array<int, 2> kept{};
    for (int round = 0; round < 100; ++round) {
        TwinnedOrders twins(random, round % 25 == 0 ? 500 : 6);
        TimedOrders& orders = twins.orders;
        JobReinsertion reinsertion(twins.instance, twins.goal, orders, random);
        for (int tries = 0; tries < 60; ++tries) {
            const Cost before = orders.value();
            const Sequence sequence(orders.sequence().begin(), orders.sequence().end());
            const bool isLarge = random.below(3) == 0;
            bool isKept = false;
            if (isLarge ? reinsertion.draw() : twins.relocateAny(random)) {
                const bool isTimed = orders.retime();
                ASSERT_EQ(isTimed ? std::optional(orders.value()) : std::nullopt,
                          twins.plainValue())
                    << round;
                ASSERT_TRUE(!isTimed ||
                            before + static_cast<Cost>(orders.change().energy) == orders.value());
                isKept = isTimed && random.coin();
            }
            isKept ? orders.keep() : orders.undo();
            kept[isLarge ? 1 : 0] += isKept ? 1 : 0;
            ASSERT_TRUE(isKept || std::ranges::equal(orders.sequence(), sequence)) << round;
            ASSERT_TRUE(isSequenceOf(twins.instance, orders.sequence())) << round;
            ASSERT_EQ(twins.goal.valuation().valueOf(orders.completions(), 0), twins.plainValue())
                << round;
        }
    }
    EXPECT_GT(std::ranges::min(kept), 150);
}

TEST(TimedOrders, WithoutAMarginItGivesUpOnlyOnMovesThatPassTheLimit) {
    Random random(56);
    int givenUp = 0;
    for (int round = 0; round < 150; ++round) {
        TwinnedOrders twins(random, 10);
        const Cost before = twins.orders.value();
        for (int tries = 0; tries < 80; ++tries, twins.orders.undo()) {
            const Cost limit = random.between(0, 15);
            if (twins.relocateAny(random) && !twins.orders.retime(static_cast<double>(limit))) {
                const std::optional<Cost> value = twins.plainValue();
                ASSERT_TRUE(!value || *value > before + limit) << round;
                givenUp += value && *value != twins.orders.value() ? 1 : 0;
            }
        }
        ASSERT_EQ(twins.orders.value(), twins.plainValue());
    }
    EXPECT_GT(givenUp, 100);
}

} // namespace
} // namespace tabuscope
