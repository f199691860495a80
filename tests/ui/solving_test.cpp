#include "solver/instances/samples/samples.h"
#include "tests/ui/window_test.h"
#include "ui/charts/curves/curves_view.h"
#include "ui/charts/gantt/gantt_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QTreeView>

namespace tabuscope::test {
namespace {

using Solving = WindowTest;
using WindowThreads = WindowTest;

TEST_F(Solving, OnesOwnDataWithDueDatesIsAlsoSolvedForLeadTimes) {
    openSample("laser-cutter");
    auto* then = shown<QComboBox>(*window, "then");
    EXPECT_EQ(then->currentText(), "Nothing else");

    window->open({SOURCE_FOLDER "/tests/fuzz/corpus/instance/pump"});
    waitForInstance("pump");
    EXPECT_EQ(then->currentText(), "Lead times");
    solveFor(200);
    EXPECT_EQ(document().result()->then, Objective::TotalCompletion);
    EXPECT_EQ(document().result()->value(), 0);
    EXPECT_EQ(document().scene()->makespan(), 32);
}

TEST_F(Solving, FoldingTakesTheNightsOutOfTheChart) {
    window->open({"lesson:11"});
    waitForInstance("Breaks and the critical path");
    auto* gantt = shown<ui::GanttView>(*window, "gantt");
    // The saw's third operation works for 3 hours around a night of 16, and its fourth for 3.
    const auto ratio = [&] { return gantt->rectOf(4).width() / gantt->rectOf(6).width(); };
    EXPECT_NEAR(ratio(), 19.0 / 3, 0.2);
    action("folded")->trigger();
    EXPECT_LT(ratio(), 1.5);
    EXPECT_GT(ratio(), 1);
}

TEST_F(WindowThreads, SolvePauseResumeStop) {
    startLongSearch();
    EXPECT_FALSE(toolButton("solve")->isEnabled());
    const auto live = document().worker().progress();

    click(toolButton("pause"));
    EXPECT_EQ(toolButton("pause")->text(), "Resume");
    EXPECT_TRUE(label("runStatus").startsWith("Paused"));
    std::int64_t pausedAt = -1;
    waitUntil([&] {
        QTest::qWait(200);
        return std::exchange(pausedAt, live->iterations) == live->iterations;
    });
    waitUntil([&] { return document().scene()->makespan() == live->best; });
    EXPECT_EQ(shown<ui::CurvesView>(*window)->curvesData().trace->points().back().best, live->best);

    click(toolButton("pause"));
    waitUntil([&] { return live->iterations > pausedAt; });
    click(toolButton("stop"));
    waitForResults(1);
    const Result& result = *document().result();
    EXPECT_EQ(result.stoppedBy, StopReason::User);
    EXPECT_EQ(shown<ui::GanttView>(*window)->scene()->schedule(), result.schedule);
    EXPECT_EQ(label("headline"), QString("Makespan %1").arg(result.value()));
    EXPECT_TRUE(toolButton("solve")->isEnabled());
}

TEST_F(WindowThreads, ClosingDuringARunEndsIt) {
    startLongSearch();
    press("quit");
    EXPECT_FALSE(window->isVisible());
    window.reset();
}

TEST_F(WindowThreads, APausedRunDoesNotOutliveTheWindow) {
    startLongSearch();
    press("pause");
    ASSERT_EQ(document().worker().state(), ui::RunState::Paused);
    QTest::qWait(50);
    window.reset();
}

TEST_F(WindowThreads, OpeningAnotherInstanceDropsTheRun) {
    startLongSearch();
    openSample("laser-cutter");
    EXPECT_FALSE(document().isSolving());
    solveFor(20);
    ASSERT_EQ(document().results().rowCount(), 1);
    EXPECT_EQ(document().result()->schedule.starts.size(), 20U);
}

TEST_F(Solving, TheFormGivesTheSameRunAsTheLibrary) {
    openSample("ta01");
    chooseAlgorithm("tsgw");
    typeInto(shown<QWidget>(*window, "seed"), "7");
    choose(shown<QComboBox>(*window, "preset"), 1);
    solveFor(200);

    const Result expected =
        solve(sampleNamed("ta01").make(), {.algorithm = "tsgw",
                                           .budget = {.iterations = 200},
                                           .seed = 7,
                                           .parameters = {{"preset", "paper"}}});
    EXPECT_EQ(document().result()->parameters, expected.parameters);
    EXPECT_EQ(document().result()->schedule, expected.schedule);
    EXPECT_EQ(fact("runFacts", "Seed"), "7");
    EXPECT_EQ(fact("runFacts", "Makespan"), QString::number(expected.value()));
}

TEST_F(Solving, AHalfTypedLimitCounts) {
    openSample("ta01");
    auto* limit = shown<QWidget>(*window, "iterationLimit");
    limit->setFocus();
    QTest::keyClick(limit, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(limit, "33");
    press("solve");
    waitForResults(1);
    EXPECT_EQ(document().result()->budget.iterations, 33);
}

TEST_F(Solving, WhatDoesNotApplyIsGreyedOutWithItsReason) {
    openSample("laser-cutter");
    chooseAlgorithm("tsc");
    openSample("ta01");
    const auto* box = shown<QComboBox>(*window, "algorithm");
    EXPECT_EQ(box->currentData(), "auto");
    const QModelIndex item = box->model()->index(box->findData("tsc"), 0);
    EXPECT_FALSE(item.flags().testFlag(Qt::ItemIsEnabled));
    EXPECT_THAT(item.data().toString().toStdString(), testing::HasSubstr("one machine"));
}

TEST_F(Solving, ImprovingStartsFromTheScheduleOnShow) {
    openSample("ta01");
    chooseAlgorithm("insa");
    EXPECT_FALSE(action("improve")->isEnabled());
    chooseAlgorithm("tsgw");
    solveFor(300);
    const Cost first = document().result()->value();
    click(toolButton("improve"));
    waitForResults(2);
    EXPECT_EQ(document().result()->trace.points().front().current.last, first);
}

TEST_F(Solving, AnEarlierRunComesBackWithItsOwnDueDates) {
    openSample("ta01");
    solveFor(20);
    const Schedule first = document().result()->schedule;
    click(shown<QWidget>(*window, "useDueFactor"));
    solveFor(20); // At once, while the due dates are still being made.
    EXPECT_EQ(document().result()->objective, Objective::WeightedTardiness);
    EXPECT_EQ(document().problem()->dueFactor, (Decimal{13, 1}));

    const auto* list = shown<QTreeView>(*window, "runs");
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                      list->visualRect(list->model()->index(0, 0)).center());
    waitUntil([&] { return document().scene() && !document().isDrawing(); });
    EXPECT_EQ(document().scene()->schedule(), first);
    EXPECT_FALSE(shown<QAbstractButton>(*window, "useDueFactor")->isChecked());
}

TEST_F(Solving, ClickingALateJobShowsItsFactsAndItsOwnPath) {
    window->open({.source = "sample:ta01", .dueFactor = Decimal{1, 0}});
    waitForInstance("ta01");
    const auto scene = document().scene();
    JobId job = 0;
    while (scene->analysis().pathJob == job || scene->tardiness(job) == 0) {
        ++job;
    }
    const OperationId last = scene->instance().lastOperation(job);
    const auto* gantt = shown<ui::GanttView>(*window);
    QTest::mouseClick(gantt->viewport(), Qt::LeftButton, {},
                      gantt->rectOf(last).center().toPoint());

    waitUntil([&] { return gantt->scene()->analysis().pathJob == job; });
    EXPECT_EQ(fact("selectionFacts", "Job").toStdString(), scene->instance().job(job).name);
    EXPECT_EQ(fact("selectionFacts", "Time"),
              QString("%1 to %2").arg(scene->start(last)).arg(scene->end(last)));
    EXPECT_EQ(fact("selectionFacts", "Slack"), "0");
}

TEST_F(Solving, ATenureThatTurnsThePicksOffIsPointedOut) {
    openSample("ta01");
    chooseAlgorithm("tsgw");
    const auto* warning = window->findChild<QLabel*>("parameterWarning");
    EXPECT_FALSE(warning->isVisible());
    typeInto(shown<QWidget>(*window, "tenure"), "25");
    EXPECT_THAT(label("parameterWarning").toStdString(), testing::HasSubstr("no picks"));
    typeInto(shown<QWidget>(*window, "tenure"), "15");
    EXPECT_FALSE(warning->isVisible());
}

} // namespace
} // namespace tabuscope::test
