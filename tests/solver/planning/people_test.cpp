#include "solver/formats/instance/instance_json.h"
#include "solver/formats/project/project.h"
#include "solver/formats/results/read_plan.h"
#include "solver/formats/results/result_csv.h"
#include "solver/formats/results/result_json.h"
#include "solver/formats/tables/instance_sheets.h"
#include "solver/formats/tables/read_tables.h"
#include "solver/instances/samples/samples.h"
#include "solver/model/staffing.h"
#include "solver/model/validation.h"
#include "solver/model/workforce.h"
#include "solver/planning/account_words.h"
#include "solver/planning/adjustments.h"
#include "solver/planning/load.h"
#include "solver/planning/quantities.h"
#include "solver/planning/replan.h"
#include "solver/planning/time_account.h"
#include "solver/planning/update.h"
#include "solver/planning/what_if.h"
#include "solver/planning/work_lists.h"
#include "solver/solve.h"
#include "tests/solver/planning/shops.h"
#include "tests/support/staffed_shops.h"
#include "tests/support/tables.h"

#include <fmt/ranges.h>

namespace tabuscope::test {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Result briefly(const Instance& instance, Objective objective = Objective::Makespan,
               std::int64_t iterations = 300) {
    return solve(instance,
                 {.objective = objective, .budget = {.iterations = iterations}, .threads = 1});
}

/// "Ann 6-14, Bob 14-16".
std::string stintsIn(const Instance& instance, const Schedule& schedule, OperationId id) {
    std::vector<std::string> stints;
    for (const auto& [need, resource, times] : schedule.stintsOf(id)) {
        stints.push_back(fmt::format("{} {}-{}", instance.resource(resource).name,
                                     instance.units().time(times.begin).toString(),
                                     instance.units().time(times.end).toString()));
    }
    std::ranges::sort(stints);
    return fmt::format("{}", fmt::join(stints, ", "));
}

/// Gate takes 6 hours on the saw and Rail 4 on the mill. Ann can work both, and Bob comes at 8 for
/// the saw.
Instance shopOfAnnAndBob() {
    return shopIn(R"("resources": [{"name": "Ann"}, {"name": "Bob", "available_from": 8}], "jobs": [
        {"name": "Gate", "due": 6, "weight": 5, "operations": [{"on": {"Saw": 6}}]},
        {"name": "Rail", "due": 5, "operations": [{"on": {"Mill": 4}}]}])",
                  R"({"name": "Saw", "needs": [{"any": ["Ann", "Bob"]}]},
                     {"name": "Mill", "needs": [{"any": ["Ann"]}]})");
}

WorkPlan bestPlanOf(const Instance& instance) {
    return planOf(instance, briefly(instance, instance.defaultObjective()).schedule);
}

TEST(People, TheLateShiftFinishesWhatTheEarlyOneBegan) {
    const Instance instance = shopIn(R"("resources": [
        {"name": "Early", "shifts": {"period": 24, "open": [[6, 14]]}},
        {"name": "Late", "shifts": {"period": 24, "open": [[14, 22]]}, "extra": [[22, 23]]},
        {"name": "Chuck", "count": 2}], "jobs": [{"name": "Shaft", "operations": [
        {"on": {"Lathe": 17}, "needs": [{"any": ["Chuck"]}]}, {"on": {"Plater": 16}}]}])",
                                     R"({"name": "Lathe", "needs": [{"any": ["Early", "Late"]}]},
           {"name": "Plater", "unlimited": true, "shifts": {"period": 24, "open": [[8, 16]]}})");
    const Result result = briefly(instance);
    EXPECT_EQ(result.value(), 64);
    EXPECT_EQ(stintsIn(instance, result.schedule, 0), "Chuck 6-23, Early 6-14, Late 14-23");
}

TEST(People, EachObjectiveGetsASchedulePlayedRightByTheClock) {
    Random random(1);
    for (int round = 0; round < 1800; ++round) {
        const Instance instance = randomStaffedShop(random, 2 + round % 5);
        SCOPED_TRACE(instanceJson(instance));
        const auto objective = static_cast<Objective>(round % 7);
        const Result searched = briefly(instance, objective);
        const Result ruled = solve(instance, {.algorithm = "rule", .objective = objective});
        for (const Schedule& schedule :
             {searched.schedule, ruled.schedule,
              scheduleOf(instance, randomRealSequence(random, instance))}) {
            ASSERT_EQ(faultByTheClock(instance, schedule), "");
            ASSERT_THAT(violationsOf(instance, schedule), IsEmpty());
            for (const TimeAccount& account :
                 accountsOf(instance, schedule, instance.jobsInOrder())) {
                Time sum = 0;
                for (const TimeSpent& part : account.parts) {
                    sum += part.length;
                }
                ASSERT_EQ(sum, account.inShop.length());
            }
        }
        ASSERT_LE(searched.lowerBound, std::min(searched.value(), ruled.value()));
    }
}

TEST(People, TheCheckAgreesWithTheClockOnDamagedSchedules) {
    Random random(2);
    int refused = 0;
    for (int round = 0; round < 600; ++round) {
        const Instance instance = randomStaffedShop(random, 3);
        Schedule schedule = scheduleOf(instance, randomRealSequence(random, instance));
        std::vector<Stint>& stints =
            schedule.staffing[random.below(instance.operationCount())].with;
        if (stints.empty()) {
            continue;
        }
        Stint& stint = stints[random.below(static_cast<int>(stints.size()))];
        if (random.coin()) {
            stint.resource = random.below(instance.resourceCount());
        } else {
            ++stint.times.begin;
        }
        const bool isFaulty = !faultByTheClock(instance, schedule).empty();
        refused += isFaulty ? 1 : 0;
        ASSERT_TRUE(!isFaulty || !violationsOf(instance, schedule).empty())
            << instanceJson(instance);
    }
    EXPECT_GT(refused, 200);
}

TEST(People, TinyShopsLieBetweenTheBoundAndTheSearchAndMostAreSolved) {
    constexpr int rounds = 60;
    Random random(3);
    int solved = 0;
    for (int round = 0; round < rounds; ++round) {
        InstanceData data{.resources = {{.name = "Ann"}, {.name = "Bob"}}};
        data.resources[1].shifts =
            random.coin() ? std::optional(Shifts{6, {{1, 5}}}) : std::nullopt;
        for (int machine = 0; machine < 3; ++machine) {
            data.machines.push_back(
                {.needs = {random.coin() ? Need{{0, 1}} : Need{{random.below(2)}}}});
            data.jobs.push_back({.route = {{random.below(3), random.between(1, 4)},
                                           {random.below(3), random.between(1, 4)}}});
        }
        const Instance instance(std::move(data));
        const Time least = leastMakespanByTheClock(instance);
        const Result result = briefly(instance, Objective::Makespan, 3000);
        ASSERT_LE(result.lowerBound, least) << instanceJson(instance);
        ASSERT_GE(result.value(), least) << instanceJson(instance);
        solved += result.value() == least ? 1 : 0;
    }
    // People are chosen by the order of steps, so an optimum can be out of reach.
    EXPECT_GE(solved, rounds * 9 / 10);
}

TEST(People, OutlastEachFileAlsoOnTheSecondDay) {
    Random random(4);
    for (int round = 0; round < 150; ++round) {
        const Instance first = randomStaffedShop(random, 4);
        const Schedule planned = briefly(first, Objective::Makespan, 20).schedule;
        const Adjusted later =
            withNow(first, planOf(first, planned), {first.data().now + random.between(0, 15), 0});
        const Instance& instance = later.instance;
        SCOPED_TRACE(instanceJson(instance));
        const auto result = std::make_shared<const Result>(
            repairedResult(instance, later.plan, Objective::Makespan, 0));
        ASSERT_THAT(violationsOf(instance, result->schedule), IsEmpty());

        ASSERT_EQ(parseInput(instanceJson(instance), "shop.json").instances.front(), instance);
        const TableReading reading = readTables(sheetsOf(instance), {}, instance.name());
        ASSERT_TRUE(reading.instance) << describe(sheetsOf(instance), reading.faults.front());
        ASSERT_EQ(instanceJson(*reading.instance), instanceJson(instance));
        const auto shared = std::make_shared<const Instance>(instance);
        const Input saved = parseInput(
            projectJson({shared, {}, {}, {{"", shared, {}, result}}, {}, {}}), "shop.tabuscope");
        ASSERT_EQ(*saved.project->instance, instance);
        ASSERT_EQ(saved.project->runs.front().result->schedule, result->schedule);
        for (const std::string& text :
             {resultJson(instance, *result), scheduleCsv(instance, result->schedule)}) {
            const WorkPlan plan = parsePlan(instance, text, "plan").made.plan;
            ASSERT_EQ(movedSteps(instance, plan, result->schedule, Decimal()), 0);
        }
    }
}

TEST(People, ARepairLeavesAnUntouchedPlanAsItIsAndMendsAnAbsence) {
    Random random(5);
    for (int round = 0; round < 200; ++round) {
        const Instance instance = randomStaffedShop(random, 4);
        SCOPED_TRACE(instanceJson(instance));
        const Schedule schedule = briefly(instance, Objective::Makespan, 20).schedule;
        const WorkPlan plan = planOf(instance, schedule);
        ASSERT_EQ(repair(instance, plan, Objective::Makespan, {.overtakes = false}).starts,
                  schedule.starts);

        const Time now = instance.data().now + random.between(1, 12);
        const Adjusted later = settled(withNow(instance, plan, {now, 0}));
        const Adjusted away =
            withAbsence(later.instance, later.plan, random.below(instance.resourceCount()),
                        {now, 0}, {now + 9, 0});
        const Schedule mended = repaired(away);
        ASSERT_THAT(violationsOf(away.instance, mended), IsEmpty());
        for (OperationId id = 0; id < instance.operationCount(); ++id) {
            ASSERT_TRUE(schedule.starts[id] >= now || mended.starts[id] == schedule.starts[id]);
        }
    }
}

TEST(People, BadDataIsRefusedByName) {
    const auto shop = [](std::string_view resources) {
        return [resources] {
            shopIn(
                fmt::format(
                    R"("resources": [{}], "jobs": [{{"name": "Gate", "operations": [{{"on": {{"Saw": 6}}}}]}}])",
                    resources),
                R"({"name": "Saw", "shifts": {"period": 24, "open": [[6, 14]]},
                       "needs": [{"any": ["Zoë"]}]})");
        };
    };
    EXPECT_THAT(shop(R"({"name": "Ann"})"), failsWith("Zoë"));
    EXPECT_THAT(shop(R"({"name": "Zoë"}, {"name": "Zoë"})"), failsWith("Zoë"));
    EXPECT_THAT(shop(R"({"name": "Zoë", "count": 0})"), failsWith("count"));
    EXPECT_THAT(shop(R"({"name": "Zoë", "shifts": {"period": 24, "open": [[14, 22]]}})"),
                failsWith("job Gate, step 1 needs Zoë on Saw, but they are never there"));
}

TEST(People, AreNamedAsTheReasonAndHaveALoadAndAList) {
    const Instance instance = shopOfAnnAndBob();
    const Schedule schedule = briefly(instance, Objective::WeightedTardiness).schedule;
    const TimeAccount rail = accountsOf(instance, schedule, std::vector{1}).front();
    EXPECT_EQ(rail.total(TimeUse::Staff), 6);
    EXPECT_THAT(paragraphsOf(rail, instance, schedule), testing::Contains(HasSubstr("Ann")));
    const LoadTable::Row busiest = loadOf(instance, schedule).rows.front();
    EXPECT_EQ(busiest.workCentre, "Ann");
    EXPECT_EQ(busiest.total.busy, 10);
    const WorkList list = workListsOf(instance, schedule)[2];
    EXPECT_EQ(list.name, "Ann");
    EXPECT_THAT(list.items, ElementsAre(testing::Field(&WorkItem::times, Interval{0, 6}),
                                        testing::Field(&WorkItem::times, Interval{6, 10})));
}

TEST(People, AStepThatWaitedForSomeoneIsNotTakenForDoneLater) {
    const Instance instance = shopOfAnnAndBob();
    Adjusted state = settled(withNow(instance, bestPlanOf(instance), {2, 0}));
    state = settled(withAbsence(state.instance, state.plan, 0, {2, 0}, {20, 0}));
    EXPECT_EQ(timesIn(state), "0-12 pinned, 20-24");
    state = settled(withNow(state.instance, state.plan, {9, 0}));
    EXPECT_EQ(timesIn(state), "0-12 pinned, 20-24");
    EXPECT_EQ(stintsIn(state.instance, repaired(state), 0), "Bob 9-12");
}

TEST(People, AStepIsGivenOnlyToSomeoneWhoCanDoIt) {
    const Instance instance = shopOfAnnAndBob();
    const Adjusted given = withPinFor(instance, bestPlanOf(instance), 0, 1, {0, 0});
    EXPECT_EQ(stintsIn(given.instance, repaired(given), 0), "Bob 8-14");
    EXPECT_THAT([&] { withPinFor(instance, bestPlanOf(instance), 1, 1, {0, 0}); },
                failsWith("Bob"));
}

TEST(People, OutlastAFileOfOrdersWithTheirAbsences) {
    const Instance instance = shopOfAnnAndBob();
    const Adjusted away = settled(withAbsence(instance, bestPlanOf(instance), 0, {0, 0}, {3, 0}));
    const Input today = parseInput("Job,Machine,Duration (h)\nGate,Saw,6\nPost,Mill,1\n",
                                   "orders.csv", {.table = {.start = "2027-01-04 00:00"}});
    const Instance next = updated(previousPlanOf(away.instance, away.plan, &instance.data()),
                                  today.instances.front(), *today.coverage)
                              .adjusted.instance;
    EXPECT_EQ(next.data().resources, away.instance.data().resources);
    EXPECT_EQ(next.data().machines, instance.data().machines);
}

TEST(Pieces, TheRestGoesToAnotherMachineIfThisOneIsDown) {
    const Instance instance =
        shopIn(R"("jobs": [{"name": "Pins", "operations": [{"on": {"Saw": 13, "Mill": 26}}]}])");
    Adjusted state = settled(withNow(instance, bestPlanOf(instance), {5, 0}));
    state = settled(withDowntime(state.instance, state.plan, 0, {5, 0}, {50, 0}));
    state = settled(withProgress(state.instance, state.plan, 0, {45, 0}, {65, 0}));
    EXPECT_EQ(timesIn(state), "5-13");
    EXPECT_EQ(piecesLeftOf(state.instance, 0), (Decimal{20, 0}));
    // The next report counts against what was left.
    EXPECT_EQ(timesIn(withProgress(state.instance, state.plan, 0, {55, 0}, {65, 0})), "5-9 pinned");
}

TEST(WhatIf, FindsTheSaturdayThatSavesAnOrderAndNoGainWhereThereIsNone) {
    const Instance instance =
        shopIn(R"("now": 96, "jobs": [
        {"name": "Gate", "due": 168, "operations": [{"on": {"Saw": 8}}]},
        {"name": "Rail", "due": 168, "operations": [{"on": {"Saw": 6}}]}])",
               R"({"name": "Saw", "shifts": {"period": 168, "open": [[6, 14], [102, 110]]}})");
    const Schedule schedule = briefly(instance, Objective::WeightedTardiness).schedule;
    const WorkPlan plan = planOf(instance, schedule);
    const Finding unchanged = tryRemedy(instance, plan, nullptr, {.iterations = 200}).value();
    std::vector<std::string> gains;
    for (const Remedy& remedy : remediesFor(instance, schedule)) {
        Finding finding = tryRemedy(instance, plan, &remedy, {.iterations = 200}).value();
        compareWith(unchanged, finding);
        gains.push_back(fmt::format("{}: {}", remedy.title, finding.ordersSaved));
    }
    EXPECT_THAT(gains, ElementsAre("Saw works on Sat 9 Jan: 1",
                                   "Saw works two more hours a day for a week: 0",
                                   "One more machine like Saw: 1"));

    const Finding noisy{.kpis = {{.lateOrders = 5}, {.lateOrders = 3}}};
    Finding lucky{.kpis = {{.lateOrders = 3}, {.lateOrders = 2}}, .hoursSpent = 8};
    compareWith(noisy, lucky);
    EXPECT_GT(lucky.ordersSaved, 0);
    EXPECT_FALSE(lucky.isBeyondNoise);
}

/// "Saw: Ann or Bob + Jig for the setup; ...", or the first fault.
std::string needsIn(const Sheets& sheets) {
    const TableReading reading = readTables(sheets, {.start = "2027-01-04 00:00"}, "shop");
    if (!reading.instance) {
        return describe(sheets, reading.faults.front());
    }
    std::string text;
    for (OperationId id = 0; id < reading.instance->operationCount(); ++id) {
        const Operation& work = reading.instance->operation(id);
        text += fmt::format("{} {}", reading.instance->machine(work.machine).name,
                            reading.instance->units().time(work.duration).toString());
        for (const Need& need : reading.instance->needsOf(id)) {
            text += " + " + namesIn(reading.instance->data(), need.any) +
                    (need.isForSetupOnly ? " for the setup" : "");
        }
        text += "; ";
    }
    return text;
}

TEST(PeopleInTables, SkillsAreAListOrAMatrixInAnyLanguage) {
    const Sheet orders = sheetOf("Orders", "Job,Machine,Hours,Mould\nA,Saw,2,M7\nB,Mill,4,\n");
    const std::string both = "Saw 2 + Ann or Bob + M7; Mill 4 + Bob; ";
    EXPECT_EQ(needsIn({orders, sheetOf("Staff", "Name,Skills\nAnn,Saw\nBob,\"Saw, Mill\"\n")}),
              both);
    EXPECT_EQ(needsIn({orders, sheetOf("Mitarbeiter", "Name;Saw;Mill\nAnn;x;\nBob;x;x\n")}), both);
    EXPECT_EQ(
        needsIn({orders, sheetOf("Staff", "Name,Skills\nAnn,Saw\nBob,Mill\n"),
                 sheetOf("Machines",
                         "Machine,Operator,Efficiency\nSaw,none,100 %\nMill,setup only,80 %\n")}),
        "Saw 2 + M7; Mill 5 + Bob for the setup; ");
    EXPECT_THAT(needsIn({orders, sheetOf("Staff", "Name,Skills\nAnn,Lathe\n")}),
                HasSubstr("'Lathe' is not among the machines"));
}

TEST(PeopleInTables, OvertimeAndAbsenceHoldOnTheirDateOnly) {
    const TableReading reading = readTables(
        {sheetOf("Orders", "Job,Machine,Hours,Operator,Due\nA,Saw,2,Ann,9999-12-31\n"),
         sheetOf("People", "Name,Shift\nAnn,Mon-Fri 06:00-14:00; 2027-01-05 14:00-16:00\n"),
         sheetOf("Absences", "Who,From,To\nAnn,2027-01-06 06:00,2027-01-06 10:00\n")},
        {.start = "2027-01-04 00:00"}, "shop");
    ASSERT_TRUE(reading.instance);
    const Resource& ann = reading.instance->resource(0);
    EXPECT_THAT(ann.extra, ElementsAre(Interval{38, 40}));
    EXPECT_THAT(ann.down, ElementsAre(Interval{54, 58}));
    EXPECT_FALSE(worksAt(ann, 168 + 38));
    EXPECT_FALSE(reading.instance->job(0).due);
}

} // namespace

} // namespace tabuscope::test
