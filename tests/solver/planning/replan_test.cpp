#include "solver/model/validation.h"
#include "solver/planning/adjustments.h"
#include "solver/planning/new_order.h"
#include "solver/planning/proposals.h"
#include "tests/solver/planning/shops.h"
#include "tests/support/enumeration.h"
#include "tests/support/problems.h"

namespace tabuscope::test {
namespace {

constexpr Objective lateness = Objective::WeightedTardiness;

int movedBetween(const Instance& instance, const Schedule& before, const Schedule& after,
                 Time tolerance) {
    int moved = 0;
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        const bool stays = before.choiceOf(id) == after.choiceOf(id) &&
                           std::abs(before.starts[id] - after.starts[id]) <= tolerance;
        moved += stays ? 0 : 1;
    }
    return moved;
}

TEST(Replan, FindsTheLeastSumOfObjectiveAndMovesThatEnumerationDoes) {
    Random random(61);
    for (int round = 0; round < 60; ++round) {
        const Instance instance =
            randomRealShop(random, 3, 2, {Feature::Choices, Feature::Calendars, Feature::Waits});
        const Schedule old = scheduleOf(instance, randomRealSequence(random, instance));
        const Objective objective =
            random.coin() ? Objective::Makespan : Objective::TotalCompletion;
        const Cost cost = random.between(1, 4);
        const auto score = [&](const Schedule& schedule) {
            return measure(instance, schedule).value(objective) +
                   cost * movedBetween(instance, old, schedule, 1);
        };
        Cost least = Calendar::never;
        forEachSequence(instance, [&](const Sequence& sequence) {
            least = std::min(least, score(scheduleOf(instance, sequence)));
        });
        const WorkPlan plan = planOf(instance, old);
        const Result result =
            replan(instance, plan, {Decimal{cost, 0}, Decimal{1, 0}},
                   {.objective = objective, .budget = {.iterations = 3000}, .threads = 1});
        ASSERT_EQ(score(result.schedule), least) << round;
        ASSERT_EQ(movedSteps(instance, plan, result.schedule, Decimal{1, 0}),
                  movedBetween(instance, old, result.schedule, 1));
    }
}

TEST(Replan, KeepsTheMachinesAndTheOrderOfWhatIsFrozen) {
    Random random(62);
    int changed = 0;
    for (int round = 0; round < 150; ++round) {
        const auto [instance, old] = randomPlannedShop(random);
        const Time until = random.between(0, std::ranges::max(old.starts));
        const Schedule schedule =
            replan(instance, planOf(instance, old), {.freeze = Decimal{until, 0}},
                   {.objective = Objective::TotalCompletion,
                    .budget = {.iterations = 300},
                    .threads = 1})
                .schedule;
        const auto frozenIn = [&, &starts = old.starts](MachineOrders orders) {
            for (std::vector<OperationId>& order : orders) {
                std::erase_if(order, [&](OperationId id) { return starts[id] >= until; });
            }
            return orders;
        };
        ASSERT_EQ(frozenIn(schedule.orders), frozenIn(old.orders)) << round;
        changed += schedule == old ? 0 : 1;
    }
    EXPECT_GT(changed, 50);
}

TEST(Repair, ReadyWorkOvertakesWhatIsHeldUpEvenIfItIsFrozen) {
    const auto shopWith = [](int release) {
        return shopIn(fmt::format(R"("jobs": [
            {{"name": "A", "release": {}, "due": 30, "operations": [{{"on": {{"Saw": 4}}}}]}},
            {{"name": "B", "due": 8, "operations": [{{"on": {{"Saw": 4}}}}]}}])",
                                  release));
    };
    const WorkPlan plan = planOf(shopWith(0), scheduleOf(shopWith(0), Sequence{0, 1}));
    const Instance today = shopWith(20);
    using testing::ElementsAre;
    EXPECT_THAT(repair(today, plan, lateness).starts, ElementsAre(20, 0));
    EXPECT_THAT(repair(today, plan, lateness, {.stability = {.freeze = Decimal{9, 0}}}).starts,
                ElementsAre(20, 0));
    EXPECT_THAT(repair(today, plan, lateness, {.overtakes = false}).starts, ElementsAre(20, 24));
}

TEST(Repair, TakesAnotherMachineOnlyIfThatPaysForTheMove) {
    const Instance shop = shopIn(
        R"("jobs": [{"name": "A", "due": 4, "operations": [{"on": {"Saw": 4, "Mill": 4}}]}])");
    const Adjusted today =
        withDowntime(shop, planOf(shop, scheduleOf(shop, Sequence{0})), 0, {0, 0}, {3, 0});
    const auto startAtCost = [&](Cost cost) {
        return repair(today.instance, today.plan, lateness, {.stability = {Decimal{cost, 0}}})
            .starts[0];
    };
    EXPECT_EQ(startAtCost(2), 0);
    EXPECT_EQ(startAtCost(4), 3);
}

TEST(Repair, GivesTheSamePlanEveryTimeAndLeavesItAloneTheNextDay) {
    const Instance shop = factory(12);
    const Adjusted today = withDowntime(
        shop, planOf(shop, solve(shop, {.algorithm = "rule"}).schedule), 0, {0, 0}, {4000, 0});
    const Schedule first = repair(today.instance, today.plan, lateness);
    EXPECT_LT(
        measure(today.instance, first).weightedTardiness,
        measure(today.instance, repair(today.instance, today.plan, lateness, {.overtakes = false}))
            .weightedTardiness);
    EXPECT_EQ(repair(today.instance, today.plan, lateness), first);
    EXPECT_EQ(repair(today.instance, planOf(today.instance, first), lateness), first);
}

TEST(Quotes, AreFeasibleAndTheHarmlessOneDelaysNobody) {
    Random random(63);
    for (int round = 0; round < 60; ++round) {
        const auto [instance, schedule] =
            randomPlannedShop(random, Features::all().without({Feature::Unbroken}));
        const NewOrder rush{"Rush", {{0, {2, 0}}, {1, {0, 0}}, {0, {1, 0}}}, Decimal{5, 0}, {9, 0}};
        for (const Placing placing : {Placing::Soonest, Placing::Cheapest, Placing::Harmless}) {
            const Quote quote =
                quoteFor(instance, planOf(instance, schedule), lateness, rush, placing);
            const auto& [widened, plan, notes, imported] = quote.adjusted;
            const Schedule accepted = repair(widened, plan, lateness);
            ASSERT_THAT(violationsOf(widened, accepted), testing::IsEmpty()) << round;
            ASSERT_EQ(completionOf(widened, accepted, instance.jobCount()), quote.completion)
                << round;
            ASSERT_TRUE(placing != Placing::Harmless || quote.changes.shifts.empty() ||
                        quote.changes.shifts.front().delay() < 0)
                << round;
        }
    }
}

TEST(Proposals, EachMovesMoreThanTheOneBeforeAndIsBetter) {
    const Instance shop = fortyOrders();
    const Result present = solve(shop, {.algorithm = "rule", .parameters = {{"rule", "lpt"}}});
    std::vector<std::shared_ptr<const Result>> results;
    for (const SolveOptions& search : searchesForProposals(
             shop, {.budget = {.iterations = 15'000}, .threads = 1, .initial = present.schedule},
             {})) {
        results.push_back(std::make_shared<const Result>(solve(shop, search)));
    }
    const std::vector<Proposal> proposals = proposalsAmong(results, shop, present);
    ASSERT_GE(proposals.size(), 2);
    EXPECT_LT(proposals.front().movedSteps, proposals.back().movedSteps);
    EXPECT_LT(proposals.back().result->value(), proposals.front().result->value());
    EXPECT_LT(proposals.front().result->value(), present.value());
    EXPECT_THAT(proposalsAmong(results, shop, *proposals.back().result), testing::IsEmpty());
}

} // namespace
} // namespace tabuscope::test
