#pragma once

#include "solver/search/run.h"

namespace tabuscope {

/// What an annealer weighs. The shares of jobs add up, so a change can be priced from the jobs that
/// it touches.
struct CostDelta {
    double energy = 0;
    /// Counts against the run's ceiling.
    Cost capped = 0;
    /// Of the run's value: the cost of moves, and the objective if that is a sum.
    Cost sum = 0;

    CostDelta& operator+=(const CostDelta& other) {
        energy += other.energy;
        capped += other.capped;
        sum += other.sum;
        return *this;
    }
    CostDelta operator-(const CostDelta& other) const {
        return {energy - other.energy, capped - other.capped, sum - other.sum};
    }
};

/// How long something can wait for nothing, and the energy of each unit of time beyond that.
struct Leeway {
    Time until = Calendar::never;
    double slope = 0;
};

/// A run's objective in a form that shows an annealer the way.
///
/// A greatest value or a count of late jobs is the same for most neighbours of a schedule. So the
/// energy of the one also grows with the jobs that come close to it, and that of the other with how
/// late a job is.
class Goal {
public:
    explicit Goal(const Run& run);

    const Valuation& valuation() const { return valuation_; }
    /// May be null.
    const Anchor* anchor() const { return anchor_; }
    /// Adapts the energies to the objective's best value. Says whether they have changed.
    bool follow(Cost best);
    void follow(std::span<const Time> completions) {
        if (isGreatest_) {
            follow(valuation_.valueOf(completions, 0));
        }
    }

    CostDelta ofJob(JobId job, Time completion) const {
        const Cost capped =
            capped_ ? std::max<Cost>(0, capped_->costOf(job, completion) - free_) : 0;
        return {energyOf(job, completion), capped,
                isGreatest_ ? 0 : valuation_.costOf(job, completion)};
    }
    CostDelta ofSetups(Time setups) const {
        const Cost cost = valuation_.objective() == Objective::TotalSetup ? setups : 0;
        return {static_cast<double>(cost), 0, cost};
    }
    CostDelta ofMoves(int moves) const {
        return {moves * moveEnergy_, 0, moves * anchor_->moveCost};
    }
    CostDelta of(std::span<const Time> completions, Time setups) const;
    /// The run's value of a whole schedule.
    Cost valueOf(const CostDelta& whole, std::span<const Time> completions) const {
        return whole.sum + (isGreatest_ ? valuation_.valueOf(completions, 0) : 0);
    }
    /// By how much a whole schedule passes the ceiling.
    Cost breachOf(const CostDelta& whole) const {
        return std::max<Cost>(0, whole.capped - allowance_);
    }

    double energyOf(JobId job, Time completion) const;
    Leeway leewayOf(JobId job, Time completion) const;
    /// That of a job which costs something.
    double usualSlope() const { return usualSlope_; }
    double slopeOf(JobId job) const {
        return isInTime_ ? static_cast<double>(valuation_.termsOf(job).weight) : usualSlope_;
    }
    /// The energy of being late by a mean duration. 0 if no job's time counts.
    double costOfStep() const { return usualSlope_ * meanDuration_; }
    /// Whether the energy is the objective itself, a sum of weighted times.
    bool isInTime() const { return isInTime_; }
    double meanDuration() const { return meanDuration_; }

private:
    Valuation valuation_;
    const Anchor* anchor_;
    std::optional<Valuation> capped_;
    /// What each job may cost under a ceiling on a greatest value, and all together under another.
    Cost free_ = 0;
    Cost allowance_ = 0;
    bool isGreatest_;
    bool isInTime_ = false;
    /// Within this time, a job counts as close.
    double reach_ = 1;
    Cost best_ = 0;
    double usualSlope_ = 0;
    double meanDuration_ = 1;
    double moveEnergy_ = 0;
};

inline double Goal::energyOf(JobId job, Time completion) const {
    const auto [due, weight] = valuation_.termsOf(job);
    if (isGreatest_) {
        const double nearness =
            weight == 0 ? 0
                        : std::max(0.0, 1 + static_cast<double>(completion - due - best_) / reach_);
        return (nearness * nearness) * (nearness * nearness);
    }
    const auto cost = static_cast<double>(valuation_.costOf(job, completion));
    if (valuation_.objective() == Objective::LateJobs && cost > 0) {
        const auto tardiness = static_cast<double>(completion - due);
        return 1 + tardiness / (tardiness + reach_);
    }
    return cost;
}

} // namespace tabuscope
