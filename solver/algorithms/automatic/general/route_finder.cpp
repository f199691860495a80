#include "solver/algorithms/automatic/general/route_finder.h"

namespace tabuscope {
namespace {

constexpr int mostLabelsOfStep = 24;
constexpr int mostCandidates = 2000;

/// A push often crosses a night and reaches many jobs, so it counts as this many times its length,
/// and as many mean durations on top.
constexpr double weightOfPush = 8;
// Against a job's lateness: a machine's time, and the time of a job that is not late.
constexpr double priceOfWork = 5;
constexpr double priceOfLeadTime = 0.01;

} // namespace

RouteFinder::RouteFinder(const Instance& instance, const Goal& goal, TimedOrders& orders)
    : instance_(instance), goal_(goal), orders_(orders),
      meanDuration_(static_cast<Time>(goal.meanDuration())), leeways_(instance.operationCount()),
      latestStarts_(instance.operationCount()), firstInWindow_(instance.machineCount()) {
    std::size_t longestRoute = 0;
    for (const Job& job : instance.data().jobs) {
        longestRoute = std::max(longestRoute, job.route.size());
    }
    labels_.reserve(1 + longestRoute * mostLabelsOfStep + mostCandidates);
    route_.reserve(longestRoute);
}

bool RouteFinder::find(OperationId first, Window window, Prices prices) {
    if (!orders_.retimeUpTo(window.end - 1)) {
        return false;
    }
    job_ = orders_[first].job;
    window_ = window;
    prices_ = prices;
    before_ = positionBehindJob();
    if (!findLeeways()) {
        return false;
    }
    labels_.assign(1, {.ready = orders_.readyTimeOf(first), .after = positionBefore(first)});
    int begin = 0;
    for (OperationId id = first; id <= instance_.lastOperation(job_); ++id) {
        const int end = static_cast<int>(labels_.size());
        for (int index = 0; index < instance_.choiceCountOf(id); ++index) {
            extendLabels(instance_.choice(id, index), begin, end);
        }
        if (std::ssize(labels_) == end ||
            orders_.givesUpAfter(CancellationPoll::workOfRanking * (std::ssize(labels_) - end))) {
            return false;
        }
        keepUnbeaten(end);
        begin = end;
    }
    route_.assign(1, std::ranges::min(std::span(labels_).subspan(begin), {},
                                      [&](const Label& label) { return priceOfWhole(label); }));
    while (route_.back().parent > 0) {
        route_.push_back(labels_[route_.back().parent]);
    }
    return true;
}

bool RouteFinder::putBack() {
    for (; !route_.empty() && !orders_.givesUpAfter(std::ssize(route_)); route_.pop_back()) {
        int before = positionBehindJob();
        for (const Label& later : route_) {
            before =
                later.next == noOperation ? before : std::min(before, orders_[later.next].position);
        }
        const Label& label = route_.back();
        orders_.putBack(label.choice, label.next, label.run.begin,
                        positionBefore(instance_.operationOf(label.choice)), before);
    }
    return route_.empty();
}

/// Limits that lie close together are both passed by a usual push.
inline void RouteFinder::tighten(Leeway& leeway, Time until, double slope) const {
    const Time near = 2 * meanDuration_;
    leeway = {std::min(leeway.until, until),
              std::max(until <= leeway.until + near ? slope : 0,
                       leeway.until <= until + near ? leeway.slope : 0)};
}

/// What lies behind the window is taken to have no leeway.
inline Leeway RouteFinder::leewayOfEnd(OperationId operation) const {
    const TimedOrders::Node& node = orders_[operation];
    Leeway end = node.isLastOfJob ? goal_.leewayOf(node.job, node.run.end + node.wait) : Leeway();
    instance_.forEachJobSuccessor(operation, [&](OperationId later) {
        if (!isInWindow(later)) {
            tighten(end, orders_[later].run.begin, goal_.usualSlope());
        } else if (!orders_[later].isOut) {
            tighten(end, latestStarts_[later], leeways_[later].slope);
        }
    });
    end.until -= node.wait;
    if (node.next != noOperation && isInWindow(node.next)) {
        tighten(end, leeways_[node.next].until, leeways_[node.next].slope);
    } else if (node.next != noOperation) {
        tighten(end, orders_[node.next].run.begin - orders_[node.next].setup, goal_.usualSlope());
    }
    // Endless leeway would send the question beyond the calendar's table.
    end.until = std::min(end.until, node.run.end + 200 * meanDuration_);
    return end;
}

bool RouteFinder::findLeeways() {
    constexpr double steepnessOfPin = 1e9;
    const Anchor* anchor = goal_.anchor();
    const double slopeOfMove =
        anchor == nullptr ? 0 : 0.1 * goal_.ofMoves(1).energy / goal_.meanDuration();
    std::ranges::fill(firstInWindow_, noOperation);
    for (int position = window_.end - 1; position >= window_.begin; --position) {
        if (orders_.givesUpAfter(1)) {
            return false;
        }
        const OperationId id = orders_.order()[position];
        const TimedOrders::Node& node = orders_[id];
        if (node.isOut) {
            continue;
        }
        firstInWindow_[node.machine] = id;
        Leeway start{node.run.begin, steepnessOfPin * goal_.usualSlope()};
        if (!node.isPinned) {
            const Leeway end = leewayOfEnd(id);
            start = {std::max(node.run.begin,
                              orders_.lastStartOn(node.machine, end.until, node.duration)),
                     end.slope};
        }
        if (anchor != nullptr && slopeOfMove > 0 && !node.hasMoved && anchor->steps[id]) {
            tighten(start, anchor->steps[id]->start + anchor->tolerance, slopeOfMove);
        }
        latestStarts_[id] = start.until;
        leeways_[id] = {orders_.lastStartOn(node.machine, start.until, node.setup), start.slope};
    }
    orders_.countWork(window_.end - window_.begin);
    return true;
}

Time RouteFinder::latestStartOf(OperationId operation) const {
    return isInWindow(operation) ? latestStarts_[operation] : orders_[operation].run.begin;
}

int RouteFinder::positionBefore(OperationId operation) const {
    int after = window_.begin - 1;
    instance_.forEachJobPredecessor(
        operation, [&](OperationId other) { after = std::max(after, orders_[other].position); });
    return after;
}

int RouteFinder::positionBehindJob() const {
    int before = window_.end;
    instance_.forEachJobSuccessor(instance_.lastOperation(job_), [&](OperationId other) {
        before = std::min(before, orders_[other].position);
    });
    return before;
}

/// Along the machine's queue. The labels from `first` to `end` get later and cheaper, so of those
/// that are ready when a place falls free, only the last is worth trying there.
void RouteFinder::extendLabels(ChoiceId choice, int first, int end) {
    const MachineId machine = instance_.operation(choice).machine;
    OperationId next = firstInWindow_[machine];
    OperationId previous = next == noOperation ? orders_.lastOn(machine) : orders_[next].previous;
    while (previous != noOperation && orders_[previous].position >= window_.end) {
        next = std::exchange(previous, orders_[previous].previous);
    }
    for (int label = first; previous == noOperation || orders_[previous].position < before_;
         next = orders_[previous = next].next) {
        const Time free = previous == noOperation ? 0 : orders_[previous].run.end;
        const Time passed = next == noOperation || orders_[next].position >= before_
                                ? Calendar::never
                                : orders_[next].run.end;
        while (label + 1 < end && labels_[label + 1].ready <= free) {
            ++label;
        }
        bool hasGap = false;
        for (int at = label; at < end && labels_[at].ready < passed; ++at) {
            hasGap = tryPlace(choice, at, previous, next) && at + 1 == end;
        }
        orders_.countWork(1);
        // Once the cheapest label has found a gap, a later place is hardly better.
        if (next == noOperation || hasGap) {
            return;
        }
    }
}

bool RouteFinder::tryPlace(ChoiceId choice, int parent, OperationId previous, OperationId next) {
    const Label& from = labels_[parent];
    const int after =
        std::max(from.after, previous == noOperation ? -1 : orders_[previous].position);
    if (after >= (next == noOperation ? before_ : std::min(before_, orders_[next].position)) ||
        labels_.size() == labels_.capacity()) {
        return false;
    }
    orders_.countWork(2);
    const OperationId operation = instance_.operationOf(choice);
    const auto& [machine, duration, family] = instance_.operation(choice);
    const Time setup = orders_.setupAfter(previous, machine, family);
    const Interval run = orders_.timesOn(machine, from.ready,
                                         previous == noOperation ? 0 : orders_[previous].run.end,
                                         setup, duration, orders_[operation].isUnbroken);
    Time addedSetups = setup;
    double push = 0;
    if (next != noOperation) {
        const TimedOrders::Node& pushed = orders_[next];
        const Time itsSetup = instance_.machine(machine).setups.between(family, pushed.family);
        addedSetups += itsSetup - pushed.setup;
        push = priceOfPush(next,
                           run.end - orders_.lastStartOn(machine, latestStartOf(next), itsSetup));
    }
    const Anchor* anchor = goal_.anchor();
    const double moving = anchor != nullptr && anchor->hasMoved(operation, machine, run.begin)
                              ? goal_.ofMoves(1).energy
                              : 0;
    const double price = priceOfWork * goal_.usualSlope();
    labels_.push_back(
        {run.end + orders_[operation].wait,
         from.cost + push + moving + price * static_cast<double>(duration + addedSetups), after,
         parent, choice, next, run});
    return push == 0;
}

/// Of the labels from `first` on, those stay that no other beats in both time and cost.
void RouteFinder::keepUnbeaten(int first) {
    std::ranges::sort(labels_.begin() + first, labels_.end(), {}, [](const Label& label) {
        return std::tie(label.ready, label.cost, label.choice, label.next, label.parent);
    });
    int kept = first + 1;
    for (int at = kept; at < std::ssize(labels_); ++at) {
        if (labels_[at].cost < labels_[kept - 1].cost) {
            kept = std::min(kept + 1, first + mostLabelsOfStep);
            labels_[kept - 1] = labels_[at];
        }
    }
    labels_.resize(kept);
}

double RouteFinder::priceOfPush(OperationId pushed, Time excess) const {
    if (excess <= 0) {
        return 0;
    }
    const double length = goal_.meanDuration() + static_cast<double>(excess);
    if (prices_.ejection > 0 && orders_[pushed].isMovable) {
        return prices_.ejection * goal_.slopeOf(orders_[pushed].job) * length;
    }
    return weightOfPush * (isInWindow(pushed) ? leeways_[pushed].slope : goal_.usualSlope()) *
           length;
}

double RouteFinder::priceOfWhole(const Label& label) const {
    const double leadTime = goal_.usualSlope() * static_cast<double>(label.ready);
    double price = label.cost + prices_.urgency * goal_.energyOf(job_, label.ready) +
                   priceOfLeadTime * leadTime;
    for (const JobId assembly : instance_.assembliesOf(job_)) {
        const OperationId next = instance_.firstOperation(assembly);
        price +=
            orders_[next].isOut ? leadTime : priceOfPush(next, label.ready - latestStartOf(next));
    }
    return price;
}

} // namespace tabuscope
