#pragma once

#include <span>
#include <vector>

namespace tabuscope {

inline constexpr double significanceLevel = 0.05;

/// These two need at least one value. A quantile lies on the line between its two neighbours.
double meanOf(std::span<const double> values);
double quantileOf(std::vector<double> values, double share);

/// Mood's test of whether two samples have the same median, with Yates' correction.
struct MedianTest {
    double pooledMedian = 0;
    /// How many of each sample lie above the pooled median.
    int firstAbove = 0;
    int secondAbove = 0;
    /// Chi-squared with one degree of freedom; the paper's T.
    double statistic = 0;
    /// Two-sided.
    double p = 1;
    bool firstIsLower = false;
};
MedianTest medianTest(std::span<const double> first, std::span<const double> second);

/// Wilcoxon's test of whether paired differences centre on 0. Zeros are dropped, and equal sizes
/// share their ranks.
struct SignedRankTest {
    /// Up to this many differences, p is exact, also with ties. Beyond, it is the normal one.
    static constexpr int mostForExact = 200;

    int negatives = 0;
    int positives = 0;
    double negativeRanks = 0;
    double positiveRanks = 0;
    /// Two-sided.
    double p = 1;
};
SignedRankTest signedRankTest(std::span<const double> differences);

/// Holm's correction for making several tests at once.
std::vector<double> holmAdjusted(std::span<const double> pValues);

} // namespace tabuscope
