#include "solver/algorithms/automatic/shop/makespan_tabu.h"

#include "solver/algorithms/automatic/shop/move_estimates.h"

#include <cassert>

namespace tabuscope {
namespace {

/// The estimate of a move, walked out after it is made and before the times are updated.
[[maybe_unused]] Time plainEstimate(const ShopGraph& graph, OperationId first, OperationId last) {
    const ShopGraph::Node after = graph.machineSuccessor(last);
    Time end = graph.end(graph.machinePredecessor(first));
    Time longest = 0;
    for (ShopGraph::Node node = first; node != after; node = graph.machineSuccessor(node)) {
        end = std::max(end + graph.setup(node), graph.end(graph.jobPredecessor(node))) +
              graph.duration(node);
        longest = std::max(longest, end + graph.tail(graph.jobSuccessor(node)));
    }
    return std::max(longest, end + graph.setup(after) + graph.tail(after));
}

} // namespace

MakespanTabu::MakespanTabu(Run& run)
    : run_(run), poll_(run.cancellationPoll()), graph_(run.instance()), path_(run.instance()),
      tabu_(run.instance()),
      shortestTenure_(3 + std::min(10, run.instance().jobCount() / run.instance().machineCount())) {
    if (run.instance().has(Feature::Choices)) {
        leftUntil_.resize(run.instance().choiceCount());
        shown_.reserve(run.instance().operationCount());
    }
}

void MakespanTabu::improve(Solution& solution, int patience, double control) {
    graph_.assign(solution.sequence);
    Time makespan = solution.value = graph_.makespan();
    run_.offer(makespan, solution.sequence);
    if (poll_.givesUpAfter(std::ssize(solution.sequence))) {
        return;
    }
    now_ += 2 * shortestTenure_;
    int idle = 0;
    do {
        path_.traceLongest(graph_, makespan, &run_.random());
        const bool hasMoved = makeBestMove(solution.value);
        if (poll_.hasGivenUp()) {
            return;
        }
        makespan = graph_.makespan();
        idle = hasMoved ? idle + 1 : patience;
        if (makespan < solution.value) {
            solution.value = makespan;
            graph_.copySequenceTo(solution.sequence);
            run_.offer(makespan, solution.sequence);
            idle = 0;
        }
        run_.endIteration({makespan, shownSequence()}, control);
    } while (idle < patience && run_.continues());
}

std::span<const ChoiceId> MakespanTabu::shownSequence() {
    if (leftUntil_.empty()) {
        return graph_.sequence();
    }
    shown_.clear();
    if (run_.showsCurrent()) {
        graph_.copySequenceTo(shown_);
    }
    return shown_;
}

bool MakespanTabu::makeBestMove(Time aspiration) {
    const std::optional<EstimatedMove> move =
        run_.instance().hasSetups() ? chooseMove<true>(aspiration) : chooseMove<false>(aspiration);
    const std::optional<Transfer> transfer =
        leftUntil_.empty()
            ? std::nullopt
            : chooseTransfer(aspiration, move && !move->isTabu ? move->estimate : Calendar::never);
    if (poll_.hasGivenUp()) {
        return false;
    }
    if (transfer) {
        perform(*transfer);
    } else if (move) {
        perform(*move);
    }
    return transfer || move;
}

/// The lowest estimate that is not tabu or beats `aspiration`, if it is at most `toBeat`.
std::optional<Transfer> MakespanTabu::chooseTransfer(Time aspiration, Time toBeat) {
    const Instance& instance = run_.instance();
    std::optional<Transfer> chosen;
    int ties = 1;
    int places = 0;
    const auto consider = [&](const Transfer& transfer, Time estimate) {
        ties = estimate < toBeat ? 1 : ties + 1;
        toBeat = estimate;
        if (ties == 1 || run_.random().below(ties) == 0) {
            chosen = transfer;
        }
    };
    transfers_.rewind();
    for (const OperationId operation : path_.operations()) {
        // The path along its old machine stays, only without it.
        const Time leftBehind = graph_.end(graph_.machinePredecessor(operation)) +
                                graph_.tail(graph_.machineSuccessor(operation));
        const int placesBefore = places;
        for (int index = 0; index < instance.choiceCountOf(operation); ++index) {
            const ChoiceId choice = instance.choice(operation, index);
            // A slower machine also has less time for others, which no path shows.
            const Time extra =
                (instance.operation(choice).duration - graph_.duration(operation)) * 3 / 10;
            const Time limit =
                leftUntil_[choice] > now_ ? std::min(toBeat, aspiration - 1) : toBeat;
            if (choice == graph_.choiceOf(operation) ||
                std::max(leftBehind, transfers_.leastEstimate(operation, choice)) + extra > limit) {
                continue;
            }
            transfers_.forEachPlace(operation, choice, [&](const Transfer& transfer, Time through) {
                ++places;
                const Time estimate = std::max(through, leftBehind) + extra;
                if (estimate <= std::min(limit, toBeat)) {
                    consider(transfer, estimate);
                }
            });
        }
        if (poll_.givesUpAfter(instance.choiceCountOf(operation) + places - placesBefore)) {
            break;
        }
    }
    run_.countEvaluations(places);
    return chosen;
}

void MakespanTabu::perform(const Transfer& transfer) {
    const ChoiceId left = graph_.choiceOf(run_.instance().operationOf(transfer.choice));
    leftUntil_[left] = ++now_ + shortestTenure_ + run_.random().below(shortestTenure_);
    graph_.transfer(transfer);
    graph_.update();
}

void MakespanTabu::perform(const EstimatedMove& chosen) {
    const ShopMove& move = chosen.move;
    tabu_.banUndoing(graph_, move, ++now_ + shortestTenure_ + run_.random().below(shortestTenure_));
    [[maybe_unused]] const OperationId firstPassed = graph_.inverseOf(move).target;
    [[maybe_unused]] const bool isAcyclic = graph_.move(move);
    assert(isAcyclic);
    assert(chosen.estimate == (move.direction == Toward::End
                                   ? plainEstimate(graph_, firstPassed, move.operation)
                                   : plainEstimate(graph_, move.operation, firstPassed)));
    graph_.update();
}

/// The lowest estimate that is not tabu or beats `aspiration`; if all are tabu, any move.
template <bool WithSetups>
std::optional<MakespanTabu::EstimatedMove> MakespanTabu::chooseMove(Time aspiration) {
    const MoveEstimates<WithSetups> estimates(graph_, poll_);
    std::optional<EstimatedMove> chosen;
    Time lowest = std::numeric_limits<Time>::max();
    int ties = 0;
    int moves = 0;
    for (const CriticalPath::Operations block : path_.blocks()) {
        estimates.forEachMove(block, [&](const ShopMove& move, Time estimate) {
            ++moves;
            // Looking for a ban takes as long as the move is.
            if (estimate > lowest ||
                (estimate >= aspiration &&
                 (poll_.givesUpAfter(std::ssize(block)) || tabu_.forbids(graph_, move, now_)))) {
                return;
            }
            ties = estimate < lowest ? 1 : ties + 1;
            lowest = estimate;
            if (ties == 1 || run_.random().below(ties) == 0) {
                chosen = {move, estimate};
            }
        });
    }
    run_.countEvaluations(moves);
    if (!chosen && moves > 0) {
        int skipped = run_.random().below(moves);
        for (const CriticalPath::Operations block : path_.blocks()) {
            estimates.forEachMove(block, [&](const ShopMove& move, Time estimate) {
                if (skipped-- == 0) {
                    chosen = {move, estimate, true};
                }
            });
        }
    }
    return chosen;
}

} // namespace tabuscope
