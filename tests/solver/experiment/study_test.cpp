#include "solver/experiment/distributions.h"
#include "solver/experiment/report.h"
#include "tests/solver/experiment/batches.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace tabuscope::test {
namespace {

/// x is known to be 100 and z to be 0; y is unknown.
Records handWorkedRecords() {
    return {{madeUpRecord("x", "a", 1, 100, 100), madeUpRecord("x", "a", 2, 110, 100),
             madeUpRecord("y", "a", 1, 200), madeUpRecord("y", "a", 2, 260),
             madeUpRecord("z", "a", 1, 0, 0), madeUpRecord("z", "a", 2, 6, 0),
             madeUpRecord("x", "b", 1, 120, 100), madeUpRecord("x", "b", 2, 132, 100),
             madeUpRecord("y", "b", 1, 230), madeUpRecord("y", "b", 2, 230),
             madeUpRecord("z", "b", 1, 0, 0), madeUpRecord("z", "b", 2, 0, 0)},
            {}};
}

std::string textOfPart(const Study& study, ReportPart part, ReportFormat format) {
    return reportText(reportTables(study, {&part, 1}), format);
}

TEST(Study, TheSummaryCountsReferencesOfZeroApart) {
    Records records = handWorkedRecords();
    records.all.push_back(records.all[0]);
    const Study study(records, {});
    EXPECT_EQ(textOfPart(study, ReportPart::Summary, ReportFormat::Csv),
              "algorithm,instances,runs,mean_deviation,largest_deviation,optima,zero_references,"
              "zeros_reached,mean_value,seconds,seconds_to_best\n"
              "a,3,6,10,30,3,2,1,112.666666666667,4,1.5\n"
              "b,3,6,20.5,32,2,2,2,118.666666666667,4,1.5\n");
    EXPECT_THAT(study.notes(), testing::ElementsAre(testing::HasSubstr("repeats"),
                                                    testing::HasSubstr("known values for 2")));
}

TEST(Study, ReferencesAreAFilesThenTheKnownThenTheBest) {
    const auto referencesOf = [](const References& references) {
        const Study study({{madeUpRecord("w", "a", 1, 50, 40), madeUpRecord("x", "a", 1, 50, 45),
                            madeUpRecord("y", "a", 1, 70), madeUpRecord("y", "b", 1, 60)},
                           {}},
                          references);
        return std::array{study.instances()[0].reference, study.instances()[1].reference,
                          study.instances()[2].reference};
    };
    EXPECT_THAT(referencesOf({}), testing::ElementsAre(40, 45, 60));
    EXPECT_THAT(referencesOf(referencesNamed("best")), testing::ElementsAre(50, 50, 60));
    for (const char* table : {"W,12.5\n", "Our best\n\nw;12,5\r\n", "# ours\nw   12.5\n",
                              "suite\tName\tlb\tBest_known\nq\tw\t3\t12.5\nq\tx\t3\t\n"}) {
        EXPECT_THAT(referencesOf(parseReferences(table, "f")), testing::ElementsAre(12.5, 45, 60))
            << table;
    }
    for (const char* bad :
         {"w,1,231\n", "w,1\nx,n/a\n", "w,1\nw,2\n", "w,-1\n", "12\n13\n", ",5\n"}) {
        EXPECT_THROW(parseReferences(bad, "f"), InputError) << bad;
    }
}

TEST(Study, TheTestsNameTheBetterAlgorithm) {
    Records records;
    for (int instance = 1; instance <= 6; ++instance) {
        for (int seed = 1; seed <= 4; ++seed) {
            records.all.push_back(
                madeUpRecord(std::to_string(instance), "a", seed, 110 + instance));
            records.all.push_back(madeUpRecord(std::to_string(instance), "b", seed, 100 + seed));
        }
    }
    const Study study(records, {});
    // Six signs that agree have a chance of 2 in 64.
    EXPECT_THAT(textOfPart(study, ReportPart::Wilcoxon, ReportFormat::Csv),
                testing::EndsWith("\na,b,0,0,6,0,0.03125,0.03125,b\n"));
    EXPECT_THAT(textOfPart(study, ReportPart::Median, ReportFormat::Csv),
                testing::EndsWith("\na,b,6,0,0,6\n"));
    EXPECT_THAT(textOfPart(study, ReportPart::MedianByInstance, ReportFormat::Csv),
                testing::HasSubstr("\na,b,1,107.5,4,0,4.5,0.0338"));
}

TEST(Study, NamesStayTextInEachFormat) {
    const Study study({{madeUpRecord("=a|b_1 <i>&%\\x,\x1b", "a", 1, 5)}, {}}, {});
    for (const auto& [format, expected] :
         {std::pair{ReportFormat::Text, "\n=a|b_1 <i>&%\\x,  "},
          {ReportFormat::Csv, "\n\"'=a|b_1 <i>&%\\x,"},
          {ReportFormat::Markdown, R"(| =a\|b\_1 \<i\>\&%\\x, )"},
          {ReportFormat::Latex,
           R"(=a\textbar{}b\_1 \textless{}i\textgreater{}\&\%\textbackslash{}x, )"}}) {
        EXPECT_THAT(textOfPart(study, ReportPart::Runs, format), testing::HasSubstr(expected));
    }
}

TEST(Study, DistributionsAreAsWorkedByHand) {
    using Curves = std::vector<ShareCurve>;
    const Study study(handWorkedRecords(), {});
    EXPECT_EQ(timeToTarget(study, 0), (Curves{{{1, 3 / 6.0}}, {{1, 1 / 6.0}, {2, 2 / 6.0}}}));
    EXPECT_EQ(timeToTarget(study, 10)[0], (ShareCurve{{1, 3 / 6.0}, {2, 4 / 6.0}}));
    // The means on x, y and z are 105, 230 and 3, against 126, 230 and 0.
    EXPECT_EQ(valueProfile(study), (Curves{{{1, 2 / 3.0}}, {{1, 2 / 3.0}, {1.2, 1}}}));
    // On z, a takes 1 + 4 seconds for one success, and b 1 + 2 for two.
    EXPECT_EQ(timeProfile(study, 0), (Curves{{{1, 2 / 3.0}, {5 / 1.5, 1}}, {{1, 1 / 3.0}}}));

    Records records;
    for (const Cost value : {101, 102, 103, 104, 150}) {
        records.all.push_back(madeUpRecord("x", "a", value, value, 100));
    }
    const Box box = deviationBoxes(Study(records, {}))[0].value();
    EXPECT_THAT((std::array{box.lowerWhisker, box.lowerQuartile, box.median, box.upperQuartile,
                            box.upperWhisker}),
                testing::ElementsAre(1, 2, 3, 4, 4));
}

} // namespace
} // namespace tabuscope::test
