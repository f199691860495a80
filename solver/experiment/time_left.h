#pragma once

#include "solver/experiment/plan.h"

namespace tabuscope {

/// Estimates how long a batch has to go. A run is taken to last as long as its contender's have on
/// average; until one has ended, as long as its time limit, or else as the others' runs.
class TimeLeft {
public:
    TimeLeft(std::span<const Contender> contenders, std::span<const PlannedRun> queue, int workers);

    /// Times are seconds on any one clock.
    void begin(int worker, int contender, double now);
    /// Does nothing if the worker is idle.
    void end(int worker, double now);

    std::optional<double> estimate(double now) const;

private:
    struct Tally {
        std::optional<double> limit{};
        std::int64_t waiting = 0;
        std::int64_t ended = 0;
        double seconds = 0;
    };
    struct Task {
        int contender;
        double began;
    };

    std::optional<double> lengthOfRun(const Tally& tally) const;

    std::vector<Tally> tallies_;
    Tally overall_;
    std::vector<std::optional<Task>> tasks_;
};

/// "12 s", "4 min 05 s", "3 h 20 min".
std::string roughDuration(double seconds);

} // namespace tabuscope
