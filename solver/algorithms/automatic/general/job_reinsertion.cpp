#include "solver/algorithms/automatic/general/job_reinsertion.h"

#include "solver/model/portable_math.h"

namespace tabuscope {
namespace {

constexpr int mostJobsOut = 8;

} // namespace

JobReinsertion::JobReinsertion(const Instance& instance, const Goal& goal, TimedOrders& orders,
                               Random& random)
    : instance_(instance), goal_(goal), orders_(orders), random_(random),
      finder_(instance, goal, orders) {
    jobs_.reserve(mostJobsOut);
}

bool JobReinsertion::draw() {
    constexpr double shareOfEjections = 0.65;
    const JobId job = drawJob();
    jobs_.clear();
    if (!add(instance_.lastOperation(job))) {
        return false;
    }
    const bool ejects = energyOf(job) > 0 && random_.chance(shareOfEjections);
    if (!ejects) {
        addNeighbours(job);
    }
    energyBefore_ = energyOf(jobs_.front());
    const auto reach = static_cast<int>(20 * drawFactor(33));
    window_ = {instance_.operationCount(), 0};
    takeOut(jobs_, reach);
    if (ejects) {
        if (!addJobsInTheWay(job)) {
            return false;
        }
        takeOut(jobs().subspan(1), reach);
    }
    return putAllBack();
}

bool JobReinsertion::reinsertAnywhere(JobId job) {
    jobs_.clear();
    window_ = {0, instance_.operationCount()};
    if (!add(instance_.lastOperation(job))) {
        return false;
    }
    takeOut(jobs_, 0);
    return putAllBack();
}

double JobReinsertion::drawFactor(double most) {
    return portable::exp(random_.fraction() * portable::log(most));
}

/// The costliest of a sample, or now and then one that has moved from the earlier plan.
JobId JobReinsertion::drawJob() {
    if (goal_.anchor() != nullptr && random_.chance(0.2)) {
        OperationId id = random_.below(instance_.operationCount());
        for (int drawsLeft = 40; drawsLeft > 0 && !orders_[id].hasMoved; --drawsLeft) {
            id = random_.below(instance_.operationCount());
        }
        return orders_[id].job;
    }
    JobId chosen = random_.below(instance_.jobCount());
    for (auto others = static_cast<int>(drawFactor(instance_.jobCount() + 1)) - 1; others > 0;
         --others) {
        const JobId other = random_.below(instance_.jobCount());
        chosen = energyOf(other) > energyOf(chosen) ? other : chosen;
    }
    return chosen;
}

/// Up to two that stand near one of its steps, mostly before it, and some of its parts.
void JobReinsertion::addNeighbours(JobId job) {
    for (int others = random_.below(3); others > 0; --others) {
        auto near = static_cast<OperationId>(
            random_.between(firstMovableOf(job), instance_.lastOperation(job)));
        const bool looksBack = random_.chance(0.75);
        for (int places = 1 + random_.below(5); places > 0; --places) {
            const OperationId further = looksBack ? orders_[near].previous : orders_[near].next;
            near = further == noOperation ? near : further;
        }
        add(near);
    }
    for (const JobId part : instance_.job(job).after) {
        if (random_.coin() && add(instance_.lastOperation(part))) {
            std::ranges::rotate(jobs_, jobs_.end() - 1);
        }
    }
}

/// Finds an earlier route for the job as if it could eject others, and adds those that it would.
bool JobReinsertion::addJobsInTheWay(JobId job) {
    const OperationId first = firstMovableOf(job);
    const auto lateness =
        static_cast<double>(orders_.completions()[job] - goal_.valuation().termsOf(job).due);
    const Time from =
        std::max(orders_.readyTimeOf(first),
                 orders_[first].run.begin - static_cast<Time>(2 * random_.fraction() * lateness));
    window_.begin =
        std::min(window_.begin, orders_.positionOfTime(from, -1, orders_[first].position));
    if (!finder_.find(first, window_,
                      {.urgency = 0.45 * drawFactor(5), .ejection = 2 * drawFactor(12)})) {
        return false;
    }
    for (const RouteFinder::Label& step : finder_.route()) {
        for (OperationId next = step.next; finder_.isPushed(next, step.run.end);
             next = orders_[next].next) {
            add(next);
        }
    }
    // The heaviest get the first pick of what is left.
    std::ranges::sort(jobs_.begin() + 1, jobs_.end(), std::greater(),
                      [&](JobId id) { return std::pair(goal_.slopeOf(id), id); });
    return true;
}

bool JobReinsertion::add(OperationId step) {
    const JobId job = orders_[step].job;
    const bool isNew = std::ssize(jobs_) < mostJobsOut && firstMovableOf(job) <= step &&
                       std::ranges::count(jobs_, job) == 0;
    if (isNew) {
        jobs_.push_back(job);
    }
    return isNew;
}

OperationId JobReinsertion::firstMovableOf(JobId job) const {
    OperationId id = instance_.lastOperation(job) + 1;
    while (id > instance_.firstOperation(job) && orders_[id - 1].isMovable) {
        --id;
    }
    return id;
}

void JobReinsertion::takeOut(std::span<const JobId> jobs, int reach) {
    for (const JobId job : jobs) {
        const OperationId last = instance_.lastOperation(job);
        window_.begin = std::clamp(orders_[firstMovableOf(job)].position - reach, 0, window_.begin);
        window_.end =
            std::clamp(orders_[last].position + 1 + reach, window_.end, instance_.operationCount());
        for (OperationId id = firstMovableOf(job); id <= last; ++id) {
            orders_.takeOut(id);
        }
    }
}

bool JobReinsertion::putAllBack() {
    return std::ranges::all_of(jobs_, [this](JobId job) {
        // The later ones find less room, so they press harder.
        const double urgency = (job == jobs_.front() ? 0.45 : 0.9) * drawFactor(5);
        return finder_.find(firstMovableOf(job), window_, {.urgency = urgency}) &&
               finder_.putBack();
    });
}

} // namespace tabuscope
