#pragma once

#include "solver/algorithms/automatic/general/goal.h"
#include "solver/algorithms/automatic/general/roster_log.h"
#include "solver/model/cancellation_poll.h"
#include "solver/model/stretch_table.h"

#include <optional>

namespace tabuscope {

/// The changeable schedule of a real shop: the machines' orders with the earliest times under all
/// rules. To try a move, `relocate` operations or `takeOut` and `putBack` whole jobs, `retime`, and
/// then `keep` or `undo`. None of that allocates.
///
/// It holds a topological order, roughly by time. Retiming follows that order, and visits only the
/// operations whose predecessors have changed. `DisjunctiveGraph` is its plain twin. Where there
/// are needs, people take the operations in that order too, so it is part of the schedule.
class TimedOrders {
public:
    /// In one small move.
    static constexpr int mostRelocations = 6;

    static constexpr double unlimited = std::numeric_limits<double>::infinity();

    /// An operation as it stands, with what timing it needs close together.
    struct Node {
        Interval run{-1, -1};
        Time setup = 0;
        Time duration = 0;
        Time wait = 0;
        ChoiceId choice = noOperation;
        MachineId machine = 0;
        FamilyId family = 0;
        JobId job = 0;
        int position = 0;
        // On its machine.
        OperationId previous = noOperation;
        OperationId next = noOperation;
        bool isFirstOfJob = false;
        bool isLastOfJob = false;
        bool isPinned = false;
        bool isUnbroken = false;
        /// Neither pinned nor frozen.
        bool isMovable = false;
        /// It is on no machine, and keeps its last times and position.
        bool isOut = false;
        bool hasMoved = false;
        bool isJournalled = false;
    };

    /// Once the poll has given up, long steps return false, and it is unfit for use even after
    /// `undo`.
    TimedOrders(const Instance& instance, const Goal& goal, CancellationPoll poll = {});

    /// The sequence must be feasible.
    bool assign(std::span<const ChoiceId> sequence);
    /// Renews the topological order, whose closeness to time decides which moves are possible.
    /// With needs, only if that costs nothing.
    bool sortByStart();

    /// Puts an operation on its choice's machine behind `previous`, or first for `noOperation`.
    /// False, and nothing is changed, unless the topological order shows that this makes no cycle.
    bool relocate(ChoiceId choice, OperationId previous);
    /// Gives it another turn with the people: a position as near to this one as its job and its
    /// machine allow. False if that is the one that it has.
    bool shiftTurn(OperationId operation, int position);
    void takeOut(OperationId operation);
    /// Puts it before `next`, or last for `noOperation`. In the topological order it comes between
    /// these two positions, which must leave it room, as near to `start` as it can.
    void putBack(ChoiceId choice, OperationId next, Time start, int after, int before);

    /// Up to a position in the order; the rest waits for a later call. False if a pin has no room.
    bool retimeUpTo(int position);
    /// To the end, but it gives up once the energy has risen by more than `limit` and nothing can
    /// become earlier any more, or by `margin` more in any case. False then, too; `undo` must
    /// follow.
    bool retime(double limit = unlimited, double margin = unlimited);
    /// Since the last `keep` or `undo`, as far as it has been retimed.
    const CostDelta& change() const { return change_; }
    bool delaysAny() const;
    void keep();
    void undo();

    const Node& operator[](OperationId operation) const { return nodes_[operation]; }
    std::span<const OperationId> order() const { return order_; }
    /// Takes a pass over all operations.
    std::span<const ChoiceId> sequence();
    std::span<const Time> completions() const { return completions_; }
    /// The run's value, and how far the schedule passes its ceiling, with the change.
    Cost value() const;
    Cost breach() const;
    OperationId firstOn(MachineId machine) const { return stations_[machine].first; }
    OperationId lastOn(MachineId machine) const { return stations_[machine].last; }
    /// The last on the machine that comes before the operation in the order, or `noOperation`.
    OperationId lastBefore(OperationId operation, MachineId machine) const;

    /// Where about the first start after this time stands: behind `after`, and at `before` at most.
    int positionOfTime(Time time, int after, int before) const;

    /// When its job, or all parts of it, can go on to it.
    Time readyTimeOf(OperationId operation) const;
    /// `previous` may be `noOperation`.
    Time setupAfter(OperationId previous, MachineId machine, FamilyId family) const {
        return stations_[machine].setups->between(
            previous == noOperation ? SetupTimes::initialState : nodes_[previous].family, family);
    }
    /// As `Instance::timesOf`, for what is not pinned.
    Interval timesOn(MachineId machine, Time ready, Time free, Time setup, Time duration,
                     bool isUnbroken) const;
    Time lastStartOn(MachineId machine, Time end, Time work) const {
        return hasCalendars_ ? hours_[machine].lastStart(end, work) : end - work;
    }

    bool givesUpAfter(std::int64_t work) { return poll_.givesUpAfter(work); }
    void countWork(std::int64_t visits) { work_ += visits; }
    /// How many operations have been visited since this was last asked.
    std::int64_t takeWork() { return std::exchange(work_, 0); }

private:
    struct Station {
        OperationId first = noOperation;
        OperationId last = noOperation;
        /// The later of now and when it is available.
        Time opening = 0;
        const SetupTimes* setups = nullptr;
        /// Then its operations are not linked.
        bool isUnlimited = false;
    };

    struct Place {
        ChoiceId choice = noOperation;
        OperationId previous = noOperation;
        int position = 0;
        bool isOut = false;
    };

    struct FormerTimes {
        OperationId operation = noOperation;
        bool hasMoved = false;
        Interval run;
        Time setup = 0;
    };

    void choose(Node& node, ChoiceId choice);
    void notePlaceOf(OperationId operation);
    void moveTo(const Place& place);
    void link(MachineId machine, OperationId previous, OperationId next);
    void markStale(OperationId operation, bool mayGain);
    void markRelinked();
    template <typename GivesUp>
    bool retimeStale(int lastPosition, GivesUp givesUp);
    template <typename GivesUp>
    bool retimeWithPeople(int lastPosition, GivesUp givesUp);
    /// False if it is pinned and has no room.
    template <bool hasNeeds>
    bool retimeAt(int position);
    Interval staff(OperationId operation, Time free, Time setup);

    void renumber();

    const Instance& instance_;
    const Goal& goal_;
    CancellationPoll poll_;
    bool hasCalendars_;
    bool hasAssemblies_;
    bool setupsWait_;
    bool pricesMoves_;
    std::vector<Node> nodes_;
    std::vector<OperationId> order_;
    Sequence sequence_;
    std::vector<Station> stations_;
    std::vector<StretchTable> hours_;
    std::vector<Time> completions_;
    std::optional<RosterLog> rosters_;
    /// With needs, by operation: its assignment on the machine that it is on.
    std::vector<const Assignment*> assignments_;
    std::vector<OperationId> formerOrder_;
    /// Of what was kept. Its energy is not kept up.
    CostDelta whole_;
    std::int64_t work_ = 0;

    // Of the move that is being tried.
    CostDelta change_;
    std::vector<Place> formerPlaces_;
    std::vector<OperationId> relinked_;
    std::vector<FormerTimes> formerTimes_;
    /// A bit for each position, none of them outside these two.
    std::vector<std::uint64_t> isStale_;
    int firstStale_ = 0;
    int lastStale_ = -1;
    /// Behind this position, nothing can become earlier any more.
    int lastHopeful_ = 0;
    /// With needs: between these positions, the order has changed or is still to be retimed.
    int firstUnstaffed_ = 0;
    int lastUnstaffed_ = -1;
};

[[gnu::always_inline]] inline Time TimedOrders::readyTimeOf(OperationId operation) const {
    const Node& node = nodes_[operation];
    if (!node.isFirstOfJob) {
        return nodes_[operation - 1].run.end + nodes_[operation - 1].wait;
    }
    const Job& job = instance_.job(node.job);
    Time ready = job.release;
    for (const JobId part : hasAssemblies_ ? std::span(job.after) : std::span<const JobId>()) {
        ready = std::max(ready, completions_[part]);
    }
    return ready;
}

[[gnu::always_inline]] inline Interval TimedOrders::timesOn(MachineId machine, Time ready,
                                                            Time free, Time setup, Time duration,
                                                            bool isUnbroken) const {
    const Time setupFrom =
        std::max({free, stations_[machine].opening, setupsWait_ ? ready : Time{0}});
    if (!hasCalendars_) {
        const Time start = std::max(ready, setupFrom + setup);
        return {start, start + duration};
    }
    return hours_[machine].runAfter(setupFrom, setup, ready, duration, isUnbroken);
}

} // namespace tabuscope
