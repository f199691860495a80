#include "solver/model/random.h"
#include "solver/model/staffing.h"
#include "solver/model/validation.h"
#include "solver/planning/adjustments.h"
#include "tests/support/tables.h"
#include "tests/ui/charts/svg_sheet.h"
#include "tests/ui/data/planning_test.h"
#include "ui/dialogs/plan/order_dialog.h"
#include "ui/dialogs/plan/what_if_dialog.h"
#include "ui/document/data_edits.h"
#include "ui/export/work_list_pages.h"

#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPointer>

#include <ctime>

namespace tabuscope::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

class SecondDay : public Planning {
protected:
    static QString day(const QString& name) { return SOURCE_FOLDER "/tests/data/days/" + name; }

    void openAndSolve(const QString& name, const TableOptions& options) {
        window->open({.source = day(name), .choices = {.table = options}});
        waitForInstance(name.section('.', 0, 0).toStdString());
        solveFor(200);
        settleChart();
    }
    void openSheetMetal() {
        openAndSolve("sheet-metal-monday.xlsx",
                     {.start = "2027-01-11 06:00", .carried = {"Load capacity"}});
    }
};

TEST_F(SecondDay, WorkThatWasNotBegunIsStillToBeDone) {
    openAndSolve("not-begun-1.csv", {.start = "2027-01-11 06:00", .shifts = "Mon-Fri 06:00-14:00"});
    setNow("2027-01-12 06:00");
    acceptUpdate(*beginUpdate(day("not-begun-2.csv"), "2027-01-11 06:00"));
    EXPECT_THAT(starts(), ElementsAre(24, 26, 24));
    EXPECT_EQ(gantt().scene()->completion(1), hours(27));
    EXPECT_TRUE(instance().machine(0).shifts);
}

TEST_F(SecondDay, AFileOfOrdersKeepsTheShopAndARushOrderAlsoAfterASave) {
    openSheetMetal();
    setNow("2027-01-12 06:00");
    document().adjust("down", ui::adjustment(withDowntime, MachineName{"Furnace"}, Decimal{1500, 0},
                                             Decimal{1900, 0}));
    clickButton("newOrderButton");
    auto* ordering = shown<ui::OrderDialog>(*window);
    typeInto(shown<QWidget>(*ordering, "orderName"), "RUSH");
    waitUntil([&] { return !ordering->isQuoting(); });
    click(shown<QWidget>(*ordering, "accept"));
    settleChart();
    const Instance monday = instance();
    const QString project = saveAs("shop.tabuscope");
    showNewWindow();
    window->open({project});
    waitForInstance("sheet-metal-monday");

    const ui::UpdateDialog* dialog =
        beginUpdate(day("sheet-metal-tuesday.xlsx"), "2027-01-11 06:00");
    const std::vector<std::string> rows = differencesIn(*dialog);
    EXPECT_EQ(rows[0],
              "Entered by hand|Furnace|Down from Tue 12 Jan 07:00|until Tue 12 Jan 13:40|");
    EXPECT_THAT(rows[1], testing::StartsWith("Entered by hand|RUSH|Order|"));
    EXPECT_THAT(rows, Contains("Progress|WO-26400|Step 20|Timesaver, 31 min|done"));
    acceptUpdate(*dialog);
    EXPECT_EQ(instance().data().machines, monday.data().machines);
    EXPECT_EQ(instance().data().jobs.back().name, "RUSH");

    pressAndSettle("undo");
    EXPECT_EQ(instance(), monday);
    dialog = beginUpdate(day("sheet-metal-tuesday.xlsx"), "2027-01-11 06:00");
    ASSERT_EQ(differencesIn(*dialog), rows);
    shown<QTreeWidget>(*dialog)->topLevelItem(1)->setCheckState(5, Qt::Unchecked);
    acceptUpdate(*dialog);
    EXPECT_NE(instance().data().jobs.back().name, "RUSH");
}

TEST_F(SecondDay, TheSheetMetalWeek) {
    window->resize(1280, 720);
    openSheetMetal();
    ASSERT_EQ(instance().resourceCount(), 9);
    EXPECT_GE(2 * gantt().height(), window->height());

    const ResourceId sick = 0;
    const std::string name = instance().resource(sick).name;
    const auto firstDuty = [&] {
        return timeOrDateText(instance().units(),
                              dutiesOf(instance(), plan())[idIn(instance(), ResourceName{name})]
                                  .at(0)
                                  .stint.times.begin);
    };
    EXPECT_LT(firstDuty(), "2027-01-13");
    clickButton("markAwayButton");
    auto* away = shown<QDialog>(*window, "timesDialog");
    typeTime(*away, "secondTime", "2027-01-13 06:00");
    click(shown<QWidget>(*away, "accept"));
    settleChart();
    EXPECT_GE(firstDuty(), "2027-01-13");

    clickButton("whatIfButton");
    auto* trying = shown<ui::WhatIfDialog>(*window);
    click(shown<QWidget>(*trying, "tryOwn"));
    waitUntil([&] { return shown<QWidget>(*trying, "accept")->isEnabled(); });
    EXPECT_THAT(trying->chosen().finding.title, HasSubstr("works overtime from Sat 16 Jan"));
    click(shown<QWidget>(*trying, "keepScenario"));
    click(shown<QWidget>(*trying, "accept"));
    settleChart();
    const double overtime = kpisOf(instance(), plan()).overtimeHours;
    EXPECT_GT(overtime, 0);

    setNow("2027-01-12 06:00");
    acceptUpdate(*beginUpdate(day("sheet-metal-tuesday.xlsx"), "2027-01-11 06:00"));
    EXPECT_GE(firstDuty(), "2027-01-13");
    EXPECT_EQ(kpisOf(instance(), plan()).overtimeHours, overtime);
    EXPECT_THAT(violationsOf(instance(), plan()), testing::IsEmpty());

    press("workLists");
    auto* choosing = shown<QDialog>(*window, "listsDialog");
    click(shown<QWidget>(*choosing, "listsAll"));
    shown<QListWidget>(*choosing, "lists")
        ->findItems(QString::fromStdString(name), Qt::MatchExactly)
        .at(0)
        ->setCheckState(Qt::Checked);
    click(shown<QWidget>(*choosing, "accept"));
    EXPECT_EQ(printedPages(), 1);
}

TEST_F(SecondDay, ABarIsDraggedToAnotherPerson) {
    window->open({fileWith("shop.json", R"({"format": "tabuscope-instance", "version": 1,
        "name": "shop", "time_unit": "hours", "start": "2027-01-04 00:00",
        "resources": [{"name": "Ann"}, {"name": "Bob"}],
        "machines": [{"name": "Saw", "needs": [{"any": ["Ann", "Bob"]}]}],
        "jobs": [{"name": "Gate", "operations": [{"on": {"Saw": 4}}]}]})")});
    waitForInstance("shop");
    solveFor(10);
    ui::GanttOptions options = gantt().options();
    options.rows = ui::GanttRows::People;
    gantt().setOptions(options);
    settleChart();
    ASSERT_EQ(staffText(instance(), plan(), 0), "Ann");
    drag(pointAt(1, hours(2)), pointAt(2, hours(2)));
    EXPECT_EQ(staffText(instance(), plan(), 0), "Bob");
    EXPECT_THAT(starts(), ElementsAre(0));
}

TEST_F(SecondDay, AnswersBecomeARecipeThatTheProjectKeepsForTheNextExport) {
    window->open(
        {fileWith("shop.csv", "zqa,zqb,zqc,zqd\nGate,Saw,4,1\nRail,Mill,2,1\nPost,Saw,9,0\n")});
    auto* dialog = shown<ui::ImportDialog>(*window);
    QHeaderView* header = shown<QTableView>(*dialog, "preview")->horizontalHeader();
    for (const auto& [column, question] :
         {std::pair(1, "machine"), {0, "order"}, {2, "duration"}}) {
        waitUntil([&] { return !dialog->isReading(); });
        EXPECT_THAT(shown<QLabel>(*dialog, "question")->text().toStdString(), HasSubstr(question));
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(column) + 20, 8});
    }
    typeInto(shown<QWidget>(*dialog, "where"), "[zqd] > 0");
    waitUntil([&] { return !dialog->isReading(); });
    click(shown<QWidget>(*dialog, "showRecipe"));
    const QPointer recipe = shown<QPlainTextEdit>(*dialog, "recipe");
    recipe->setPlainText(
        recipe->toPlainText().replace(R"("duration": "zqc")", R"("duration": "=2*[zqc]")"));
    click(shown<QWidget>(*recipe->parentWidget(), "accept"));
    waitUntil([&] { return !recipe || !recipe->isVisible(); });
    acceptImport();
    waitForInstance("shop");
    EXPECT_EQ(summaryOf(instance()), "Gate weight 1: Saw 8; Rail weight 1: Mill 4");

    const QString project = saveAs("shop.tabuscope");
    showNewWindow();
    window->open({project});
    waitForInstance("shop");
    settleChart();
    acceptUpdate(*beginUpdate(
        fileWith("next.csv", "zqd,zqc,zqb,zqa\n1,4,Saw,Gate\n1,3,Mill,Door\n0,9,Saw,Post\n")));
    EXPECT_EQ(summaryOf(instance()), "Gate weight 1: Saw 8; Door weight 1: Mill 6");
}

TEST_F(SecondDay, PrintedListsCutNoOrderPartOrDate) {
    openSheetMetal();
    for (const QSize size : {QSize(720, 1040), QSize(1040, 720), QSize(420, 600)}) {
        std::string printed;
        for (const ui::Picture& page : ui::workListPages(document().scene(), {}, {.size = size})) {
            for (const std::string& text : svgTexts(page)) {
                printed += text + '\n';
            }
        }
        EXPECT_THAT(printed, testing::Not(HasSubstr("…")));
        for (OperationId id = 0; size.width() > 700 && id < instance().operationCount(); ++id) {
            const Job& job = instance().job(instance().jobOf(id));
            for (const std::string& text :
                 {job.name, instance().carriedText(id, *instance().carriedColumn("Part No")),
                  shortDueText(instance().units(), job)}) {
                ASSERT_NE(printed.find(text), std::string::npos) << text;
            }
        }
    }
}

TEST_F(SecondDay, ANewRowOfANumberedRouteGetsANumber) {
    openAndSolve("revisit-1.csv", {.start = "2027-01-04 08:00"});
    document().draft().load();
    ui::insertRow(document().draft(), OperationsSheet, 2);
    settle();
    EXPECT_EQ(describeOperation(instance(), 1), "Shaft, step 15");
    EXPECT_EQ(describeOperation(instance(), 3), "Shaft, step 30");
}

TEST_F(SecondDay, FamiliesAndWorkCentresThatDoNothingYetOutlastAPinAndASave) {
    openSmallShop();
    type(OperationsSheet, 0, 3, "oak");
    type(MachinesSheet, 0, 2, "Cutting");
    document().adjust("pin", ui::adjustment(withPin, nameOfStep(instance(), 0)));
    settle();
    const QString project = saveAs("shop.tabuscope");
    showNewWindow();
    window->open({project});
    waitForInstance("shop");
    EXPECT_EQ(cell(sheet(OperationsSheet), 0, 3), "oak");
    EXPECT_EQ(cell(sheet(MachinesSheet), 0, 2), "Cutting");
}

TEST_F(SecondDay, TheHourThatSummerTimeSkipsCanBeTyped) {
    const QByteArray zone = qgetenv("TZ");
    qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
    tzset();
    openSmallShop();
    setNow("2027-03-28 02:30");
    EXPECT_EQ(timeOrDateText(instance().units(), instance().data().now), "2027-03-28 02:30");
    zone.isEmpty() ? qunsetenv("TZ") : qputenv("TZ", zone);
    tzset();
}

/// Nothing here waits for the window to settle, unless it says so.
class HasteThreads : public Planning {
protected:
    void paste(int sheet, int row, int column, const ui::TextRows& cells) {
        document().draft().load();
        ui::setCells(document().draft(), {sheet, row + 1, column}, cells);
    }
    /// A search that stands still until it is stopped.
    void replanForEver() {
        document().worker().setPace(0.001);
        document().whenSettled([this] { document().improve({.budget = {.seconds = 3600}}); }, true);
    }
    void openWeek() {
        openSample("workshop-week");
        document().solve({.algorithm = "rule", .parameters = {{"rule", "lpt"}}});
        waitForResults(1);
        settleChart();
    }
};

TEST_F(HasteThreads, NowTypedDuringASearchPinsWhatHasBegun) {
    openWeek();
    const Schedule old = plan();
    replanForEver();
    ASSERT_TRUE(document().isSolving());
    paste(SettingsSheet, 4, 1, {{"2027-01-05 09:00"}});
    settle();
    EXPECT_GT(instance().pins().size(), 3);
    EXPECT_EQ(plan().starts, old.starts);
}

TEST_F(HasteThreads, AnEditDuringAReplanKeepsTheOldPlan) {
    openWeek();
    const std::shared_ptr<const Result> old = document().result();
    document().improve({.budget = {.seconds = 3600}});
    waitUntil([&] { return document().standing() && document().standing()->value < old->value(); });
    paste(JobsSheet, 0, 3, {{"7"}});
    settle();
    EXPECT_EQ(plan(), old->schedule);
    pressAndSettle("undo");
    EXPECT_EQ(document().result(), old);
}

TEST_F(HasteThreads, TwoMachinesRenamedInOnePasteKeepTheirQueues) {
    openWeek();
    const Schedule old = plan();
    paste(MachinesSheet, 0, 0, {{"First"}, {"Second"}});
    settle();
    EXPECT_EQ(instance().machine(1).name, "Second");
    EXPECT_EQ(plan(), old);
}

TEST_F(HasteThreads, ACommandMeansWhatWasSelectedWhenItWasGiven) {
    openSmallShop();
    select(3);
    document().adjust("cancel", ui::adjustment(withoutJob, JobName{"Gate"}));
    action("pinStep")->trigger();
    settleChart();
    EXPECT_THAT(pinnedWork(), ElementsAre(testing::StartsWith("Rail, step 1"),
                                          testing::StartsWith("Rail, step 2")));
}

TEST_F(HasteThreads, AnAdjustmentThatAnEditOvertakesIsMadeAfterItOrRefusedAloud) {
    openSmallShop();
    document().adjust(
        "down", ui::adjustment(withDowntime, MachineName{"Saw"}, Decimal{1, 0}, Decimal{2, 0}));
    paste(OperationsSheet, 0, 2, {{"5"}});
    settleChart();
    EXPECT_THAT(starts(), ElementsAre(0, 6, 6, 10));
    document().adjust("pin", ui::adjustment(withPin, nameOfStep(instance(), 0)));
    paste(JobsSheet, 0, 0, {{"Door"}});
    EXPECT_THAT(shown<QMessageBox>(*window)->text().toStdString(),
                HasSubstr("Gate, step 1 is no longer in the data"));
}

TEST_F(HasteThreads, EditsPinsAndReplansInAnyRhythmAllTakeEffectAndAreAllUndone) {
    openWeek();
    const Instance first = instance();
    const Schedule firstPlan = plan();
    QStringList complaints;
    for (const auto signal : {&ui::Document::refused, &ui::Document::failed}) {
        QObject::connect(&document(), signal,
                         [&](const QString& message) { complaints << message; });
    }
    Random random(20);
    std::map<JobId, int> weights;
    std::set<JobId> pinned;
    std::size_t downtimes = first.machine(0).down.size();
    for (int action = 0; action < 60; ++action) {
        const JobId job = random.below(first.jobCount());
        switch (random.below(5)) {
        case 0:
            paste(JobsSheet, job, 3, {{std::to_string(weights[job] = 10 + action)}});
            break;
        case 1:
            pinned.insert(job);
            document().adjust(
                "pin", ui::adjustment(withPin, nameOfStep(first, first.firstOperation(job))));
            break;
        case 2:
            ++downtimes;
            document().adjust("down", ui::adjustment(withDowntime, nameOfMachine(first, 0),
                                                     Decimal{90'000 + 100 * action, 0},
                                                     Decimal{90'050 + 100 * action, 0}));
            break;
        case 3:
            document().whenSettled(
                [this] { document().improve({.budget = {.iterations = 30}, .threads = 2}); }, true);
            break;
        default:
            QTest::qWait(random.below(60));
        }
    }
    waitUntil([this] { return document().isSettled() && !document().isSolving(); });
    settleChart();
    EXPECT_EQ(complaints.join('\n').toStdString(), "");
    EXPECT_THAT(violationsOf(instance(), plan()), testing::IsEmpty());
    EXPECT_EQ(instance().machine(0).down.size(), downtimes);
    for (const auto& [job, weight] : weights) {
        EXPECT_EQ(instance().job(job).weight, weight);
    }
    for (const JobId job : pinned) {
        EXPECT_TRUE(instance().isPinned(instance().firstOperation(job)));
    }
    for (int edits = document().undoStack().count(); edits > 0; --edits) {
        document().undo();
    }
    settleChart();
    EXPECT_EQ(instance(), first);
    EXPECT_EQ(plan(), firstPlan);
}

} // namespace
} // namespace tabuscope::test
