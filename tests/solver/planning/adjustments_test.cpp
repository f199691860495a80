#include "solver/formats/results/read_plan.h"
#include "solver/formats/results/result_csv.h"
#include "solver/model/validation.h"
#include "solver/planning/adjustments.h"
#include "solver/planning/new_order.h"
#include "solver/planning/repair.h"
#include "solver/solve.h"
#include "tests/solver/planning/shops.h"

namespace tabuscope::test {
namespace {

Instance twoJobs(int firstDuration = 4) {
    return shopIn(fmt::format(R"("jobs": [
        {{"name": "A", "operations": [{{"on": {{"Saw": {}}}}}, {{"on": {{"Mill": 2}}}}]}},
        {{"name": "B", "operations": [{{"on": {{"Saw": 4}}}}, {{"on": {{"Mill": 2}}}}]}}])",
                              firstDuration));
}

class Adjusting : public testing::Test {
protected:
    Adjusted at(Time now) const { return settled(withNow(instance, plan, {now, 0})); }

    const Instance instance = twoJobs();
    /// Saw: A 0-4, B 4-8. Mill: A 4-6, B 8-10.
    const WorkPlan plan = planOf(instance, scheduleOf(instance, Sequence{0, 1, 2, 3}));
};

TEST(Replanning, MovingNowOrPinningChangesNoTime) {
    Random random(5);
    for (int round = 0; round < 500; ++round) {
        const auto [instance, schedule] = randomPlannedShop(random);
        const Decimal now{instance.data().now + random.between(0, 25), 0};
        const WorkPlan plan = planOf(instance, schedule);
        const WorkPlan read =
            parsePlan(instance, scheduleCsv(instance, schedule), "plan").made.plan;
        for (const Adjusted& adjusted :
             {withNow(instance, plan, now), withNow(instance, read, now),
              withPin(instance, plan, random.below(instance.operationCount()))}) {
            ASSERT_EQ(repaired(adjusted).starts, schedule.starts) << round;
            ASSERT_EQ(repaired(adjusted).orders, schedule.orders) << round;
            ASSERT_THAT(adjusted.notes, testing::IsEmpty()) << round;
        }
    }
}

TEST(Replanning, NeverMovesWhatHasBegunOrIsPinned) {
    Random random(6);
    int keptCount = 0;
    for (int round = 0; round < 200; ++round) {
        const auto [instance, schedule] = randomPlannedShop(random);
        const Time now = instance.data().now + random.between(0, 20);
        InstanceData data = instance.data();
        data.jobs.push_back({"Rush", {{0, 2}, {1, 3}}, 0, now, 20});
        const Adjusted adjusted = withNow(Instance(data), planOf(instance, schedule), {now, 0});
        const Result result =
            solve(adjusted.instance,
                  {.budget = {.iterations = 200}, .threads = 1, .initial = repaired(adjusted)});
        const std::vector<Time> setups = setupsOf(instance, schedule);
        for (OperationId id = 0; id < adjusted.instance.operationCount(); ++id) {
            // By the clock alone: the setup has begun if the working time from now on is too short
            // for it.
            const bool isOld = id < instance.operationCount();
            const MachineId machine = isOld ? asScheduled(instance, schedule, id).machine : 0;
            Time worked = 0;
            for (Time time = now; isOld && time < schedule.starts[id]; ++time) {
                worked += worksAt(instance.machine(machine), time) ? 1 : 0;
            }
            if (isOld &&
                (instance.isPinned(id) || schedule.starts[id] < now || worked < setups[id])) {
                ASSERT_EQ(result.schedule.starts[id], schedule.starts[id]) << round;
                ASSERT_EQ(asScheduled(adjusted.instance, result.schedule, id).machine, machine)
                    << round;
                ++keptCount;
            } else {
                ASSERT_GE(result.schedule.starts[id], now) << round;
            }
        }
    }
    EXPECT_GT(keptCount, 500);
}

TEST(Replanning, EveryAdjustmentGivesAFeasiblePlanOrARefusal) {
    Random random(7);
    int made = 0;
    for (int round = 0; round < 150; ++round) {
        const auto [first, schedule] = randomPlannedShop(random);
        Adjusted state{first, planOf(first, schedule)};
        for (int step = 0; step < 12; ++step) {
            const Instance& instance = state.instance;
            const WorkPlan& plan = state.plan;
            const OperationId id = random.below(instance.operationCount());
            const MachineId machine = instance.operation(id).machine;
            const Decimal time{random.between(0, 300), 1};
            const Decimal later{time.scaled + random.between(1, 60), 1};
            const std::array<std::function<Adjusted()>, 6> changes{
                [&] { return withNow(instance, plan, time); },
                [&] { return withPin(instance, plan, id); },
                [&] { return withoutPin(instance, plan, id); },
                [&] { return withPinAt(instance, plan, id, machine, time); },
                [&] { return withRealTimes(instance, plan, id, machine, time, later); },
                [&] { return withDowntime(instance, plan, machine, time, later); }};
            const int kind = random.below(std::ssize(changes));
            try {
                state = settled(changes[kind]());
                ++made;
            } catch (const InputError& refusal) {
                ASSERT_GE(kind, 3) << round << refusal.what();
                ASSERT_THAT(refusal.what(), testing::HasSubstr("cannot")) << round;
            }
            ASSERT_THAT(violationsOf(state.instance, repaired(state)), testing::IsEmpty()) << round;
        }
    }
    EXPECT_GT(made, 1200);
}

TEST_F(Adjusting, NowPinsWhatHasBegunAndTurningItBackFreesThat) {
    const Adjusted moved = withNow(instance, plan, {45, 1});
    EXPECT_EQ(timesIn(moved), "0-4 pinned, 4-6 pinned, 4-8 pinned, 8-10");
    EXPECT_EQ(withNow(moved.instance, plan, {0, 0}).instance, instance);
    EXPECT_THAT([&] { withNow(instance, plan, {-1, 0}); },
                failsWith("2027-01-03 23:00 is before the plan's start"));
}

TEST_F(Adjusting, ALongerOperationRunsOnUnlessTheNextHasBegun) {
    EXPECT_EQ(timesIn(withNow(twoJobs(7), plan, {3, 0})), "0-7 pinned, 7-9, 7-11, 11-13");
    const Adjusted over = withNow(twoJobs(7), plan, {5, 0});
    EXPECT_EQ(timesIn(over), "0-4 pinned, 4-6 pinned, 4-8 pinned, 8-10");
    EXPECT_THAT(over.notes, testing::ElementsAre(testing::StartsWith(
                                "A, step 1 is taken to have ended at Mon 4 Jan 04:00")));
}

TEST_F(Adjusting, RealTimesPushWhatWasOnlyAssumedAndCutWhatEndedSooner) {
    const Adjusted state = at(7);
    EXPECT_EQ(timesIn(withRealTimes(state.instance, state.plan, 0, 0, {0, 0}, Decimal{6, 0})),
              "0-6 pinned, 6-8 pinned, 6-10 pinned, 10-12");
    EXPECT_EQ(timesIn(withRealTimes(state.instance, state.plan, 0, 0, {0, 0}, Decimal{9, 0})),
              "0-9 pinned, 9-11, 9-13, 13-15");
    EXPECT_EQ(timesIn(withRealTimes(state.instance, state.plan, 2, 0, {3, 0}, {})),
              "0-3 pinned, 4-6 pinned, 3-7 pinned, 7-9");
    EXPECT_THAT([&] { withRealTimes(instance, plan, 0, 1, {0, 0}, {}); },
                failsWith("Mill cannot do A, step 1"));
}

TEST_F(Adjusting, ABreakdownPausesWhatRunsAndFreesAPinThatIsThenInTheWay) {
    const Adjusted state = settled(withPin(at(1).instance, plan, 2));
    const Adjusted down = withDowntime(state.instance, state.plan, 0, {2, 0}, {5, 0});
    EXPECT_EQ(timesIn(down), "0-7 pinned, 7-9, 7-11, 11-13");
    EXPECT_THAT(down.notes,
                testing::ElementsAre(
                    "B, step 1 is no longer pinned, as A, step 1 lasts until Mon 4 Jan 07:00."));
    EXPECT_EQ(withoutDowntime(down.instance, down.plan, 0, {2, 0}).instance, at(1).instance);
}

TEST_F(Adjusting, ADropPinsWhatMustPrecedeItAndMovesNoOtherPin) {
    EXPECT_EQ(timesIn(withPinAt(instance, plan, 1, 1, {9, 0})),
              "0-4 pinned, 9-11 pinned, 4-8, 11-13");
    EXPECT_THAT([&] { withPinAt(instance, plan, 1, 1, {3, 0}); },
                failsWith("before Mon 4 Jan 04:00: it waits for A, step 1"));
    const Adjusted state = at(1);
    EXPECT_THAT([&] { withPinAt(state.instance, plan, 2, 0, {1, 0}); },
                failsWith("A, step 1 is pinned and lasts until"));
}

} // namespace
} // namespace tabuscope::test
