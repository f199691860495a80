#pragma once

#include "solver/algorithms/job_shop/critical_path.h"
#include "solver/model/cancellation_poll.h"

#include <utility>

namespace tabuscope {

/// Lists the N7 moves of a critical block that cannot close a cycle, each with Balas and
/// Vazacopoulos's estimate: the longest path through the operations that it reorders, if all other
/// heads and tails stayed. As the passed operations are summed up as they grow, each takes O(1).
///
/// N7 moves an operation to an end of its block, or one at an end into it. With setups the inside
/// of a block matters too, so any operation may also move a few places.
template <bool WithSetups>
class MoveEstimates {
public:
    using Node = ShopGraph::Node;

    MoveEstimates(const ShopGraph& graph, CancellationPoll& poll) : graph_(graph), poll_(poll) {}

    /// Calls `visit(move, estimate)`, until the poll gives up.
    template <typename Visit>
    void forEachMove(CriticalPath::Operations block, Visit visit) const {
        const int size = static_cast<int>(block.size());
        // Without setups, a block that opens the schedule gains nothing from another first
        // operation, nor one that closes it from another last.
        const bool frontMatters = WithSetups || graph_.start(block.front()) > 0;
        const bool backMatters =
            WithSetups || graph_.tail(block.back()) > graph_.duration(block.back());
        if (size == 2) {
            if (frontMatters || backMatters) {
                moveAllTo<Toward::End>(block.back(), 1, visit);
            }
            return;
        }
        if (poll_.givesUpAfter(std::int64_t{4} * size)) {
            return;
        }
        if (backMatters) {
            moveAllTo<Toward::End>(block.back(), size - 1, visit);
            moveOne<Toward::Start>(block.back(), 2, frontMatters ? size - 2 : size - 1, visit);
        }
        if (frontMatters) {
            moveAllTo<Toward::Start>(block.front(), size - 1, visit);
            moveOne<Toward::End>(block.front(), 2, backMatters ? size - 2 : size - 1, visit);
        }
        if constexpr (WithSetups) {
            constexpr int farthestInside = 10;
            constexpr int movesOfOne = 2 * farthestInside;
            for (int at = 1; at + 1 < size && !poll_.givesUpAfter(movesOfOne); ++at) {
                moveOne<Toward::End>(block[at], 1, std::min(farthestInside, size - 2 - at), visit);
                moveOne<Toward::Start>(block[at], 2, std::min(farthestInside, at - 1), visit);
            }
        }
    }

private:
    /// The longest paths through a stretch of operations on a machine. A path enters by the
    /// machine, at the stretch's first operation, or by any operation's job; and it leaves
    /// likewise.
    struct Stretch {
        Time machineToMachine = 0;
        Time machineToJob = 0;
        Time jobToMachine = 0;
        Time jobToJob = 0;

        Stretch followedBy(Time setup, const Stretch& next) const {
            return {machineToMachine + setup + next.machineToMachine,
                    std::max(machineToJob, machineToMachine + setup + next.machineToJob),
                    std::max(next.jobToMachine, jobToMachine + setup + next.machineToMachine),
                    std::max({jobToJob, next.jobToJob, jobToMachine + setup + next.machineToJob})};
        }
    };

    template <Toward Forward>
    Stretch stretchOf(OperationId operation) const {
        const Time ready =
            graph_.reach<opposite(Forward)>(graph_.jobNeighbour<opposite(Forward)>(operation));
        const Time duration = graph_.duration(operation);
        const Time rest = graph_.reach<Forward>(graph_.jobNeighbour<Forward>(operation));
        return {duration, duration + rest, ready + duration, ready + duration + rest};
    }

    template <Toward Forward>
    Time setupBetween(Node behind, Node ahead) const {
        if constexpr (WithSetups) {
            const Node first = Forward == Toward::End ? behind : ahead;
            const Node second = Forward == Toward::End ? ahead : behind;
            if (graph_.isOperation(second)) {
                return graph_.setupAfter(first, graph_.choiceOf(second));
            }
        }
        return 0;
    }

    /// A block can hold a million operations, too many to walk without asking.
    bool givesUpAt(int place) const {
        constexpr int placesBetweenAsks = 1 << 15;
        return place % placesBetweenAsks == 0 &&
               poll_.givesUpAfter(CancellationPoll::workBetweenAsks);
    }

    /// Each of the `count` operations behind `target` goes beyond it.
    template <Toward Forward, typename Visit>
    void moveAllTo(OperationId target, int count, Visit& visit) const {
        Stretch passed = stretchOf<Forward>(target);
        for (OperationId next = target; count > 0 && !givesUpAt(count); --count) {
            const OperationId operation = graph_.machineNeighbour<opposite(Forward)>(next);
            const Stretch moved = stretchOf<Forward>(operation);
            offer<Forward>(operation, moved, target, passed, visit);
            passed = moved.followedBy(setupBetween<Forward>(operation, next), passed);
            next = operation;
        }
    }

    /// The operation goes forward by `nearest` to `farthest` places.
    template <Toward Forward, typename Visit>
    void moveOne(OperationId operation, int nearest, int farthest, Visit& visit) const {
        const Stretch moved = stretchOf<Forward>(operation);
        Stretch passed;
        OperationId target = operation;
        for (int places = 1; places <= farthest && !givesUpAt(places); ++places) {
            const OperationId previous =
                std::exchange(target, graph_.machineNeighbour<Forward>(target));
            passed = places == 1 ? stretchOf<Forward>(target)
                                 : passed.followedBy(setupBetween<Forward>(previous, target),
                                                     stretchOf<Forward>(target));
            if (places >= nearest && !offer<Forward>(operation, moved, target, passed, visit)) {
                return;
            }
        }
    }

    /// False if the move might close a cycle.
    template <Toward Forward, typename Visit>
    bool offer(OperationId operation, const Stretch& moved, OperationId target,
               const Stretch& passed, Visit& visit) const {
        constexpr Toward back = opposite(Forward);
        // A cycle needs a path from the job's next operation to the target, which would show in
        // both their heads and their tails.
        const Node inJob = graph_.jobNeighbour<Forward>(operation);
        if ((graph_.reach<Forward>(inJob) - graph_.duration(inJob) >=
                 graph_.reach<Forward>(target) &&
             graph_.reach<back>(inJob) <= graph_.reach<back>(target) - graph_.duration(target) &&
             graph_.isOperation(inJob)) ||
            inJob == target) {
            return false;
        }
        const Node before = graph_.machineNeighbour<back>(operation);
        const Node after = graph_.machineNeighbour<Forward>(target);
        const Time entry =
            graph_.reach<back>(before) +
            setupBetween<Forward>(before, graph_.machineNeighbour<Forward>(operation));
        const Time exit = setupBetween<Forward>(operation, after) + graph_.reach<Forward>(after);
        const Stretch all = passed.followedBy(setupBetween<Forward>(target, operation), moved);
        visit(ShopMove{operation, target, Forward},
              std::max({all.jobToJob, all.jobToMachine + exit,
                        entry + std::max(all.machineToJob, all.machineToMachine + exit)}));
        return true;
    }

    const ShopGraph& graph_;
    CancellationPoll& poll_;
};

} // namespace tabuscope
