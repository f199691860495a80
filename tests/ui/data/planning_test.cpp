#include "solver/model/validation.h"
#include "solver/text/moments.h"
#include "tests/ui/data/data_test.h"
#include "ui/charts/gantt/gantt_view.h"
#include "ui/dialogs/import/import_dialog.h"
#include "ui/dialogs/plan/order_dialog.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QTabBar>
#include <QTableView>

namespace tabuscope::test {
namespace {

using testing::HasSubstr;

class Planning : public DataTest {
protected:
    ui::GanttView& gantt() { return *shown<ui::GanttView>(*window, "gantt"); }
    const Schedule& plan() { return document().result()->schedule; }
    std::string text(const QString& name) const { return label(name).toStdString(); }

    MachineId machine(const std::string& name) {
        const std::vector<Machine>& machines = instance().data().machines;
        return static_cast<MachineId>(std::ranges::find(machines, name, &Machine::name) -
                                      machines.begin());
    }
    /// So many hours after the plan's start.
    Time hours(int count) { return *Decimal{count, 0}.scaledTo(instance().units().timePlaces); }
    QPoint pointAt(MachineId row, Time time) {
        const ui::GanttLayout layout = gantt().chartLayout();
        return QPointF(layout.x(time), layout.middleOf(row)).toPoint();
    }
    QPoint middleOf(OperationId id) { return gantt().rectOf(id).center().toPoint(); }

    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
        QWidget* chart = gantt().viewport();
        QTest::mousePress(chart, Qt::LeftButton, keys, from);
        QTest::mouseMove(chart, from + QPoint(0, 12));
        QTest::mouseMove(chart, to);
        QTest::mouseRelease(chart, Qt::LeftButton, keys, to);
        settleChart();
    }
    void select(OperationId id) {
        QTest::mouseClick(gantt().viewport(), Qt::LeftButton, {}, middleOf(id));
        settleChart();
    }
    void settleChart() {
        settle();
        waitUntil([this] { return gantt().scene() == document().scene() && !gantt().isGliding(); });
    }
    void pressAndSettle(const QString& command) {
        press(command);
        settleChart();
    }
    void typeTime(const QWidget& parent, const QString& field, const QString& time) const {
        auto* edit = shown<QWidget>(parent, field)->findChild<QDateTimeEdit*>();
        edit->setFocus();
        QTest::keyClick(edit, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(edit, time);
        ASSERT_EQ(edit->text().toStdString(), time.toStdString());
    }
    void setNow(const QString& time) {
        typeTime(*window, "now", time);
        QTest::keyClick(shown<QWidget>(*window, "now")->findChild<QDateTimeEdit*>(),
                        Qt::Key_Return);
        settleChart();
    }
    void acceptImport() {
        auto* dialog = shown<ui::ImportDialog>(*window);
        waitUntil(
            [&] { return !dialog->isReading() && shown<QWidget>(*dialog, "accept")->isEnabled(); });
        click(shown<QWidget>(*dialog, "accept"));
    }
    QTableView* tab(int index, const QString& name) const {
        QTabBar* tabs = shown<QTabWidget>(*window, "answers")->tabBar();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
        return shown<QTableView>(*window, name);
    }
    static std::string cell(const QTableView* table, int row, int column) {
        return table->model()->index(row, column).data().toString().toStdString();
    }

    /// Each pinned operation with its machine and start, in words that outlast an edit.
    std::vector<std::string> pinnedWork() {
        std::vector<std::string> work;
        for (const OperationId id : instance().pins()) {
            work.push_back(describeOperation(instance(), id) + gantt().scene()->machineOf(id).name +
                           timeOrDateText(instance().units(), plan().starts[id]));
        }
        return work;
    }
    int unpinnedStartsBefore(Time time) {
        int count = 0;
        for (OperationId id = 0; id < instance().operationCount(); ++id) {
            count += !instance().isPinned(id) && plan().starts[id] < time ? 1 : 0;
        }
        return count;
    }

    /// Saw: Gate 0-4, Rail 4-8. Mill: Gate 4-6, Rail 8-10.
    void openSmallShop() {
        window->open(
            {fileWith("shop.json", R"({"format": "tabuscope-instance", "version": 1, "name": "shop",
            "time_unit": "hours", "start": "2027-01-04 00:00", "machines": [{"name": "Saw"}, {"name": "Mill"}], "jobs": [
            {"name": "Gate", "due": 6, "weight": 5, "operations": [{"on": {"Saw": 4}}, {"on": {"Mill": 2}}]},
            {"name": "Rail", "due": 9, "operations": [{"on": {"Saw": 4}}, {"on": {"Mill": 2}}]}]})")});
        waitForInstance("shop");
        solveFor(100);
        settleChart();
    }
    std::vector<double> starts() {
        std::vector<double> times;
        for (const Time start : plan().starts) {
            times.push_back(instance().units().time(start).toDouble());
        }
        return times;
    }
};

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
    EXPECT_EQ(plan().orders, beforeBreakdown.orders);
    const std::shared_ptr<const Result> repaired = document().result();
    ASSERT_GT(repaired->measures.lateJobs, 0);
    const QTableView* orders = tab(0, "orders");
    QTest::mouseClick(orders->viewport(), Qt::LeftButton, {},
                      orders->visualRect(orders->model()->index(0, 0)).center());
    EXPECT_EQ(text("reasonsHeading"), "Why is " + cell(orders, 0, 0) + " late?");
    EXPECT_THAT(text("reasons"),
                testing::AllOf(HasSubstr(cell(orders, 0, 3)), HasSubstr("of downtime")));

    const std::vector<std::string> fixedAfterBreakdown = pinnedWork();
    click(toolButton("improve"));
    waitUntil([this] { return document().isProposing(); });
    settleChart();
    const Schedule replanned = plan();
    EXPECT_LT(document().result()->value(), repaired->value());
    EXPECT_EQ(pinnedWork(), fixedAfterBreakdown);
    EXPECT_EQ(unpinnedStartsBefore(hours(26)), 0);
    EXPECT_THAT(text("changeSummary"), HasSubstr("to another machine"));
    EXPECT_FALSE(gantt().ghosts().empty());
    clickButton("acceptPlan");
    EXPECT_TRUE(gantt().ghosts().empty());

    pressAndSettle("undo");
    EXPECT_EQ(plan(), repaired->schedule);
    pressAndSettle("undo");
    EXPECT_TRUE(instance().machine(lathe1).down.empty());
    EXPECT_EQ(plan(), beforeBreakdown);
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
    clickButton("printPicture");
    auto* printing = shown<QPrintDialog>(*window);
    QFile file(folder.filePath("lists.pdf"));
    printing->printer()->setOutputFileName(file.fileName());
    printing->done(QDialog::Accepted);
    waitUntil([] { return !QApplication::activeModalWidget(); });
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_GE(file.readAll().count("/Type /Page\n"), 8);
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
    press("update");
    answerFileDialog(fileWith(
        "today.csv", "Order;Customer;Machine;Hours;Due\nPost;Ünal;Saw;1;2027-01-04 12:00\n"
                     "Rail;Ito;Saw;6;2027-01-04 09:00\nRail;Ito;Mill;2;2027-01-04 09:00\n"));
    acceptImport();
    auto* dialog = shown<QDialog>(*window, "updateDialog");
    EXPECT_EQ(shown<QPlainTextEdit>(*dialog)->toPlainText().toStdString(),
              "Post is new.\nRail: the route is Saw 6 h, Mill 2 h; it was Saw 4 h, Mill 2 h.\nGate "
              "is gone.");
    click(shown<QWidget>(*dialog, "accept"));
    settleChart();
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
    EXPECT_EQ(sheet(OperationsSheet)->model()->columnCount(), 11);
    press("undo");
    settle();
    EXPECT_EQ(sheet(OperationsSheet)->model()->columnCount(), 10);
    EXPECT_THAT(starts(), testing::ElementsAre(0, 4, 4, 8));
}

TEST_F(Planning, TheDueDateFactorAsksBeforeItReplacesDates) {
    openSample("bicycle-workshop");
    clickButton("useDueFactor");
    shown<QMessageBox>(*window)->reject();
    EXPECT_FALSE(shown<QCheckBox>(*window, "useDueFactor")->isChecked());
    EXPECT_FALSE(document().isRestating());
    clickButton("useDueFactor");
    clickButton("replaceDueDates");
    waitUntil([this] { return document().problem()->dueFactor; });
    EXPECT_EQ(instance().job(0).due,
              instance().job(0).release + instance().totalDuration(0) * 13 / 10);
}

} // namespace
} // namespace tabuscope::test
