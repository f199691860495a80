#include "solver/planning/adjustments.h"
#include "solver/planning/matching.h"
#include "solver/planning/update.h"
#include "solver/solve.h"
#include "tests/solver/planning/shops.h"

namespace tabuscope::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// "subject, what: before > in the file", with [x] or [ ] where the planner has a choice.
std::vector<std::string> rowsOf(const Update& update) {
    std::vector<std::string> rows;
    rows.reserve(update.differences.size());
    for (const auto& [kind, subject, what, before, inFile, isKept] : update.differences) {
        rows.push_back(fmt::format("{}, {}: {} > {}{}", subject, what, before, inFile,
                                   !isKept   ? ""
                                   : *isKept ? " [x]"
                                             : " [ ]"));
    }
    return rows;
}

Input tableOf(std::string_view text, const std::string& start = "2027-01-04 00:00",
              const std::string& shifts = {}) {
    return parseInput(text, "orders.csv", {.table = {.start = start, .shifts = shifts}});
}

/// A planner's data and plan from day to day.
class Updating : public testing::Test {
protected:
    void begin(const Instance& instance) {
        imported = std::make_shared<const InstanceData>(instance.data());
        state = {
            instance,
            planOf(
                instance,
                solve(instance, {.algorithm = "rule", .parameters = {{"rule", "fcfs"}}}).schedule)};
    }
    template <typename Function, typename... Arguments>
    void adjust(Function function, const Arguments&... arguments) {
        state = settled(function(state->instance, state->plan, arguments...));
    }
    template <typename Change>
    void edit(Change change) {
        InstanceData data = state->instance.data();
        change(data);
        state = settled({Instance(std::move(data)), state->plan});
    }
    Update preview(const Input& file, const Decisions& decisions = {}) const {
        return updated(previousPlanOf(state->instance, state->plan, imported.get()),
                       file.instances.front(), file.coverage ? *file.coverage : Coverage(), {},
                       decisions);
    }
    void accept(const Update& update) {
        state = settled(update.adjusted);
        imported = update.adjusted.imported;
    }

    std::optional<Adjusted> state;
    std::shared_ptr<const InstanceData> imported;
};

TEST_F(Updating, KeepsNowPinsAndDowntimeOnTheClockOfTheNewFile) {
    begin(tableOf("Order,Machine,Hours\nA,Saw,4\nA,Mill,2\nB,Saw,4\nB,Mill,2\n").instances.front());
    adjust(withNow, Decimal{5, 0});
    adjust(withDowntime, 1, Decimal{8, 0}, Decimal{9, 0});
    const Input today = tableOf(
        "Order,Machine,Minutes,Due\nC,Saw,60,1800\nB,Saw,240,540\nB,Mill,120,540\nA,Mill,120,\n",
        "2027-01-04 02:00");
    const Update update = preview(today);
    EXPECT_EQ(timesIn(update.adjusted), "360-420, 120-360 pinned, 420-540, 120-240 pinned");
    EXPECT_THAT(rowsOf(update),
                ElementsAre("Mill, Down from Mon 4 Jan 08:00: until Mon 4 Jan 09:00 >  [x]",
                            "C, Order:  > 1 step, due Tue 5 Jan 08:00",
                            "B, Due date: none > Mon 4 Jan 11:00", "A, Step 1: Saw, 4 h > done"));
    EXPECT_THAT(preview(today, {{{"Mill", "Down from Mon 4 Jan 08:00"}, false}})
                    .adjusted.instance.machine(1)
                    .down,
                IsEmpty());
    const Instance first(*imported);
    EXPECT_EQ(preview({"instance", {first}, {}}).adjusted.instance, state->instance);
}

TEST_F(Updating, AStatusGoesBeforeThePlan) {
    const std::string header = "Order,Op,Machine,Hours,Status\n";
    begin(tableOf(header + "A,10,Saw,2,open\nA,20,Mill,2,open\nB,10,Lathe,10,open\n")
              .instances.front());
    adjust(withNow, Decimal{24, 0});
    const Update update =
        preview(tableOf(header + "A,10,Saw,2,\nA,20,Mill,2,open\nB,10,Lathe,3,in progress\n"));
    EXPECT_EQ(timesIn(update.adjusted), "24-26, 26-28, 24-27 pinned");
    EXPECT_THAT(rowsOf(update), ElementsAre("B, Step 10: Lathe, 10 h > Lathe, 3 h left"));
    // Without one, the plan tells.
    EXPECT_EQ(timesIn(preview(tableOf("Order,Op,Machine,Hours\nA,20,Mill,2\n")).adjusted),
              "2-4 pinned");
}

TEST_F(Updating, AStepThatOutlastsItsRealStartGoesOnFromNow) {
    const std::string header = "Order,Op,Machine,Hours,Status,Actual start\n";
    begin(tableOf(header + "A,10,Saw,2,open,\nB,10,Mill,9,open,\n").instances.front());
    adjust(withNow, Decimal{8, 0});
    EXPECT_EQ(
        timesIn(
            preview(
                tableOf(
                    header +
                    "A,10,Saw,2,started,2027-01-04 01:00\nB,10,Mill,9,started,2027-01-04 01:00\n"))
                .adjusted),
        "8-10 pinned, 1-10 pinned");
}

TEST_F(Updating, AStepIsKnownByItsNumberAlsoWithoutAStatus) {
    const std::string header = "Order,Op,Machine,Hours\n";
    begin(tableOf(header + "A,10,Lathe,2\nA,20,Oven,3\nA,30,Lathe,4\nA,40,Oven,1\n")
              .instances.front());
    adjust(withNow, Decimal{5, 0});
    const Update update =
        preview(tableOf(header + "A,30,Lathe,4\nA,35,Lathe,1\nA,40,Oven,1\nA,50,Lathe,1\n"));
    EXPECT_EQ(timesIn(update.adjusted), "5-9, 9-10, 10-11, 11-12");
    EXPECT_EQ(update.adjusted.instance.stepNumber(2), (Decimal{40, 0}));
}

TEST_F(Updating, AFileOfOrdersLeavesTheShopAlone) {
    begin(shopIn(
        R"("jobs": [{"name": "A", "operations": [{"on": {"Säge 1": 2, "Säge 2": 2}, "family": "Eiche"}]}])",
        R"({"name": "Säge 1", "work_centre": "Sägen", "shifts": {"period": 24, "open": [[6, 14]]}, "down": [[30, 31]],
                     "setups": [{"to": "Eiche", "time": 1}, {"to": "Esche", "time": 0.5}]},
                    {"name": "Säge 2", "work_centre": "Sägen", "shifts": {"period": 24, "open": [[8, 20]]}}, {"name": "Idle"})"));
    const Update update = preview(
        tableOf("Order,Machine,Hours,Family\nA,SÄGEN,2,\nB,sägen,3,ESCHE\n", "2027-01-04 10:00"));
    const Instance& shop = update.adjusted.instance;
    ASSERT_EQ(shop.machineCount(), 3);
    EXPECT_EQ(shop.machine(0).shifts, (Shifts{240, {{0, 40}, {200, 240}}}));
    EXPECT_THAT(shop.machine(0).down, ElementsAre(Interval{200, 210}));
    EXPECT_EQ(shop.choiceCountOf(1), 2);
    EXPECT_EQ(shop.setupBetween(noOperation, 0), 10);
    EXPECT_EQ(shop.setupBetween(noOperation, 1), 5);
    EXPECT_THAT(rowsOf(update), ElementsAre("B, Order:  > 1 step"));
}

TEST_F(Updating, WhatWasEnteredByHandStaysUntilThePlannerOrTheFileSaysOtherwise) {
    const std::string header = "Order,Op,Machine,Hours,Due,Status\n";
    const std::string orders = "A,10,Saw,2,20,open\nA,20,Mill,2,20,open\nB,10,Saw,1,30,open\n";
    begin(tableOf(header + orders + "C,10,Saw,1,40,open\n").instances.front());
    adjust(withoutJob, 1);
    edit([](InstanceData& data) {
        Job& job = data.jobs.front();
        job.due = 10;
        job.route.insert(job.route.begin() + 1, {0, 5});
        job.details.insert(job.details.begin() + 1, {.number = Decimal{15, 0}});
        data.jobs.push_back({"Rush", {{1, 3}}});
    });
    const std::vector<std::string> byHand{
        "B, Order: cancelled > 1 step, due Tue 5 Jan 06:00 [x]", "Rush, Order: 1 step >  [x]",
        "A, Due date: Mon 4 Jan 10:00 > Mon 4 Jan 20:00 [x]", "A, Step 15: Saw, 5 h >  [x]"};
    Update update = preview(tableOf(header + orders));
    EXPECT_THAT(rowsOf(update), ElementsAre(byHand[0], byHand[1], byHand[2], byHand[3],
                                            "C, Order: 1 step, due Tue 5 Jan 16:00 >  [ ]"));
    accept(update);
    EXPECT_EQ(state->instance.operationCount(), 4);
    EXPECT_EQ(state->instance.job(0).due, 10);
    EXPECT_EQ(rowsOf(preview(tableOf(header + orders))), byHand);

    const Input file = tableOf(header + orders);
    update = preview(file, {{{"B", "Order"}, false},
                            {{"Rush", "Order"}, false},
                            {{"A", "Due date"}, false},
                            {{"A", "Step 15"}, false}});
    EXPECT_EQ(update.adjusted.instance, file.instances.front());

    update = preview(
        tableOf(header + "A,10,Saw,2,15,done\nA,20,Mill,1,15,running\nRush,10,Mill,3,,done\n"));
    EXPECT_EQ(timesIn(update.adjusted), "0-1 pinned");
    EXPECT_EQ(update.adjusted.instance.job(0).due, 15);
}

TEST_F(Updating, WithoutARecordOfTheFilesNoOrderIsDroppedUnasked) {
    begin(tableOf("Order,Machine,Hours\nA,Saw,2\nB,Mill,1\n").instances.front());
    imported.reset();
    EXPECT_THAT(rowsOf(preview(tableOf("Order,Machine,Hours\nA,Saw,2\n"))),
                ElementsAre("B, Order: 1 step >  [x]"));
}

TEST(Renaming, SeveralMachinesAndJobsAtOnceKeepTheirQueues) {
    Random random(11);
    for (int round = 0; round < 100; ++round) {
        const auto [instance, schedule] = randomPlannedShop(random);
        InstanceData data = instance.data();
        for (Machine& machine : data.machines) {
            machine.name += random.below(3) > 0 ? " neu" : "";
        }
        for (Job& job : data.jobs) {
            job.name += random.below(2) > 0 ? "/b" : "";
        }
        const Instance renamed(data);
        WorkPlan plan = planOf(instance, schedule);
        followRenaming(plan, renamed);
        ASSERT_EQ(repair(renamed, plan, Objective::Makespan), schedule) << round;
    }
}

} // namespace
} // namespace tabuscope::test
