#pragma once

#include "solver/algorithms/automatic/general/job_order_decoder.h"
#include "solver/model/random.h"
#include "solver/model/valuation.h"

namespace tabuscope {

/// A dispatching rule for whole jobs, with knobs that a search can turn.
///
/// A job's load is its work at the machines' prices, and the busiest machines cost most. A clock
/// goes on by the load of each job that is taken. Of the jobs that are nearly due by that clock,
/// the one with the most weight for its load is next. In an overloaded shop that is Smith's rule
/// for the bottleneck, and in an idle one the earliest due date.
class JobRanking {
public:
    struct Knobs {
        /// By machine.
        std::vector<double> prices;
        /// What the clock shows when all jobs are taken.
        double span = 0;
        /// How long before its due date a job is nearly due.
        double lead = 0;
        /// For the decoder.
        ChoicePenalties penalties{};
    };

    JobRanking(const Instance& instance, const Valuation& valuation);

    const Knobs& firstGuess() const { return guess_; }
    /// Moves the prices toward what queueing at each machine has cost in a schedule.
    void reprice(Knobs& knobs, std::span<const Time> starts, std::span<const Time> completions);
    /// Turns some of them a little, at random.
    void turn(Knobs& knobs, Random& random) const;
    /// Does not allocate.
    void rank(const Knobs& knobs, std::vector<JobId>& order);

private:
    void guessKnobs();
    void findLoads(const Knobs& knobs);

    const Instance& instance_;
    const Valuation& valuation_;
    Knobs guess_;
    // By machine.
    std::vector<double> work_;
    std::vector<double> delays_;
    // By job.
    std::vector<double> loads_;
    std::vector<double> loadsWithParts_;
    /// When each job is nearly due, the earliest first.
    std::vector<std::pair<double, JobId>> coming_;
    /// A heap by weight for load.
    std::vector<std::pair<double, JobId>> urgent_;
};

} // namespace tabuscope
