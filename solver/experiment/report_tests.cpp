#include "solver/experiment/report_tests.h"

#include "solver/experiment/report_cells.h"
#include "solver/experiment/statistics.h"

namespace tabuscope {
namespace {

constexpr auto medianNote =
    "Mood's median test of the seeds' values on an instance, two-sided, with Yates' correction. "
    "One is better where T is above 3.841 (p below 0.05), which takes 4 seeds or more.";

/// Two contenders, and the instances on which both have runs.
struct Match {
    int first;
    int second;
    std::vector<int> instances;
};

std::vector<Match> matchesIn(const Study& study) {
    std::vector<Match> matches;
    for (int first = 0; first < std::ssize(study.contenders()); ++first) {
        for (int second = first + 1; second < std::ssize(study.contenders()); ++second) {
            Match match{first, second, {}};
            for (int instance = 0; instance < std::ssize(study.instances()); ++instance) {
                if (!study.runsOf(instance, first).empty() &&
                    !study.runsOf(instance, second).empty()) {
                    match.instances.push_back(instance);
                }
            }
            if (!match.instances.empty()) {
                matches.push_back(std::move(match));
            }
        }
    }
    return matches;
}

std::vector<ReportColumn> matchColumns(std::initializer_list<ReportColumn> further) {
    std::vector<ReportColumn> columns{{"a", "A", false}, {"b", "B", false}};
    columns.insert(columns.end(), further);
    return columns;
}

ReportCell verdictCell(const Study& study, const Match& match, double p, bool firstIsLower) {
    return {p >= significanceLevel ? ""
                                   : study.contenders()[firstIsLower ? match.first : match.second]};
}

/// Of the mean deviations. They are rounded, so that the order of a sum makes no difference.
std::vector<double> differencesIn(const Study& study, const Match& match) {
    constexpr double resolution = 1e-12;
    std::vector<double> differences;
    for (const int instance : match.instances) {
        if (const double reference = study.instances()[instance].reference; reference > 0) {
            const double difference = meanOf(study.valuesOf(instance, match.first)) -
                                      meanOf(study.valuesOf(instance, match.second));
            differences.push_back(std::round(difference / reference / resolution));
        }
    }
    return differences;
}

MedianTest medianTestOn(const Study& study, const Match& match, int instance) {
    return medianTest(study.valuesOf(instance, match.first),
                      study.valuesOf(instance, match.second));
}

} // namespace

ReportTable wilcoxonTable(const Study& study) {
    ReportTable table{
        "Wilcoxon signed-rank test",
        matchColumns({{"a_lower", "A lower"},
                      {"equal", "Equal"},
                      {"b_lower", "B lower"},
                      {"statistic", "W"},
                      {"p", "p"},
                      {"p_holm", "p (Holm)"},
                      {"better", "Better", false}}),
        {},
        {"Two-sided, on the mean deviations of the instances whose reference is not 0. One is "
         "better where p, after Holm's correction for the number of pairs, is below 0.05, which "
         "takes 6 instances or more."}};
    const std::vector<Match> matches = matchesIn(study);
    std::vector<SignedRankTest> tests;
    std::vector<double> pValues;
    std::vector<int> ties;
    for (const Match& match : matches) {
        const std::vector<double> differences = differencesIn(study, match);
        pValues.push_back(tests.emplace_back(signedRankTest(differences)).p);
        ties.push_back(static_cast<int>(std::ranges::count(differences, 0.0)));
    }
    const std::vector<double> adjusted = holmAdjusted(pValues);
    for (std::size_t index = 0; index < matches.size(); ++index) {
        const Match& match = matches[index];
        const SignedRankTest& test = tests[index];
        table.rows.push_back(
            {{study.contenders()[match.first]},
             {study.contenders()[match.second]},
             countCell(test.negatives),
             countCell(ties[index]),
             countCell(test.positives),
             valueCell(std::min(test.negativeRanks, test.positiveRanks)),
             chanceCell(test.p),
             chanceCell(adjusted[index]),
             verdictCell(study, match, adjusted[index], test.negativeRanks > test.positiveRanks)});
    }
    return table;
}

ReportTable medianTable(const Study& study) {
    ReportTable table{"Median test",
                      matchColumns({{"instances", "Instances"},
                                    {"a_better", "A better"},
                                    {"undecided", "Undecided"},
                                    {"b_better", "B better"}}),
                      {},
                      {medianNote}};
    for (const Match& match : matchesIn(study)) {
        int firstWins = 0;
        int secondWins = 0;
        for (const int instance : match.instances) {
            const MedianTest test = medianTestOn(study, match, instance);
            (test.firstIsLower ? firstWins : secondWins) += test.p < significanceLevel ? 1 : 0;
        }
        table.rows.push_back({{study.contenders()[match.first]},
                              {study.contenders()[match.second]},
                              countCell(match.instances.size()),
                              countCell(firstWins),
                              countCell(std::ssize(match.instances) - firstWins - secondWins),
                              countCell(secondWins)});
    }
    return table;
}

ReportTable medianByInstanceTable(const Study& study) {
    ReportTable table{"Median test by instance",
                      matchColumns({{"instance", "Instance", false},
                                    {"pooled_median", "Pooled median"},
                                    {"a_above", "A above"},
                                    {"b_above", "B above"},
                                    {"statistic", "T"},
                                    {"p", "p"},
                                    {"better", "Better", false}}),
                      {},
                      {medianNote}};
    for (const Match& match : matchesIn(study)) {
        for (const int instance : match.instances) {
            const MedianTest test = medianTestOn(study, match, instance);
            table.rows.push_back({{study.contenders()[match.first]},
                                  {study.contenders()[match.second]},
                                  {study.instances()[instance].name},
                                  valueCell(test.pooledMedian),
                                  countCell(test.firstAbove),
                                  countCell(test.secondAbove),
                                  fixedCell(test.statistic, 3),
                                  chanceCell(test.p),
                                  verdictCell(study, match, test.p, test.firstIsLower)});
        }
    }
    return table;
}

} // namespace tabuscope
