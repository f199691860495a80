#include "solver/instances/samples/samples.h"
#include "tests/ui/widget_test.h"
#include "ui/document/document.h"

#include <QAbstractItemModelTester>
#include <QFont>

#include <gmock/gmock.h>

namespace tabuscope::ui {
namespace {

std::shared_ptr<const Problem> sampleProblem(std::string_view name) {
    return std::make_shared<const Problem>(
        std::make_shared<const Instance>(sampleNamed(name).make()), std::nullopt);
}

TEST(DocumentThreads, TheRunListMarksTheBestOfComparableRuns) {
    Document document;
    const QAbstractItemModelTester tester(&document.results(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    const auto run = [&](const SolveOptions& options) {
        document.solve(options);
        test::waitUntil([&] { return !document.isSolving(); });
    };
    const auto fontOf = [&](int row) {
        return document.results().index(row, 0).data(Qt::FontRole).value<QFont>();
    };
    document.open({sampleProblem("ta01")});
    run({.algorithm = "rule", .parameters = {{"rule", "lpt"}}});
    run({.algorithm = "tsgw", .budget = {.iterations = 100}});
    EXPECT_FALSE(fontOf(0).bold());
    EXPECT_TRUE(fontOf(1).bold());

    document.restate(Decimal{13, 1}, {});
    test::waitUntil([&] { return document.isSettled(); });
    EXPECT_TRUE(fontOf(1).italic());
    EXPECT_FALSE(fontOf(1).bold());
    document.open({});
    EXPECT_EQ(document.results().rowCount(), 0);
}

TEST(DocumentThreads, RunsThatAreAbandonedInARowLeaveOnlyTheLast) {
    Document document;
    for (const char* name : {"ta01", "laser-cutter", "ta02", "ta11"}) {
        document.open({sampleProblem(name)});
        document.solve({.budget = {.seconds = 3600}});
        document.worker().pause();
    }
    document.worker().stop();
    test::waitUntil([&] { return !document.isSolving() && !document.isDrawing(); });
    ASSERT_EQ(document.results().rowCount(), 1);
    EXPECT_EQ(document.scene()->instance().name(), "ta11");
}

TEST(DocumentThreads, AFailedRunIsReportedAndTheBaselineReturns) {
    Document document;
    QString message;
    QObject::connect(&document, &Document::failed, [&](const QString& text) { message = text; });
    document.open({sampleProblem("ta01")});
    document.solve({.algorithm = "tsc"});
    test::waitUntil([&] { return document.scene(); });
    EXPECT_THAT(message.toStdString(), testing::HasSubstr("one machine"));
    EXPECT_EQ(document.results().rowCount(), 0);
}

} // namespace
} // namespace tabuscope::ui
