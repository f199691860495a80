#include "tests/ui/charts/chart_examples.h"
#include "ui/charts/gantt/gantt_bars.h"

#include <gmock/gmock.h>

#include <set>

namespace tabuscope::ui {
namespace {

GanttLayout layoutOf(const GanttScene& scene, GanttRows rows, const GanttViewport& viewport) {
    return {scene, {rows}, viewport, {0, 0, 800, 340}, QFont(), Theme::light()};
}

TEST(GanttBars, OnlyWhatIsInView) {
    const auto scene = test::sceneOf(test::equalJobs(1000, 50));
    std::vector<OperationId> drawn;
    for (const Bar& bar :
         visibleBars(layoutOf(*scene, GanttRows::Machines, {{105, 135}, {0, 1}}), 1)) {
        drawn.push_back(bar.operation);
    }
    EXPECT_THAT(drawn, testing::ElementsAre(10, 11, 12, 13));
}

TEST(GanttBars, TheAxisReachesANearDueDateButNotAFarOne) {
    const auto endFor = [](Time due) {
        return wholeViewport(*test::sceneOf(test::equalJobs(10, due)), {GanttRows::Machines})
            .time.to;
    };
    EXPECT_NEAR(endFor(140), 140, 3);
    EXPECT_NEAR(endFor(900), 100, 3);
}

TEST(GanttBars, NarrowOperationsMergeAndLeaveNoHole) {
    const auto scene = test::sceneOf(test::equalJobs(20'000, 50));
    for (const GanttRows rows : {GanttRows::Machines, GanttRows::Jobs}) {
        const GanttLayout layout = layoutOf(*scene, rows, wholeViewport(*scene, {rows}));
        const std::vector<Bar> bars = visibleBars(layout, 1);
        EXPECT_LT(bars.size(), 800 + 340);
        for (std::size_t next = 1; next < bars.size(); ++next) {
            ASSERT_LT(bars[next].rect.right() - bars[next - 1].rect.right(), 1.1);
        }
        EXPECT_NEAR(bars.back().rect.right(), layout.x(scene->makespan()), 1);
    }
}

TEST(JobColours, DifferAndCarryALabel) {
    for (const Theme& theme : {Theme::light(), Theme::dark()}) {
        std::set<QRgb> colours;
        for (JobId job = 0; job < 100; ++job) {
            colours.insert(theme.jobColour(job).rgb());
            EXPECT_GT(qGray(theme.jobColour(job).rgb()) - qGray(Theme::labelOnJob().rgb()), 95);
        }
        EXPECT_EQ(colours.size(), 100);
    }
}

} // namespace
} // namespace tabuscope::ui
