#include "solver/formats/results/read_plan.h"
#include "solver/formats/results/result_csv.h"
#include "solver/formats/results/result_json.h"
#include "solver/model/validation.h"
#include "solver/planning/adjustments.h"
#include "solver/planning/change_words.h"
#include "solver/planning/matching.h"
#include "solver/planning/new_order.h"
#include "solver/planning/repair.h"
#include "tests/solver/planning/shops.h"
#include "tests/support/enumeration.h"

#include <gmock/gmock.h>

namespace tabuscope::test {
namespace {

/// Each machine's order of the jobs that both have, by name and step.
std::vector<std::vector<std::string>>
ordersAmong(const Instance& instance, const Schedule& schedule, std::string_view leftOut) {
    std::vector<std::vector<std::string>> orders;
    for (const std::vector<OperationId>& order : schedule.orders) {
        orders.emplace_back();
        for (const OperationId id : order) {
            if (instance.job(instance.jobOf(id)).name != leftOut) {
                orders.back().push_back(describeOperation(instance, id));
            }
        }
    }
    return orders;
}

TEST(Repair, WithNothingChangedChangesNothing) {
    Random random(1);
    for (int round = 0; round < 400; ++round) {
        const auto [instance, schedule] = randomPlannedShop(random);
        const Result result =
            repairedResult(instance, planOf(instance, schedule), Objective::Makespan, 0);
        ASSERT_EQ(result.schedule, schedule) << round;
        for (const std::string& file :
             {resultJson(instance, result), scheduleCsv(instance, schedule)}) {
            const WorkPlan read = parsePlan(instance, file, "plan").made.plan;
            ASSERT_EQ(repair(instance, read, Objective::Makespan), schedule) << round << file;
            const PlanChanges changes = changesFrom(read, instance, schedule);
            ASSERT_TRUE(changes.moved.empty() && changes.shifts.empty() && changes.added.empty())
                << round;
        }
    }
}

TEST(Repair, FitsAnyPlanToAnyData) {
    Random random(2);
    for (int round = 0; round < 1000; ++round) {
        const auto [earlier, schedule] = randomPlannedShop(random);
        const Instance today = randomRealShop(random, 1 + random.below(6), 4);
        const Schedule repaired =
            repair(today, planOf(earlier, schedule), Objective::WeightedTardiness);
        ASSERT_THAT(violationsOf(today, repaired), testing::IsEmpty()) << round;
        ASSERT_TRUE(tickThrough(today, sequenceOf(today, repaired))) << round;
    }
}

TEST(Repair, WithoutOvertakingKeepsMachinesAndOrdersThroughCancellationsNewOrdersAndBreakdowns) {
    Random random(3);
    for (int round = 0; round < 300; ++round) {
        const auto [instance, schedule] =
            randomPlannedShop(random, Features::all().without({Feature::Pins}));
        const WorkPlan plan = planOf(instance, schedule);
        const auto ordersAfter = [&](const Instance& changed, std::string_view leftOut) {
            return ordersAmong(
                changed, repair(changed, plan, Objective::WeightedTardiness, {.overtakes = false}),
                leftOut);
        };
        const auto before = ordersAmong(instance, schedule, "");
        ASSERT_EQ(ordersAfter(withoutJob(instance, plan, 1).instance, ""),
                  ordersAmong(instance, schedule, "J2"));
        ASSERT_EQ(ordersAfter(withDowntime(instance, plan, 0, {2, 0}, {95, 1}).instance, ""),
                  before);
        const NewOrder rush{"Rush", {{0, {2, 0}}, {1, {0, 0}}, {0, {1, 0}}}, Decimal{5, 0}, {9, 0}};
        if (!instance.has(Feature::Unbroken)) {
            ASSERT_EQ(ordersAfter(withOrder(instance, rush), "Rush"), before) << round;
        }
    }
}

TEST(Repair, PutsANewOperationWhereEnumerationFindsItCheapest) {
    Random random(4);
    for (int round = 0; round < 150; ++round) {
        const Instance earlier =
            randomRealShop(random, 3, 2, {Feature::Choices, Feature::Calendars, Feature::Waits});
        const Schedule schedule = scheduleOf(earlier, randomRealSequence(random, earlier));
        const Instance today = withOrder(
            earlier,
            {"Rush", {{0, {random.between(1, 4), 0}}}, Decimal{random.between(1, 15), 0}, {3, 0}});
        const Objective objective = objectives[random.below(std::ssize(objectives))];
        const auto before = ordersAmong(earlier, schedule, "");
        Cost least = Calendar::never;
        forEachSequence(today, [&](const Sequence& sequence) {
            if (ordersAmong(today, scheduleOf(today, sequence), "Rush") == before) {
                least = std::min(least, valueOf(today, objective, sequence));
            }
        });
        ASSERT_EQ(measure(today,
                          repair(today, planOf(earlier, schedule), objective, {.overtakes = false}))
                      .value(objective),
                  least)
            << round;
    }
}

TEST(Repair, AQuoteCanSpareTheOthersOrComeFirst) {
    // Saw: A 0-4, B 4-8. Mill: A 4-6, B 8-10.
    const Instance instance = shopIn(R"("jobs": [
        {"name": "A", "due": 6, "operations": [{"on": {"Saw": 4}}, {"on": {"Mill": 2}}]},
        {"name": "B", "due": 20, "operations": [{"on": {"Saw": 4}}, {"on": {"Mill": 2}}]}])");
    const WorkPlan plan = planOf(instance, scheduleOf(instance, Sequence{0, 1, 2, 3}));
    const NewOrder order{"C", {{0, {15, 1}}, {1, {1, 0}}}, Decimal{7, 0}};
    const auto answer = [&](Placing placing) {
        const Quote quote = quoteFor(instance, plan, Objective::WeightedTardiness, order, placing);
        std::string text = quote.adjusted.instance.units().time(quote.completion).toString();
        for (const PlanChanges::Shift& shift : quote.changes.shifts) {
            text += "; " + shiftText(quote.changes, quote.adjusted.instance, shift);
        }
        return text;
    };
    EXPECT_EQ(answer(Placing::Harmless), "11");
    EXPECT_EQ(answer(Placing::Cheapest), "7; B: 1 h 30 min later, done Mon 4 Jan 11:30, on time");
    EXPECT_EQ(answer(Placing::Soonest),
              "2.5; A: 1 h 30 min later, done Mon 4 Jan 07:30, 1 h 30 min late; "
              "B: 1 h 30 min later, done Mon 4 Jan 11:30, on time");
    EXPECT_THAT([&] { withOrder(instance, {"A", order.steps}); }, failsWith("called A already"));
}

TEST(Repair, FollowsARouteThatHasLostItsFirstStepAndAJobThatWasRenamed) {
    const Instance earlier = shopIn(R"("jobs": [
        {"name": "A", "operations": [{"on": {"Saw": 4}}, {"on": {"Mill": 2}}]},
        {"name": "B", "operations": [{"on": {"Mill": 1}}]}])");
    WorkPlan plan = planOf(earlier, scheduleOf(earlier, Sequence{0, 1, 2}));
    const Instance today = shopIn(R"("jobs": [{"name": "A", "operations": [{"on": {"Mill": 2}}]},
                                              {"name": "Bé", "operations": [{"on": {"Mill": 1}}]}])");
    EXPECT_EQ(match(today, plan, 0).steps[0]->start, 4);
    EXPECT_THAT(match(today, plan, 0).dropped, testing::ElementsAre("B"));
    followRenaming(plan, today);
    // Put in anew, the shorter job would come first.
    EXPECT_THAT(repair(today, plan, Objective::TotalCompletion).starts, testing::ElementsAre(0, 2));
}

} // namespace
} // namespace tabuscope::test
