#include "tests/ui/data/planning_test.h"

#include "solver/model/validation.h"
#include "solver/text/moments.h"
#include "ui/charts/gantt/gantt_view.h"
#include "ui/dialogs/import/import_dialog.h"
#include "ui/dialogs/plan/order_dialog.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QTableView>

namespace tabuscope::test {
namespace {

using testing::HasSubstr;

TEST_F(Planning, AWholeWeekIsPlayedWithTheMouseAndTheKeyboard) {
    const QString workbook = folder.filePath("week.xlsx");
    QFile::copy(SOURCE_FOLDER "/tests/data/planner-week.xlsx", workbook);
    window->open({.source = workbook, .previews = true});
    auto* importing = shown<ui::ImportDialog>(*window);
    waitUntil([&] { return !shown<QLineEdit>(*importing, "start")->text().isEmpty(); });
    typeInto(shown<QWidget>(*importing, "start"), "2027-01-04 07:00");
    acceptImport();
    waitForInstance("week");
    solveFor(20'000);
    settleChart();
    EXPECT_EQ(text("headline"), "All 25 orders are on time");

    gantt().fit();
    const MachineId lathe1 = machine("Lathe 1");
    const MachineId lathe2 = machine("Lathe 2");
    const OperationId moved = plan().orders[lathe1].back();
    drag(middleOf(moved), pointAt(lathe2, gantt().scene()->makespan()));
    ASSERT_EQ(plan().orders[lathe2].back(), moved);
    const Schedule byHand = plan();

    pressAndSettle("pinStep");
    ASSERT_TRUE(instance().isPinned(moved));
    EXPECT_EQ(gantt().selection(), moved);
    setNow("2027-01-05 09:00");
    EXPECT_EQ(instance().data().now, hours(26));
    EXPECT_EQ(plan().starts, byHand.starts);
    EXPECT_EQ(plan().orders, byHand.orders);
    EXPECT_EQ(unpinnedStartsBefore(hours(26)), 0);
    const std::vector<std::string> fixed = pinnedWork();
    ASSERT_GT(fixed.size(), 10);

    clickButton("newOrderButton");
    auto* ordering = shown<ui::OrderDialog>(*window);
    typeInto(shown<QWidget>(*ordering, "orderName"), "RUSH-1");
    typeTime(*ordering, "due", "2027-01-07 15:00");
    waitUntil([&] { return !ordering->isQuoting(); });
    const std::string quoted = text("answer1");
    click(shown<QWidget>(*ordering, "accept"));
    settleChart();
    ASSERT_EQ(instance().job(25).name, "RUSH-1");
    EXPECT_EQ(instance().job(25).due, hours(80));
    EXPECT_THAT(quoted, HasSubstr("Done " + shortTimeText(instance().units(),
                                                          gantt().scene()->completion(25))));
    EXPECT_THAT(text("changeSummary"), HasSubstr("1 order is new."));
    EXPECT_EQ(pinnedWork(), fixed);

    const Schedule beforeBreakdown = plan();
    drag(pointAt(lathe1, hours(48)), pointAt(lathe1, hours(176)), Qt::ShiftModifier);
    ASSERT_EQ(instance().machine(lathe1).down.size(), 1);
    EXPECT_THAT(text("changeSummary"), HasSubstr("to another machine"));
    const Schedule afterBreakdown = plan();
    const OperationId rushed = instance().lastOperation(25);
    drag(middleOf(rushed),
         pointAt(gantt().scene()->scheduled(rushed).machine, gantt().scene()->makespan()));
    ASSERT_NE(plan(), afterBreakdown);
    const std::shared_ptr<const Result> repaired = document().result();
    ASSERT_GT(repaired->measures.lateJobs, 0);
    const QTableView* orders = tab(0, "orders");
    QTest::mouseClick(orders->viewport(), Qt::LeftButton, {},
                      orders->visualRect(orders->model()->index(0, 0)).center());
    EXPECT_EQ(text("reasonsHeading"), "Why is " + cell(orders, 0, 0) + " late?");
    EXPECT_THAT(text("reasons"),
                testing::AllOf(HasSubstr(cell(orders, 0, 3)), HasSubstr("behind other orders")));

    const std::vector<std::string> fixedAfterBreakdown = pinnedWork();
    click(toolButton("improve"));
    waitUntil([this] { return document().isProposing(); });
    settleChart();
    const Schedule replanned = plan();
    EXPECT_LT(document().result()->value(), repaired->value());
    EXPECT_EQ(pinnedWork(), fixedAfterBreakdown);
    EXPECT_EQ(unpinnedStartsBefore(hours(26)), 0);
    EXPECT_THAT(text("changeSummary"), HasSubstr("earlier"));
    EXPECT_FALSE(gantt().ghosts().empty());
    clickButton("acceptPlan");
    EXPECT_TRUE(gantt().ghosts().empty());

    pressAndSettle("undo");
    EXPECT_EQ(plan(), repaired->schedule);
    pressAndSettle("undo");
    EXPECT_EQ(plan(), afterBreakdown);
    pressAndSettle("undo");
    EXPECT_TRUE(instance().machine(lathe1).down.empty());
    EXPECT_EQ(plan(), beforeBreakdown);
    pressAndSettle("redo");
    pressAndSettle("redo");
    pressAndSettle("redo");
    EXPECT_EQ(plan(), replanned);

    const Instance saved = instance();
    const QString project = saveAs("week.tabuscope");
    showNewWindow();
    window->open({project});
    waitForInstance("week");
    EXPECT_EQ(instance(), saved);
    EXPECT_EQ(plan(), replanned);

    press("workLists");
    auto* choosing = shown<QDialog>(*window, "listsDialog");
    shown<QAbstractButton>(*choosing, "hasDays")->setChecked(false);
    choosing->accept();
    EXPECT_GE(printedPages(), 8);
}

TEST_F(Planning, ReplanOffersPlansByTheirPriceAndSparesWhatIsFrozen) {
    openSample("workshop-week");
    document().solve({.algorithm = "rule", .parameters = {{"rule", "lpt"}}});
    waitForResults(1);
    settleChart();
    const std::shared_ptr<const Result> old = document().result();
    const Time until = 12 * 60;
    drag(ui::frozenHandleIn(gantt().chartLayout(), 0).center().toPoint(), pointAt(0, until));
    ASSERT_NEAR(gantt().frozenUntil().value(), until, 60);

    document().improve({.budget = {.iterations = 9000}, .threads = 1});
    waitUntil([this] { return document().isProposing(); });
    ASSERT_GE(document().proposals().size(), 2);
    const Proposal cautious = document().proposals().front();
    EXPECT_THAT(shown<QAbstractButton>(*window, "proposal1")->text().toStdString(),
                testing::AllOf(HasSubstr("Few changes"),
                               HasSubstr(std::to_string(cautious.movedSteps) + " moved step")));
    for (OperationId id = 0; id < instance().operationCount(); ++id) {
        EXPECT_TRUE(old->schedule.starts[id] > until - 60 ||
                    plan().choiceOf(id) == old->schedule.choiceOf(id));
    }
    click(shown<QWidget>(*window, "proposal1"));
    clickButton("acceptPlan");
    pressAndSettle("undo");
    EXPECT_EQ(document().result(), old);
    pressAndSettle("redo");
    EXPECT_EQ(document().result(), cautious.result);

    const Decimal frozen = document().frozenFor();
    const QString project = saveAs("frozen.tabuscope");
    showNewWindow();
    window->open({project});
    waitUntil([this] { return document().result() != nullptr; });
    EXPECT_EQ(document().frozenFor().toString(), frozen.toString());
    document().improve({.budget = {.iterations = 0}, .threads = 1});
    waitUntil([this] { return document().changes() != nullptr; });
    EXPECT_THAT(text("changeSummary"), HasSubstr("the one on show is as good"));
    EXPECT_EQ(plan(), cautious.result->schedule);
}

TEST_F(Planning, AnEditRepairsThePlanAndARepairedPlanIsSavedAndNeverLost) {
    openSmallShop();
    EXPECT_EQ(text("headline"), "1 of 2 orders is late");
    gantt().setVisibleRange({{2, 8}, {0, 2}});
    type(OperationsSheet, 0, 2, "5.5");
    pressAndSettle("showGantt");
    EXPECT_THAT(starts(), testing::ElementsAre(0, 5.5, 5.5, 9.5));
    EXPECT_EQ(gantt().visibleRange().time, (ui::Range{20, 80}));
    EXPECT_THAT(text("changeSummary"), HasSubstr("2 orders are done later"));

    const QString project = saveAs("shop.tabuscope");
    document().chooseResult(0);
    EXPECT_EQ(document().results().titleAt(1), "Repaired");
    showNewWindow();
    window->open({project});
    waitForInstance("shop");
    EXPECT_THAT(starts(), testing::ElementsAre(0, 5.5, 5.5, 9.5));
}

TEST_F(Planning, ReplanningAnOldRunTakesInTheNewOrderAndCanBeTurnedDown) {
    openSmallShop();
    press("newOrder");
    auto* ordering = shown<ui::OrderDialog>(*window);
    typeInto(shown<QWidget>(*ordering, "orderName"), "Gate");
    waitUntil([&] { return !ordering->isQuoting(); });
    EXPECT_THAT(text("orderFault"), HasSubstr("called Gate already"));
    EXPECT_FALSE(shown<QWidget>(*ordering, "accept")->isEnabled());
    typeInto(shown<QWidget>(*ordering, "orderName"), "<b>Post</b>");
    waitUntil([&] { return !ordering->isQuoting(); });
    QTest::keyClick(shown<QWidget>(*ordering, "placing2"), Qt::Key_Space);
    EXPECT_THAT(text("answer2"), HasSubstr("Gate: 4 h later"));
    click(shown<QWidget>(*ordering, "accept"));
    settleChart();
    EXPECT_THAT(starts(), testing::ElementsAre(4, 8, 8, 12, 0, 4));

    click(toolButton("improve"));
    clickButton("keepPlan");
    EXPECT_THAT(starts(), testing::ElementsAre(4, 8, 8, 12, 0, 4));
    document().chooseResult(0);
    ASSERT_EQ(instance().jobCount(), 2);
    click(toolButton("improve"));
    waitUntil([this] { return document().changes() && document().chosenResult(); });
    EXPECT_THAT(starts(), testing::ElementsAre(0, 4, 4, 8, 8, 12));
    EXPECT_THAT(text("changeSummary"), HasSubstr("No better plan"));
}

TEST_F(Planning, NowPinsAndDowntimeAreSetInTheChartAndUndone) {
    openSmallShop();
    const Instance opened = instance();
    drag(ui::nowHandleIn(gantt().chartLayout()).center().toPoint(), pointAt(0, 2));
    EXPECT_EQ(instance().data().now, hours(2));
    EXPECT_EQ(instance().pins().size(), 1);

    drag(middleOf(1), middleOf(1) + pointAt(1, hours(7)) - pointAt(1, hours(4)),
         Qt::ControlModifier);
    EXPECT_THAT(starts(), testing::ElementsAre(0, 7, 4, 9));
    drag(middleOf(1), middleOf(1) + pointAt(1, hours(3)) - pointAt(1, hours(7)),
         Qt::ControlModifier);
    auto* refusal = shown<QMessageBox>(*window);
    EXPECT_THAT(refusal->text().toStdString(), HasSubstr("it waits for Gate, step 1"));
    refusal->close();

    select(0);
    chooseFromMenu("recordTimes");
    auto* recording = shown<QDialog>(*window, "timesDialog");
    click(shown<QWidget>(*recording, "hasSecond"));
    typeTime(*recording, "secondTime", "2027-01-04 01:30");
    click(shown<QWidget>(*recording, "accept"));
    settleChart();
    EXPECT_THAT(starts(), testing::ElementsAre(0, 7, 2, 9));

    drag(pointAt(0, hours(3)), pointAt(0, hours(8)), Qt::ShiftModifier);
    EXPECT_THAT(starts(), testing::ElementsAre(0, 7, 2, 11));
    // Qt 6.8 ignores a click in a menu unless it knows that the pointer came from elsewhere.
    QTest::mouseMove(window->windowHandle(), {1, 1});
    QContextMenuEvent asking(QContextMenuEvent::Mouse, pointAt(0, hours(4)), {});
    QCoreApplication::sendEvent(gantt().viewport(), &asking);
    auto* menu = shown<QMenu>(*window, "planMenu");
    QTest::mouseClick(menu, Qt::LeftButton, {},
                      menu->actionGeometry(action("removeDowntime")).center());
    settleChart();
    EXPECT_THAT(starts(), testing::ElementsAre(0, 7, 2, 9));

    select(2);
    chooseFromMenu("cancelOrder");
    settleChart();
    EXPECT_EQ(instance().jobCount(), 1);
    for (int edit = 0; edit < 6; ++edit) {
        pressAndSettle("undo");
    }
    EXPECT_EQ(instance(), opened);
    EXPECT_EQ(document().chosenResult(), 0);
}

TEST_F(Planning, NowTypedIntoTheSettingsPinsWhatHasBegunInOneStep) {
    openSmallShop();
    type(SettingsSheet, 4, 1, "2027-01-04 05:00");
    EXPECT_THAT(starts(), testing::ElementsAre(0, 4, 4, 8));
    EXPECT_EQ(instance().pins().size(), 3);
    press("undo");
    settle();
    EXPECT_TRUE(instance().isClassic());
}

TEST_F(Planning, TodaysExportIsShownAsDifferencesAndKeepsWhatHasBegun) {
    openSmallShop();
    setNow("2027-01-04 05:00");
    const ui::UpdateDialog* dialog = beginUpdate(fileWith(
        "today.csv", "Order;Customer;Machine;Hours;Due\nPost;Ünal;Saw;1;2027-01-04 12:00\n"
                     "Rail;Ito;Saw;6;2027-01-04 09:00\nRail;Ito;Mill;2;2027-01-04 09:00\n"));
    EXPECT_THAT(differencesIn(*dialog),
                testing::ElementsAre("Not in the file|Gate|Order|2 steps, due Mon 4 Jan 06:00|",
                                     "New|Post|Order||1 step, due Mon 4 Jan 12:00",
                                     "Changed|Rail|Step 1|Saw, 4 h|Saw, 6 h"));
    acceptUpdate(*dialog);
    EXPECT_THAT(starts(), testing::ElementsAre(10, 4, 10));
    EXPECT_EQ(instance().name(), "shop");

    const QTableView* orders = tab(0, "orders");
    EXPECT_EQ(cell(orders, 0, 0) + ", " + cell(orders, 0, 3), "Rail, 3 h late");
    typeInto(shown<QWidget>(*window, "findOrder"), "nal");
    EXPECT_EQ(orders->model()->rowCount(), 1);
    EXPECT_EQ(cell(orders, 0, 4), "Ünal");
    // From 05:00 to midnight, the saw works 6 of 19 hours.
    const QTableView* load = tab(1, "load");
    EXPECT_EQ(cell(load, 0, 0) + ", " + cell(load, 0, 2), "Saw, 32 %");
    EXPECT_EQ(sheet(OperationsSheet)->model()->columnCount(), 12);
    press("undo");
    settle();
    EXPECT_EQ(sheet(OperationsSheet)->model()->columnCount(), 11);
    EXPECT_THAT(starts(), testing::ElementsAre(0, 4, 4, 8));
}

TEST_F(Planning, TheDueDateFactorAsksBeforeItReplacesDates) {
    openSample("bicycle-workshop");
    clickButton("useDueFactor");
    shown<QMessageBox>(*window)->reject();
    EXPECT_FALSE(shown<QCheckBox>(*window, "useDueFactor")->isChecked());
    EXPECT_TRUE(document().isSettled());
    clickButton("useDueFactor");
    clickButton("replaceDueDates");
    waitUntil([this] { return document().problem()->dueFactor; });
    EXPECT_EQ(instance().job(0).due,
              instance().job(0).release + instance().totalDuration(0) * 13 / 10);
}

} // namespace
} // namespace tabuscope::test
