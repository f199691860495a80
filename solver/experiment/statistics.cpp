#include "solver/experiment/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tabuscope {
namespace {

/// The chance that a chi-squared variable with one degree of freedom is at least this.
double chiSquaredTail(double statistic) {
    return std::erfc(std::sqrt(statistic / 2));
}

/// The chance that the ranks which get a plus sign by the toss of a coin add up to at most `sum`.
double chanceOfAtMost(std::span<const int> ranks, int sum) {
    std::vector<double> chances(sum + 1);
    chances[0] = 1;
    for (const int rank : ranks) {
        for (int total = sum; total >= 0; --total) {
            chances[total] = (chances[total] + (total >= rank ? chances[total - rank] : 0)) / 2;
        }
    }
    return std::reduce(chances.begin(), chances.end());
}

} // namespace

double meanOf(std::span<const double> values) {
    return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

double quantileOf(std::vector<double> values, double share) {
    std::ranges::sort(values);
    const double place = share * static_cast<double>(values.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(values[below], values[std::min(below + 1, values.size() - 1)],
                     place - std::floor(place));
}

MedianTest medianTest(std::span<const double> first, std::span<const double> second) {
    std::vector<double> pooled(first.begin(), first.end());
    pooled.insert(pooled.end(), second.begin(), second.end());
    MedianTest test{.pooledMedian = quantileOf(pooled, 0.5)};
    const auto isAbove = [&](double value) { return value > test.pooledMedian; };
    test.firstAbove = static_cast<int>(std::ranges::count_if(first, isAbove));
    test.secondAbove = static_cast<int>(std::ranges::count_if(second, isAbove));

    const auto firstSize = static_cast<double>(first.size());
    const auto secondSize = static_cast<double>(second.size());
    const double size = firstSize + secondSize;
    const double above = test.firstAbove + test.secondAbove;
    const double imbalance = test.firstAbove * secondSize - test.secondAbove * firstSize;
    // The paper prints n for n/2 here, but its tables follow from n/2.
    const double corrected = std::max(0.0, std::abs(imbalance) - size / 2);
    const double margins = firstSize * secondSize * above * (size - above);
    test.statistic = margins > 0 ? size * corrected * corrected / margins : 0;
    test.p = chiSquaredTail(test.statistic);
    test.firstIsLower = imbalance < 0;
    return test;
}

SignedRankTest signedRankTest(std::span<const double> differences) {
    const auto sizeOf = [](double difference) { return std::abs(difference); };
    std::vector<double> sorted(differences.begin(), differences.end());
    std::erase(sorted, 0.0);
    std::ranges::sort(sorted, {}, sizeOf);

    SignedRankTest test;
    // Doubled, since a shared rank can end in a half.
    std::vector<int> doubledRanks;
    double variance = 0;
    for (const double difference : sorted) {
        const auto ties = std::ranges::equal_range(sorted, sizeOf(difference), {}, sizeOf);
        doubledRanks.push_back(
            static_cast<int>((ties.begin() - sorted.begin()) + (ties.end() - sorted.begin()) + 1));
        const double rank = doubledRanks.back() / 2.0;
        ++(difference < 0 ? test.negatives : test.positives);
        (difference < 0 ? test.negativeRanks : test.positiveRanks) += rank;
        variance += rank * rank;
    }
    if (sorted.size() <= SignedRankTest::mostForExact) {
        const auto smaller = static_cast<int>(2 * std::min(test.negativeRanks, test.positiveRanks));
        test.p = std::min(1.0, 2 * chanceOfAtMost(doubledRanks, smaller));
    } else {
        test.p = chiSquaredTail(std::pow(test.positiveRanks - test.negativeRanks, 2) / variance);
    }
    return test;
}

std::vector<double> holmAdjusted(std::span<const double> pValues) {
    std::vector<std::size_t> order(pValues.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t index) { return pValues[index]; });
    std::vector<double> adjusted(pValues.size());
    auto testsLeft = static_cast<double>(pValues.size());
    double largest = 0;
    for (const std::size_t index : order) {
        largest = std::max(largest, pValues[index] * testsLeft--);
        adjusted[index] = std::min(largest, 1.0);
    }
    return adjusted;
}

} // namespace tabuscope
