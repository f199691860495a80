#include "solver/algorithms/automatic/general/timed_orders.h"

#include <bit>
#include <ranges>

namespace tabuscope {
namespace {

constexpr int bitsInWord = 64;

} // namespace

TimedOrders::TimedOrders(const Instance& instance, const Goal& goal, CancellationPoll poll)
    : instance_(instance), goal_(goal), poll_(std::move(poll)),
      hasCalendars_(instance.has(Feature::Calendars)),
      hasAssemblies_(instance.has(Feature::Assemblies)),
      setupsWait_(instance.data().setupWaitsForJob),
      pricesMoves_(goal.anchor() != nullptr && goal.anchor()->moveCost > 0),
      nodes_(instance.operationCount()), order_(nodes_.size()), sequence_(nodes_.size()),
      completions_(instance.jobCount()), isStale_(nodes_.size() / bitsInWord + 1) {
    // The tables grow with the work and not with the horizon, and take some 6 MB at most.
    const int stretchesOfEach =
        16 + std::min(1000 + 8 * instance.operationCount(), 60'000) / instance.machineCount();
    for (MachineId id = 0; id < instance.machineCount(); ++id) {
        const Machine& machine = instance.machine(id);
        stations_.push_back({.opening = std::max(machine.availableFrom, instance.data().now),
                             .setups = &machine.setups,
                             .isUnlimited = machine.isUnlimited});
        if (hasCalendars_) {
            hours_.emplace_back(instance.calendar(id), stretchesOfEach);
        }
    }
    if (instance.workforce() != nullptr) {
        rosters_.emplace(*instance.workforce(), instance.operationCount());
        assignments_.resize(nodes_.size());
        formerOrder_.resize(nodes_.size());
    }
    formerPlaces_.reserve(2 * nodes_.size() + mostRelocations);
    relinked_.reserve(3 * (nodes_.size() + mostRelocations));
    formerTimes_.reserve(nodes_.size());
}

bool TimedOrders::assign(std::span<const ChoiceId> sequence) {
    for (Station& station : stations_) {
        station.first = station.last = noOperation;
    }
    for (int position = 0; const ChoiceId choice : sequence) {
        if (poll_.givesUpAfter(CancellationPoll::workOfRanking)) {
            return false;
        }
        const OperationId operation = order_[position] = instance_.operationOf(choice);
        const bool isFrozen = goal_.anchor() != nullptr && goal_.anchor()->isFrozen(operation);
        Node& node =
            nodes_[operation] = {.wait = instance_.waitAfter(choice),
                                 .job = instance_.jobOf(choice),
                                 .position = position++,
                                 .isFirstOfJob = instance_.jobPredecessor(operation) == noOperation,
                                 .isLastOfJob = instance_.jobSuccessor(operation) == noOperation,
                                 .isPinned = instance_.isPinned(choice),
                                 .isUnbroken = instance_.isUnbroken(choice),
                                 .isMovable = !instance_.isPinned(choice) && !isFrozen};
        choose(node, choice);
        if (!stations_[node.machine].isUnlimited) {
            link(node.machine, lastOn(node.machine), operation);
            link(node.machine, operation, noOperation);
        }
    }
    whole_ = goal_.of(completions_, 0);
    firstStale_ = 0;
    if (rosters_) {
        firstUnstaffed_ = 0;
        lastUnstaffed_ = instance_.operationCount();
        retime();
    }
    for (int position = 0; !rosters_ && position < std::ssize(sequence); ++position) {
        if (poll_.givesUpAfter(CancellationPoll::workOfRanking)) {
            return false;
        }
        retimeAt<false>(position);
    }
    keep();
    return sortByStart();
}

void TimedOrders::choose(Node& node, ChoiceId choice) {
    const Operation& work = instance_.operation(choice);
    node.choice = choice;
    node.machine = work.machine;
    node.duration = work.duration;
    node.family = work.family;
    if (rosters_) {
        const OperationId operation = instance_.operationOf(choice);
        assignments_[operation] = &instance_.workforce()->assignmentOf(operation, work.machine);
    }
}

bool TimedOrders::sortByStart() {
    if (rosters_) {
        std::ranges::copy(order_, formerOrder_.begin());
    }
    const auto startOf = [&](OperationId id) {
        return std::pair(nodes_[id].run, nodes_[id].position);
    };
    if (!sortCancellably(std::span(order_), poll_,
                         [&](OperationId a, OperationId b) { return startOf(a) < startOf(b); })) {
        return false;
    }
    renumber();
    work_ += std::ssize(order_) * 4;
    if (!rosters_) {
        return true;
    }
    firstUnstaffed_ = firstStale_ = 0;
    lastUnstaffed_ = instance_.operationCount();
    const Cost before = value();
    const Cost breachBefore = breach();
    if (retime() && change_.energy <= 0 && value() <= before && breach() <= breachBefore) {
        keep();
    } else {
        order_.swap(formerOrder_);
        renumber();
        undo();
    }
    return !poll_.hasGivenUp();
}

void TimedOrders::renumber() {
    for (int position = 0; const OperationId id : order_) {
        nodes_[id].position = position++;
    }
}

std::span<const ChoiceId> TimedOrders::sequence() {
    std::ranges::transform(order_, sequence_.begin(),
                           [&](OperationId id) { return nodes_[id].choice; });
    return sequence_;
}

Cost TimedOrders::value() const {
    return goal_.valueOf({.sum = whole_.sum + change_.sum}, completions_);
}

Cost TimedOrders::breach() const {
    return goal_.breachOf({.capped = whole_.capped + change_.capped});
}

bool TimedOrders::delaysAny() const {
    return std::ranges::any_of(formerTimes_, [&](const FormerTimes& former) {
        return nodes_[former.operation].run.end > former.run.end;
    });
}

OperationId TimedOrders::lastBefore(OperationId operation, MachineId machine) const {
    const OperationId first = firstOn(machine);
    int position = nodes_[operation].position - 1;
    if (first == noOperation || nodes_[first].position > position) {
        return noOperation;
    }
    while (nodes_[order_[position]].machine != machine) {
        --position;
    }
    return order_[position];
}

bool TimedOrders::relocate(ChoiceId choice, OperationId previous) {
    const OperationId operation = instance_.operationOf(choice);
    const Node& node = nodes_[operation];
    const OperationId next = previous == noOperation ? firstOn(instance_.operation(choice).machine)
                                                     : nodes_[previous].next;
    if (previous == operation || next == operation) {
        return false;
    }
    int after = previous == noOperation ? -1 : nodes_[previous].position;
    int before = next == noOperation ? instance_.operationCount() : nodes_[next].position;
    instance_.forEachJobPredecessor(
        operation, [&](OperationId other) { after = std::max(after, nodes_[other].position); });
    instance_.forEachJobSuccessor(
        operation, [&](OperationId other) { before = std::min(before, nodes_[other].position); });
    if (after >= before) {
        return false;
    }
    notePlaceOf(operation);
    relinked_.insert(relinked_.end(), {operation, node.next, next});
    // Those that it passes close up by one position.
    moveTo({choice, previous, node.position < after ? after : std::min(node.position, before)});
    return true;
}

bool TimedOrders::shiftTurn(OperationId operation, int position) {
    const Node& node = nodes_[operation];
    const auto stayBehind = [&](OperationId other) {
        position = other == noOperation ? position : std::max(position, nodes_[other].position + 1);
    };
    const auto stayBefore = [&](OperationId other) {
        position = other == noOperation ? position : std::min(position, nodes_[other].position - 1);
    };
    position = std::clamp(position, 0, instance_.operationCount() - 1);
    stayBehind(node.previous);
    instance_.forEachJobPredecessor(operation, stayBehind);
    stayBefore(node.next);
    instance_.forEachJobSuccessor(operation, stayBefore);
    if (position == node.position) {
        return false;
    }
    notePlaceOf(operation);
    moveTo({node.choice, node.previous, position});
    return true;
}

void TimedOrders::takeOut(OperationId operation) {
    const Node& node = nodes_[operation];
    notePlaceOf(operation);
    relinked_.push_back(node.next);
    moveTo({node.choice, noOperation, node.position, true});
}

void TimedOrders::putBack(ChoiceId choice, OperationId next, Time start, int after, int before) {
    const OperationId operation = instance_.operationOf(choice);
    const OperationId previous =
        next == noOperation ? lastOn(instance_.operation(choice).machine) : nodes_[next].previous;
    after = std::max(after, previous == noOperation ? -1 : nodes_[previous].position);
    assert(after < before);
    before = positionOfTime(start, after, before);
    notePlaceOf(operation);
    relinked_.insert(relinked_.end(), {operation, next});
    moveTo({choice, previous, nodes_[operation].position < before ? before - 1 : before});
}

int TimedOrders::positionOfTime(Time time, int after, int before) const {
    // The order is only roughly by time, which is enough to halve.
    while (before - after > 1) {
        const int middle = (after + before) / 2;
        (nodes_[order_[middle]].run.begin <= time ? after : before) = middle;
    }
    return before;
}

void TimedOrders::notePlaceOf(OperationId operation) {
    const Node& node = nodes_[operation];
    formerPlaces_.push_back({node.choice, node.previous, node.position, node.isOut});
}

void TimedOrders::moveTo(const Place& place) {
    const OperationId operation = instance_.operationOf(place.choice);
    Node& node = nodes_[operation];
    if (!node.isOut && !stations_[node.machine].isUnlimited) {
        link(node.machine, node.previous, node.next);
    }
    choose(node, place.choice);
    node.isOut = place.isOut;
    if (stations_[node.machine].isUnlimited) {
        node.previous = node.next = noOperation;
    } else if (!node.isOut) {
        link(node.machine, operation,
             place.previous == noOperation ? firstOn(node.machine) : nodes_[place.previous].next);
        link(node.machine, place.previous, operation);
    }
    firstUnstaffed_ = std::min({firstUnstaffed_, place.position, node.position});
    lastUnstaffed_ = std::max({lastUnstaffed_, place.position, node.position});
    const int step = place.position > node.position ? 1 : -1;
    const int distance = std::abs(place.position - node.position);
    work_ += distance / 8;
    poll_.givesUpAfter(distance);
    for (int position = node.position; position != place.position; position += step) {
        order_[position] = order_[position + step];
        nodes_[order_[position]].position = position;
    }
    node.position = place.position;
    order_[node.position] = operation;
}

void TimedOrders::link(MachineId machine, OperationId previous, OperationId next) {
    (previous == noOperation ? stations_[machine].first : nodes_[previous].next) = next;
    (next == noOperation ? stations_[machine].last : nodes_[next].previous) = previous;
}

[[gnu::always_inline]] inline void TimedOrders::markStale(OperationId operation, bool mayGain) {
    if (operation != noOperation) {
        const int position = nodes_[operation].position;
        isStale_[static_cast<unsigned>(position) / bitsInWord] |=
            std::uint64_t{1} << (static_cast<unsigned>(position) % bitsInWord);
        lastStale_ = std::max(lastStale_, position);
        lastHopeful_ = std::max(lastHopeful_, mayGain ? position : 0);
    }
}

void TimedOrders::markRelinked() {
    for (const OperationId operation : relinked_) {
        markStale(operation, true);
        firstStale_ = std::min(firstStale_,
                               operation == noOperation ? firstStale_ : nodes_[operation].position);
    }
    relinked_.clear();
}

inline Interval TimedOrders::staff(OperationId operation, Time free, Time setup) {
    const Time ready = readyTimeOf(operation);
    Roster& roster = rosters_->roster();
    const Interval run = roster.plan(*assignments_[operation], ready,
                                     std::max({free, stations_[nodes_[operation].machine].opening,
                                               setupsWait_ ? ready : Time{0}}),
                                     setup);
    roster.commit();
    return run;
}

template <bool hasNeeds>
[[gnu::always_inline]] inline bool TimedOrders::retimeAt(int position) {
    ++work_;
    const OperationId operation = order_[position];
    Node& node = nodes_[operation];
    if (node.isOut) {
        return true;
    }
    const bool isFirst = node.previous == noOperation;
    const Time free = isFirst ? 0 : nodes_[node.previous].run.end;
    if (node.isPinned &&
        !instance_.hasRoomForPin(operation, isFirst ? noOperation : nodes_[node.previous].choice,
                                 free)) {
        return false;
    }
    const Time setup = setupAfter(node.previous, node.machine, node.family);
    const Interval run = node.isPinned ? instance_.timesOf(operation, 0, 0, 0)
                         : hasNeeds    ? staff(operation, free, setup)
                                       : timesOn(node.machine, readyTimeOf(operation), free, setup,
                                                 node.duration, node.isUnbroken);
    if (!std::exchange(node.isJournalled, true)) {
        formerTimes_.push_back({operation, node.hasMoved, node.run, node.setup});
    }
    if (setup != node.setup) {
        change_ += goal_.ofSetups(setup - std::exchange(node.setup, setup));
    }
    if (pricesMoves_ &&
        node.hasMoved != goal_.anchor()->hasMoved(operation, node.machine, run.begin)) {
        node.hasMoved = !node.hasMoved;
        change_ += goal_.ofMoves(node.hasMoved ? 1 : -1);
    }
    const Time formerEnd = std::exchange(node.run, run).end;
    if (run.end == formerEnd) {
        return true;
    }
    const bool gains = run.end < formerEnd;
    markStale(node.next, gains);
    if (!node.isLastOfJob) {
        markStale(operation + 1, gains);
        return true;
    }
    const Time former = std::exchange(completions_[node.job], run.end + node.wait);
    change_ += goal_.ofJob(node.job, completions_[node.job]) - goal_.ofJob(node.job, former);
    for (const JobId assembly : instance_.assembliesOf(node.job)) {
        markStale(instance_.firstOperation(assembly), gains);
    }
    return true;
}

template <typename GivesUp>
bool TimedOrders::retimeWithPeople(int lastPosition, GivesUp givesUp) {
    const int end = std::min(lastPosition + 1, instance_.operationCount());
    if (firstUnstaffed_ >= end) {
        return true;
    }
    firstStale_ = std::min(firstStale_, firstUnstaffed_);
    // Whoever falls free sooner can help any later step.
    lastHopeful_ = instance_.operationCount();
    int position = rosters_->rewindTo(firstUnstaffed_);
    while (position < end) {
        if (poll_.givesUpAfter(CancellationPoll::workOfRanking) || !retimeAt<true>(position) ||
            (position >= firstUnstaffed_ && givesUp(position))) {
            return false;
        }
        ++position;
        if (rosters_->isMark(position) && !rosters_->record(position) &&
            position > std::max(lastStale_, lastUnstaffed_)) {
            position = instance_.operationCount();
        }
    }
    firstUnstaffed_ = position;
    lastUnstaffed_ = std::max(lastUnstaffed_, position < instance_.operationCount() ? position : 0);
    return true;
}

template <typename GivesUp>
bool TimedOrders::retimeStale(int lastPosition, GivesUp givesUp) {
    markRelinked();
    if (rosters_) {
        return retimeWithPeople(lastPosition, givesUp);
    }
    for (int word = firstStale_ / bitsInWord;
         word * bitsInWord <= std::min(lastStale_, lastPosition); ++word) {
        if (poll_.givesUpAfter(bitsInWord)) {
            return false;
        }
        while (isStale_[word] != 0) {
            const int position = word * bitsInWord + std::countr_zero(isStale_[word]);
            if (position > lastPosition) {
                break;
            }
            isStale_[word] &= isStale_[word] - 1;
            if (!retimeAt<false>(position) || givesUp(position)) {
                return false;
            }
        }
    }
    return true;
}

bool TimedOrders::retimeUpTo(int position) {
    return retimeStale(position, [](int) { return false; });
}

bool TimedOrders::retime(double limit, double margin) {
    return retimeStale(instance_.operationCount(), [&](int position) {
        return change_.energy > limit &&
               (position >= lastHopeful_ || change_.energy > limit + margin);
    });
}

void TimedOrders::keep() {
    whole_ += std::exchange(change_, {});
    for (const FormerTimes& former : formerTimes_) {
        nodes_[former.operation].isJournalled = false;
    }
    for (int word = firstStale_ / bitsInWord; word * bitsInWord <= lastStale_; ++word) {
        isStale_[word] = 0;
    }
    firstStale_ = instance_.operationCount();
    lastStale_ = -1;
    lastHopeful_ = 0;
    firstUnstaffed_ = instance_.operationCount();
    lastUnstaffed_ = -1;
    if (rosters_) {
        rosters_->keep();
    }
    formerPlaces_.clear();
    relinked_.clear();
    formerTimes_.clear();
}

void TimedOrders::undo() {
    for (const auto& [operation, hasMoved, run, setup] : formerTimes_) {
        Node& node = nodes_[operation];
        node.hasMoved = hasMoved;
        node.run = run;
        node.setup = setup;
        node.isJournalled = false;
        if (node.isLastOfJob) {
            completions_[node.job] = run.end + node.wait;
        }
    }
    formerTimes_.clear();
    for (const Place& place : std::views::reverse(formerPlaces_)) {
        if (poll_.hasGivenUp()) {
            return;
        }
        moveTo(place);
    }
    if (rosters_) {
        rosters_->undo();
    }
    change_ = {};
    keep();
}

} // namespace tabuscope
