#include "solver/algorithms/job_shop/insa.h"

#include "solver/algorithms/dispatch/dispatch.h"
#include "solver/algorithms/job_shop/shop_graph.h"
#include "solver/model/measures.h"
#include "solver/search/objections.h"
#include "solver/search/run.h"

#include <functional>
#include <optional>
#include <queue>
#include <tuple>

namespace tabuscope {
namespace {

using InsertionRank = std::tuple<bool, Time, OperationId>;
using InsertionQueue =
    std::priority_queue<InsertionRank, std::vector<InsertionRank>, std::greater<>>;

/// The longest job first, then the other operations by falling duration. A heap is ready sooner
/// than a sorted list.
InsertionQueue insertionOrder(const Instance& instance) {
    JobId longest = 0;
    for (JobId job = 1; job < instance.jobCount(); ++job) {
        if (instance.totalDuration(job) > instance.totalDuration(longest)) {
            longest = job;
        }
    }
    std::vector<InsertionRank> ranks;
    ranks.reserve(instance.operationCount());
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        ranks.emplace_back(instance.jobOf(id) != longest, -instance.operation(id).duration, id);
    }
    return InsertionQueue(std::greater{}, std::move(ranks));
}

class Inserter {
public:
    explicit Inserter(const Instance& instance) : graph_(instance), tie_(graph_.nodeCount()) {}

    void insert(OperationId operation) {
        std::ranges::fill(tie_, Tie::None);
        markTied<Toward::Start>(operation, Tie::Before);
        markTied<Toward::End>(operation, Tie::After);
        graph_.insert(operation, bestPlace(operation));
        graph_.update();
    }

    std::span<const OperationId> sequence() const { return graph_.sequence(); }

private:
    /// How paths tie a node to the operation that is being inserted.
    enum class Tie : std::uint8_t { None, Before, After };

    template <Toward Direction>
    void markTied(OperationId operation, Tie tie) {
        constexpr int step = Direction == Toward::End ? 1 : -1;
        const int stop = Direction == Toward::End ? graph_.instance().operationCount() : -1;
        tie_[operation] = tie;
        for (int at = graph_.position(operation) + step; at != stop; at += step) {
            const OperationId other = graph_.sequence()[at];
            if (tie_[graph_.jobNeighbour<opposite(Direction)>(other)] == tie ||
                tie_[graph_.machineNeighbour<opposite(Direction)>(other)] == tie) {
                tie_[other] = tie;
            }
        }
    }

    /// The node behind which the longest path through the operation is shortest.
    ShopGraph::Node bestPlace(OperationId operation) const {
        const Time ready = graph_.end(graph_.jobPredecessor(operation));
        const Time rest = graph_.tail(graph_.jobSuccessor(operation));
        ShopGraph::Node previous =
            graph_.machineSentinel(graph_.instance().operation(operation).machine);
        ShopGraph::Node best = previous;
        Time shortest = std::numeric_limits<Time>::max();
        do {
            const ShopGraph::Node next = graph_.machineSuccessor(previous);
            const Time length =
                std::max(ready, graph_.end(previous)) + std::max(rest, graph_.tail(next));
            if (tie_[next] != Tie::Before && length < shortest) {
                shortest = length;
                best = previous;
            }
            previous = next;
        } while (graph_.isOperation(previous) && tie_[previous] != Tie::After);
        return best;
    }

    ShopGraph graph_;
    std::vector<Tie> tie_;
};

/// Nothing if the run is interrupted.
std::optional<Sequence> insertAll(Run& run) {
    if (run.isInterrupted()) {
        return std::nullopt;
    }
    InsertionQueue queue = insertionOrder(run.instance());
    if (run.isInterrupted()) {
        return std::nullopt;
    }
    Inserter inserter(run.instance());
    for (; !queue.empty(); queue.pop()) {
        if (run.isInterrupted()) {
            return std::nullopt;
        }
        inserter.insert(std::get<2>(queue.top()));
    }
    return Sequence(inserter.sequence().begin(), inserter.sequence().end());
}

} // namespace

Sequence insaSequence(Run& run) {
    const auto byRule = [&] {
        return dispatch(run.instance(), Rule::MostWorkRemaining, 0, run.cancellationPoll());
    };
    // In a large shop there is no time for the rule once the run has ended, so it comes first.
    constexpr int mostOperationsForLateRule = 2000;
    const bool isLarge = run.instance().operationCount() > mostOperationsForLateRule;
    const Sequence spare = isLarge ? byRule() : Sequence();
    if (std::optional<Sequence> sequence = insertAll(run)) {
        return std::move(*sequence);
    }
    return isLarge ? spare : byRule();
}

Algorithm insaAlgorithm() {
    return {.id = "insa",
            .title = "INSA",
            .summary = "Inserts the operations one by one, longest first, each where the longest "
                       "path through it is shortest. It is where TSGW starts.",
            .citation = "Nowicki and Smutnicki (1996), as used by Grabowski and Wodecki (2005)",
            .objection = unlessMakespanWithoutSetups,
            .search = [](Run& run) {
                const Sequence sequence = insaSequence(run);
                run.start(valueOf(run.instance(), run.objective(), sequence), sequence);
            }};
}

} // namespace tabuscope
