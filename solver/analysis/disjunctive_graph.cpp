#include "solver/analysis/disjunctive_graph.h"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/range/iterator_range.hpp>

#include <ranges>
#include <utility>

namespace tabuscope {
namespace {

struct Arc {
    /// The least time from the start of its source to the start of its target.
    Time length = 0;
    bool onMachine = false;
};

using Graph = boost::compressed_sparse_row_graph<boost::bidirectionalS, boost::no_property, Arc,
                                                 boost::no_property, unsigned, unsigned>;
using Node = Graph::vertex_descriptor;

template <typename AnyGraph>
std::vector<bool> nodesFoundFrom(const AnyGraph& graph, Node root) {
    std::vector<boost::default_color_type> colours(boost::num_vertices(graph));
    boost::breadth_first_search(graph, root, boost::color_map(colours.data()));
    std::vector<bool> isFound(colours.size());
    std::transform(colours.begin(), colours.end(), isFound.begin(),
                   [](auto colour) { return colour != boost::white_color; });
    return isFound;
}

/// Collects the nodes in reverse topological order, and the first cycle if there is one.
class OrderVisitor : public boost::default_dfs_visitor {
public:
    OrderVisitor(Sequence& finished, std::vector<OperationId>& cycle)
        : finished_(finished), cycle_(cycle) {}

    // NOLINTBEGIN(readability-identifier-naming): the names are Boost's.
    void discover_vertex(Node node, const Graph& /*graph*/) {
        open_.push_back(static_cast<OperationId>(node));
    }
    void back_edge(Graph::edge_descriptor arc, const Graph& graph) {
        if (cycle_.empty()) {
            const auto closed = static_cast<OperationId>(boost::target(arc, graph));
            cycle_.assign(std::ranges::find(open_, closed), open_.end());
        }
    }
    void finish_vertex(Node /*node*/, const Graph& /*graph*/) {
        finished_.push_back(open_.back());
        open_.pop_back();
    }
    // NOLINTEND(readability-identifier-naming)

private:
    Sequence& finished_;
    std::vector<OperationId>& cycle_;
    std::vector<OperationId> open_;
};

} // namespace

struct DisjunctiveGraph::Arcs {
    Graph graph;

    auto into(Node node) const { return boost::make_iterator_range(boost::in_edges(node, graph)); }
    auto outOf(Node node) const {
        return boost::make_iterator_range(boost::out_edges(node, graph));
    }
    OperationId source(Graph::edge_descriptor arc) const {
        return static_cast<OperationId>(boost::source(arc, graph));
    }
    OperationId target(Graph::edge_descriptor arc) const {
        return static_cast<OperationId>(boost::target(arc, graph));
    }
};

DisjunctiveGraph::DisjunctiveGraph(const Instance& instance, MachineOrders orders)
    : instance_(instance), arcs_(std::make_unique<Arcs>()),
      schedule_{std::move(orders), std::vector<Time>(instance.operationCount())} {
    addArcs();
    sortOrFindCycle();
    if (isAcyclic()) {
        computeTimes();
    }
}

DisjunctiveGraph::DisjunctiveGraph(DisjunctiveGraph&&) noexcept = default;
DisjunctiveGraph::~DisjunctiveGraph() = default;

/// An operation that lacks a predecessor gets its release as a first head instead of an arc.
void DisjunctiveGraph::addArcs() {
    std::vector<std::pair<Node, Node>> ends;
    std::vector<Arc> arcs;
    const auto addArc = [&](OperationId from, OperationId to, Time wait, bool onMachine) {
        ends.emplace_back(from, to);
        arcs.push_back({instance_.operation(from).duration + wait, onMachine});
    };
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        OperationId previous = noOperation;
        for (const OperationId operation : schedule_.orders[machine]) {
            const Time setup = instance_.setupBetween(previous, operation);
            const Time waitAfterArrival = instance_.data().setupWaitsForJob ? setup : 0;
            Time& head = schedule_.starts[operation];
            if (previous == noOperation) {
                head = instance_.machine(machine).availableFrom + setup;
            } else {
                addArc(previous, operation, setup, true);
            }
            if (const OperationId before = instance_.jobPredecessor(operation);
                before == noOperation) {
                const Time release = instance_.job(instance_.jobOf(operation)).release;
                head = std::max(head, release + waitAfterArrival);
            } else {
                addArc(before, operation, waitAfterArrival, false);
            }
            previous = operation;
        }
    }
    arcs_->graph = Graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                         arcs.begin(), instance_.operationCount());
}

void DisjunctiveGraph::sortOrFindCycle() {
    boost::depth_first_search(arcs_->graph, boost::visitor(OrderVisitor(order_, cycle_)));
    std::ranges::reverse(order_);
}

void DisjunctiveGraph::computeTimes() {
    for (const OperationId operation : order_) {
        for (const auto arc : arcs_->into(operation)) {
            schedule_.starts[operation] =
                std::max(head(operation), head(arcs_->source(arc)) + arcs_->graph[arc].length);
        }
    }
    tails_ = latestStarts(std::vector<Time>(instance_.jobCount(), 0));
    std::ranges::transform(tails_, tails_.begin(), std::negate{});
}

Time DisjunctiveGraph::makespan() const {
    Time makespan = 0;
    for (JobId job = 0; job < instance_.jobCount(); ++job) {
        makespan = std::max(makespan, completionOf(instance_, schedule_, job));
    }
    return makespan;
}

std::vector<OperationId> DisjunctiveGraph::shortestCycleThrough(OperationId operation) const {
    std::vector<Node> cameFrom(instance_.operationCount());
    std::vector<int> distance(instance_.operationCount());
    boost::breadth_first_search(
        arcs_->graph, operation,
        boost::visitor(boost::make_bfs_visitor(
            std::pair(boost::record_predecessors(cameFrom.data(), boost::on_tree_edge()),
                      boost::record_distances(distance.data(), boost::on_tree_edge())))));
    OperationId last = noOperation;
    for (const auto arc : arcs_->into(operation)) {
        const OperationId source = arcs_->source(arc);
        if (distance[source] > 0 && (last == noOperation || distance[source] < distance[last])) {
            last = source;
        }
    }
    std::vector<OperationId> cycle(last == noOperation ? 0 : distance[last] + 1);
    for (OperationId& member : std::views::reverse(cycle)) {
        member = std::exchange(last, static_cast<OperationId>(cameFrom[last]));
    }
    return cycle;
}

std::vector<bool> DisjunctiveGraph::reachedFrom(OperationId source) const {
    return nodesFoundFrom(arcs_->graph, source);
}

std::vector<bool> DisjunctiveGraph::reaching(OperationId sink) const {
    return nodesFoundFrom(boost::make_reverse_graph(arcs_->graph), sink);
}

OperationId DisjunctiveGraph::causeOf(OperationId operation) const {
    OperationId cause = noOperation;
    for (const auto arc : arcs_->into(operation)) {
        const bool isTight = head(arcs_->source(arc)) + arcs_->graph[arc].length == head(operation);
        if (isTight && (cause == noOperation || arcs_->graph[arc].onMachine)) {
            cause = arcs_->source(arc);
        }
    }
    return cause;
}

std::vector<OperationId> DisjunctiveGraph::criticalPathTo(OperationId last) const {
    std::vector<OperationId> path;
    for (OperationId operation = last; operation != noOperation; operation = causeOf(operation)) {
        path.push_back(operation);
    }
    std::ranges::reverse(path);
    return path;
}

std::vector<Block> DisjunctiveGraph::blocksOf(std::span<const OperationId> path) const {
    std::vector<Block> blocks;
    OperationId previous = noOperation;
    for (const OperationId operation : path) {
        if (std::ranges::none_of(arcs_->into(operation), [&](const auto arc) {
                return arcs_->graph[arc].onMachine && arcs_->source(arc) == previous;
            })) {
            blocks.emplace_back();
        }
        blocks.back().operations.push_back(operation);
        previous = operation;
    }
    return blocks;
}

std::vector<Time> DisjunctiveGraph::latestStarts(std::span<const Time> jobDeadlines) const {
    std::vector<Time> latest(instance_.operationCount());
    for (const OperationId operation : std::views::reverse(order_)) {
        Time start =
            jobDeadlines[instance_.jobOf(operation)] - instance_.operation(operation).duration;
        for (const auto arc : arcs_->outOf(operation)) {
            start = std::min(start, latest[arcs_->target(arc)] - arcs_->graph[arc].length);
        }
        latest[operation] = start;
    }
    return latest;
}

} // namespace tabuscope
