#pragma once

#include "solver/experiment/study.h"

/// What the plots of a study show. Each function gives one item for each contender.
namespace tabuscope {

/// Tukey's: the whiskers reach the furthest values within 1.5 heights of the box.
struct Box {
    double lowerWhisker = 0;
    double lowerQuartile = 0;
    double median = 0;
    double upperQuartile = 0;
    double upperWhisker = 0;
};

/// Of the runs' deviations; nothing where there are none.
std::vector<std::optional<Box>> deviationBoxes(const Study& study);

/// From `at` on, the share has this value, from 0 to 1.
struct ShareStep {
    double at = 0;
    double share = 0;

    bool operator==(const ShareStep&) const = default;
};
using ShareCurve = std::vector<ShareStep>;

/// The share of its runs that have come within `gapPercent` of the reference, over the seconds.
std::vector<ShareCurve> timeToTarget(const Study& study, double gapPercent);

/// Dolan and Moré's performance profiles: the share of instances on which the contender's mean
/// value is within a factor of the best contender's. Against a best of 0, only 0 is.
std::vector<ShareCurve> valueProfile(const Study& study);

/// The same for the expected time to the target: the time of all runs until they reached it or
/// ended, over the number that reached it.
std::vector<ShareCurve> timeProfile(const Study& study, double gapPercent);

} // namespace tabuscope
