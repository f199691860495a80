#include "solver/algorithms/automatic/general/goal.h"

namespace tabuscope {

Goal::Goal(const Run& run)
    : valuation_(run.instance(), run.objective()), anchor_(run.anchor()),
      isGreatest_(isDecidedByOneJob(run.objective())), best_(run.best()) {
    const Instance& instance = run.instance();
    if (const std::optional<Ceiling>& ceiling = run.ceiling()) {
        capped_.emplace(instance, ceiling->objective);
        (isDecidedByOneJob(ceiling->objective) ? free_ : allowance_) = ceiling->value;
    }
    double work = 0;
    double weights = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        work += static_cast<double>(instance.totalDuration(job));
        weights += static_cast<double>(valuation_.termsOf(job).weight);
    }
    // A night makes a job jump far, so with calendars the energy must look further.
    const double jobLengths = instance.has(Feature::Calendars) || !isGreatest_ ? 1 : 0.15;
    reach_ = std::max(1.0, jobLengths * work / instance.jobCount());
    meanDuration_ = std::max(1.0, work / instance.operationCount());
    isInTime_ = !isGreatest_ && run.objective() != Objective::LateJobs;
    usualSlope_ = isInTime_ ? weights / instance.jobCount() : 1 / reach_;
    if (anchor_ != nullptr) {
        moveEnergy_ = static_cast<double>(anchor_->moveCost) * (isGreatest_ ? 4 / reach_ : 1);
    }
}

Leeway Goal::leewayOf(JobId job, Time completion) const {
    const auto [due, weight] = valuation_.termsOf(job);
    if (weight == 0) {
        return {};
    }
    const Time until =
        std::max(completion, isGreatest_ ? due + best_ - static_cast<Time>(reach_) : due);
    const Time probe = static_cast<Time>(reach_) / 2 + 1;
    return {until,
            (energyOf(job, until + probe) - energyOf(job, until)) / static_cast<double>(probe)};
}

bool Goal::follow(Cost best) {
    return std::exchange(best_, best) != best && isGreatest_;
}

CostDelta Goal::of(std::span<const Time> completions, Time setups) const {
    CostDelta cost = ofSetups(setups);
    for (JobId job = 0; job < std::ssize(completions); ++job) {
        cost += ofJob(job, completions[job]);
    }
    return cost;
}

} // namespace tabuscope
