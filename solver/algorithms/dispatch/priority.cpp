#include "solver/algorithms/dispatch/priority.h"

#include "solver/algorithms/dispatch/mean_setup.h"
#include "solver/model/portable_math.h"

#include <ranges>

namespace tabuscope {
namespace {

constexpr double lastOfAll = std::numeric_limits<double>::infinity();
// Keeps quotients finite where durations are 0; real ones are whole numbers.
constexpr double nearlyNothing = 1e-9;

double perWeight(double value, Weight weight) {
    return weight > 0 ? value / static_cast<double>(weight) : lastOfAll;
}

/// How tight the due dates are and how far apart, as shares of an estimated makespan.
struct DueDateSpread {
    double tightness = 0;
    double range = 0;
};

DueDateSpread dueDateSpread(const Instance& instance, double makespan) {
    double total = 0;
    Time earliest = instance.horizon();
    Time latest = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        total += static_cast<double>(instance.dueOrHorizon(job));
        earliest = std::min(earliest, instance.dueOrHorizon(job));
        latest = std::max(latest, instance.dueOrHorizon(job));
    }
    return {1 - total / instance.jobCount() / makespan,
            static_cast<double>(latest - earliest) / makespan};
}

/// By job. A part is due when its assembly must begin.
std::vector<Time> workingDueDates(const Instance& instance) {
    std::vector<Time> dues(instance.jobCount());
    for (const JobId job : std::views::reverse(instance.jobsInOrder())) {
        dues[job] = instance.dueOrHorizon(job);
        for (const JobId assembly : instance.assembliesOf(job)) {
            dues[job] = std::min(dues[job], dues[assembly] - instance.totalDuration(assembly));
        }
    }
    return dues;
}

} // namespace

Priority::Priority(const Instance& instance, Rule rule, double lookahead, CancellationPoll& poll)
    : instance_(instance), rule_(rule), facts_(instance.operationCount()) {
    const bool isApparent = rule == Rule::ApparentTardinessCost || rule == Rule::ApparentUrgency ||
                            rule == Rule::ApparentTardinessCostWithSetups;
    const std::vector<Time> dues = workingDueDates(instance);
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (poll.givesUpAfter(std::ssize(instance.job(job).route))) {
            return;
        }
        const Weight weight = instance.job(job).weight;
        double remaining = 0;
        for (OperationId id = instance.lastOperation(job); id >= instance.firstOperation(job);
             --id) {
            const auto duration = static_cast<double>(instance.shortestDuration(id));
            remaining += duration;
            facts_[id] = {duration, remaining, static_cast<double>(dues[job])};
            if (isApparent) {
                facts_[id].logRatio =
                    weight > 0 ? portable::log(perWeight(std::max(duration, nearlyNothing), weight))
                               : lastOfAll;
            }
        }
        meanDuration_ += remaining;
    }
    meanDuration_ = std::max(meanDuration_ / instance.operationCount(), nearlyNothing);
    if (isApparent) {
        chooseScales(lookahead, poll);
    }
}

void Priority::chooseScales(double lookahead, CancellationPoll& poll) {
    const bool weighsSetups =
        rule_ == Rule::ApparentTardinessCostWithSetups && instance_.hasSetups();
    const double setup = weighsSetups ? std::max(meanSetup(instance_, poll), nearlyNothing) : 0;
    // A good order meets setups well below the mean.
    constexpr double setupShare = 0.3;
    const auto [tightness, range] =
        dueDateSpread(instance_, (meanDuration_ + setupShare * setup) * instance_.operationCount() /
                                     instance_.machineCount());
    if (lookahead > 0) {
        lookahead_ = lookahead;
    } else if (rule_ == Rule::ApparentUrgency) {
        lookahead_ = tightness < 0.3 ? 0.5 : (tightness < 0.5 ? 0.9 : 2);
    } else if (rule_ == Rule::ApparentTardinessCost) {
        lookahead_ = 2;
    } else {
        lookahead_ = range <= 0.5 ? 4.5 + range : std::max(6 - 2 * range, 1.0);
    }
    if (weighsSetups) {
        setupScale_ = setup * std::max(tightness, 0.1) / (2 * std::sqrt(setup / meanDuration_));
    }
}

bool Priority::changesOverTime() const {
    return rule_ == Rule::ModifiedDueDate || rule_ == Rule::CriticalRatio ||
           rule_ == Rule::ApparentTardinessCost || rule_ == Rule::ApparentUrgency ||
           rule_ == Rule::ApparentTardinessCostWithSetups;
}

double Priority::onArrival(OperationId operation, Time arrival) const {
    const Facts& facts = facts_[operation];
    const Weight weight = instance_.job(instance_.jobOf(operation)).weight;
    switch (rule_) {
    case Rule::WeightedDueDate:
        return perWeight(facts.due, weight);
    case Rule::ShortestProcessing:
        return facts.duration;
    case Rule::WeightedShortestProcessing:
        return perWeight(facts.duration, weight);
    case Rule::LongestProcessing:
        return -facts.duration;
    case Rule::FirstComeFirstServed:
        return static_cast<double>(arrival);
    case Rule::MinimumSlack:
        return facts.due - facts.remaining;
    case Rule::MostWorkRemaining:
        return -facts.remaining;
    default:
        return facts.due;
    }
}

double Priority::atDecision(ChoiceId operation, const Decision& decision) const {
    const Facts& facts = facts_[instance_.operationOf(operation)];
    const auto now = static_cast<double>(decision.now);
    if (rule_ == Rule::ModifiedDueDate) {
        return std::max(facts.due, now + facts.remaining);
    }
    if (rule_ == Rule::CriticalRatio) {
        return (facts.due - now) / std::max(facts.remaining, nearlyNothing);
    }
    const double slack = std::max(0.0, facts.due - facts.remaining - now);
    const double meanDuration = rule_ == Rule::ApparentUrgency
                                    ? meanDuration_
                                    : std::max(decision.meanDuration, nearlyNothing);
    const double value = facts.logRatio + slack / (lookahead_ * meanDuration);
    if (rule_ != Rule::ApparentTardinessCostWithSetups) {
        return value;
    }
    return value +
           static_cast<double>(instance_.setupBetween(decision.previous, operation)) / setupScale_;
}

} // namespace tabuscope
