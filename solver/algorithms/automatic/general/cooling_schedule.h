#pragma once

#include "solver/model/portable_math.h"
#include "solver/search/run.h"

namespace tabuscope {

/// The temperature of an annealer, steered so that it accepts a given share of the moves that are
/// worse. That needs no knowledge of an objective's scale. The share falls as the budget is used,
/// and is lower throughout if the budget is too small to find back from disorder.
class CoolingSchedule {
public:
    struct Plan {
        double firstShare = 0;
        double lastShare = 0;
        /// With fewer moves in all, the shares are lower.
        double ampleMoves = 1;
        /// The share of the run's budget at which the annealer ends.
        double until = 1;
        /// If it is known, nothing is steered: the temperature is the share of this, and begins
        /// higher if the moves are more than ample.
        double scale = 0;
    };

    CoolingSchedule(Run& run, const Plan& plan)
        : run_(run), plan_(plan), from_(run.budgetUsed()), share_(plan.lastShare),
          temperature_(plan.scale * plan.firstShare) {}

    /// Call it before each move. False once the annealer is to end. `used` is of a budget of its
    /// own.
    bool goesOn(double used = 0) {
        constexpr int movesBetweenSteps = 16;
        if (++moves_ % movesBetweenSteps == 0) {
            progress_ =
                std::max(used, (run_.budgetUsed() - from_) / std::max(plan_.until - from_, 1e-9));
            const double allMoves = static_cast<double>(moves_) / std::max(progress_, 1e-9);
            const double ampleness = std::sqrt(allMoves / plan_.ampleMoves);
            const double fall = portable::exp(logOfFall_ * progress_);
            share_ = plan_.firstShare * std::min(1.0, ampleness) * fall;
            if (plan_.scale > 0) {
                const double heat = portable::exp(portable::log(std::clamp(ampleness, 1.0, 20.0)) *
                                                  (1 - progress_));
                temperature_ = plan_.scale * plan_.firstShare * heat * fall;
            }
        }
        return run_.continues() && (progress_ < 1 || plan_.until >= 1);
    }
    /// From 0 to 1.
    double progress() const { return progress_; }
    double temperature() const { return temperature_; }

    /// The greatest rise that the next move may bring.
    double drawLimit() { return -temperature_ * portable::log(1 - run_.random().fraction()); }

    /// Call it for each move that is worse. `rise` may be only a part of a rejected one's.
    void learn(double rise, bool wasAccepted) {
        constexpr double step = 0.03;
        if (plan_.scale > 0) {
            return;
        }
        if (temperature_ == 0) {
            temperature_ = rise * share_;
        }
        temperature_ *= wasAccepted ? 1 / (1 + step) : 1 + step * share_;
    }

private:
    Run& run_;
    Plan plan_;
    double from_;
    double share_;
    double logOfFall_ = portable::log(plan_.lastShare / plan_.firstShare);
    double progress_ = 0;
    double temperature_;
    std::int64_t moves_ = 0;
};

} // namespace tabuscope
