#include "solver/algorithms/registry.h"
#include "solver/instances/generators/setups.h"
#include "solver/instances/generators/weighted_tardiness.h"
#include "solver/instances/samples/samples.h"
#include "solver/model/due_dates.h"
#include "solver/solve.h"
#include "tests/ui/charts/chart_examples.h"
#include "ui/charts/curves/curves_chart.h"
#include "ui/charts/curves/curves_view.h"

#include <QTest>

#include <gmock/gmock.h>

#include <memory>
#include <set>
#include <string>

namespace tabuscope::ui {
namespace {

class CloseUp : public testing::Test {
protected:
    void SetUp() override {
        view.resize(800, 260);
        view.setData(test::wanderingRun(10'000));
        view.show();
    }

    QPoint pointIn(PaneRole role, double share) const {
        const QRect area = paneArea(view.rect(), role);
        return {qRound(keyPixels(view.curvesData(), view.font(), area).at(share)), 60};
    }

    int shadedPixels() {
        return test::countPixels(view.grab(paneArea(view.rect(), PaneRole::CloseUp)).toImage(),
                                 pickShade(Theme::light()));
    }

    CurvesView view;
};

TEST_F(CloseUp, GoesWhereTheOverviewIsClickedOrDragged) {
    EXPECT_EQ(view.visibleRange(), (Range{9700, 10'000}));
    const int outsideThePick = shadedPixels();
    QTest::mouseClick(&view, Qt::LeftButton, {}, pointIn(PaneRole::Overview, 0.225));
    EXPECT_NEAR(view.visibleRange().at(0.5), 2250, 30);
    EXPECT_EQ(view.visibleRange().length(), 300);
    EXPECT_GT(shadedPixels(), outsideThePick + 10'000);

    test::drag(view, pointIn(PaneRole::Overview, 0.2), pointIn(PaneRole::Overview, 0.7));
    EXPECT_NEAR(view.visibleRange().at(0.5), 7000, 30);
    QTest::mouseDClick(&view, Qt::LeftButton, {}, pointIn(PaneRole::CloseUp, 0.5));
    EXPECT_EQ(view.visibleRange(), (Range{9700, 10'000}));
}

TEST_F(CloseUp, MovesByKeys) {
    QTest::keyClick(&view, Qt::Key_Home);
    EXPECT_EQ(view.visibleRange(), (Range{0, 300}));
    QTest::keyClick(&view, Qt::Key_PageDown);
    EXPECT_EQ(view.visibleRange(), (Range{500, 800}));
    QTest::keyClick(&view, Qt::Key_End);
    QTest::keyClick(&view, Qt::Key_PageUp);
    EXPECT_EQ(view.visibleRange(), (Range{9200, 9500}));
}

TEST_F(CloseUp, ScrollsWithALiveRunUntilItIsPutElsewhere) {
    const auto live = std::make_shared<Trace>();
    const auto growTo = [&](int iterations) {
        live->catchUpWith(*test::wanderingRun(iterations).trace);
        view.setData({.trace = live, .isLive = true});
    };
    growTo(300);
    EXPECT_FALSE(view.showsCloseUp());
    growTo(1000);
    EXPECT_EQ(view.visibleRange(), (Range{700, 1000}));
    view.zoomIn();
    growTo(2000);
    EXPECT_EQ(view.visibleRange(), (Range{1800, 2000}));
    QTest::keyClick(&view, Qt::Key_Left);
    growTo(3000);
    EXPECT_EQ(view.visibleRange(), (Range{1780, 1980}));
}

TEST_F(CloseUp, KeepsTheCursorInView) {
    CurvesData data = view.curvesData();
    data.cursor = 4000;
    view.setData(data);
    EXPECT_EQ(view.visibleRange(), (Range{3850, 4150}));
    view.zoomIn();
    data.cursor = 6000;
    view.setData(data);
    EXPECT_EQ(view.visibleRange(), (Range{5900, 6100}));
}

TEST_F(CloseUp, SaysWhereItHasOnlyBuckets) {
    view.setData(test::wanderingRun(250'000));
    EXPECT_EQ(view.coarseRange(), (Range{249'700, 250'000}));
    view.setVisibleRange({0, 100'000});
    EXPECT_FALSE(view.coarseRange());
}

TEST_F(CloseUp, ExplainsItsWordsWhereThereIsNoRoomForThat) {
    view.resize(view.minimumSizeHint());
    EXPECT_THAT(
        test::toolTipAt(view, {30, view.height() - 8}).toStdString(),
        testing::AllOf(testing::HasSubstr("Pick: "), testing::HasSubstr("Tabu-list length: ")));
}

TEST(CurveWords, EveryPhaseAndControlValueOfEveryAlgorithmHasAMeaning) {
    const Instance shop = sampleNamed("ta01").make();
    std::set<std::string> names;
    for (const Instance& instance :
         {shop, withDueFactor(shop, {13, 1}), generate(weightedTardinessGenerator(), {}, 1),
          generate(setupsGenerator(), {{"jobs", "25"}, {"tf", "0.6"}}, 1)}) {
        for (const Algorithm& algorithm : algorithms()) {
            if (objectionTo(algorithm, instance, instance.defaultObjective())) {
                continue;
            }
            SolveOptions options{.algorithm = algorithm.id, .budget = {.iterations = 1000}};
            if (algorithm.id == "tabu-relink") {
                options.parameters = {{"rounds", "2"}, {"frequency_iterations", "5"}};
            }
            const Trace trace = solve(instance, options).trace;
            names.insert(trace.controlName());
            for (const Phase& phase : trace.phases()) {
                names.insert(phase.name);
            }
        }
    }
    names.erase("");
    EXPECT_THAT(names, testing::IsSupersetOf({"Founding", "Breeding", "Path relinking"}));
    for (const std::string& name : names) {
        EXPECT_FALSE(wordFor(name).meaning.isEmpty()) << name;
    }
    EXPECT_EQ(wordFor(std::string("Bottleneck: Breeding")).name, "Breeding");
    EXPECT_EQ(wordFor(std::string("Unheard of")).explained(), "Unheard of");
}

} // namespace
} // namespace tabuscope::ui
