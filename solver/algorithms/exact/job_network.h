#pragma once

#include "solver/algorithms/single_machine/permutation.h"
#include "solver/model/cancellation_poll.h"

namespace tabuscope {

/// Orders of jobs on one machine as paths through time: a node is a job that ends at a certain
/// time. A path may repeat some jobs and miss others, so the shortest one is a lower bound. Prices
/// on the jobs, the Lagrangian multipliers, push it towards having each once.
///
/// An arc exists only where exchanging its two jobs would not be better, and no path has a job
/// again right after the next. Some optimal order is always among the paths, unless it was pruned
/// for being no better than a limit.
class JobNetwork {
public:
    /// A cost times this is a length, so that prices can be fine and still exact.
    static constexpr Cost scale = 1024;
    static constexpr Cost unreachable = Cost{1} << 60;
    /// Under 1 GB in all, though there are two networks for a moment.
    static constexpr std::size_t mostArcs = 40'000'000;
    static constexpr std::size_t mostNodes = 3'000'000;

    /// The jobs must have durations, and be in the order that is preferred among equals. At first
    /// any job may follow any other, and no arcs are stored.
    explicit JobNetwork(std::vector<PlainJob> jobs);

    /// The length of the shortest path: the costs of its jobs less their prices, plus all prices.
    /// It is nonsense if the poll gives up.
    Cost shorten(std::span<const Cost> prices, CancellationPoll& poll);
    /// The jobs of that path.
    void writePath(std::vector<int>& path) const;

    // These follow `shorten` with the same prices, and drop what lies on no path within the limit.
    // They return false, and change nothing, if that would take too much memory or is cut.
    bool prune(std::span<const Cost> prices, Cost limit, CancellationPoll& poll);
    /// Sublimation: the nodes also remember which of these jobs have been, and paths have each
    /// once.
    bool track(std::span<const int> jobs, std::span<const Cost> prices, Cost limit,
               CancellationPoll& poll);

    bool hasArcs() const { return !firstArcs_.empty(); }
    /// How much a pass has to look at.
    std::int64_t size() const { return std::ssize(nodes_) * 3 + std::ssize(sources_); }
    /// By job.
    std::vector<int> nodeCounts() const;

private:
    /// Stands for the start and the end of the order.
    static constexpr int noJob = -1;

    struct Node {
        int job = noJob;
        int time = 0;
    };

    /// The two shortest ways to or from a node whose neighbours there are different jobs.
    struct Label {
        Cost best = unreachable;
        Cost second = unreachable;
        int bestJob = noJob - 1;

        Cost avoiding(int job) const { return job == bestJob && job != noJob ? second : best; }
        void offer(Cost length, int job);
    };

    Cost lengthOf(const Node& node, std::span<const Cost> prices) const;
    bool mayFollow(const Node& earlier, const Node& later) const;
    /// Without stored arcs, these are all nodes that end when this one starts.
    template <typename Visit>
    void forEachSource(int node, Visit visit) const;
    void labelForwards(std::span<const Cost> prices, CancellationPoll& poll);
    void labelBackwards(std::span<const Cost> prices, CancellationPoll& poll);

    std::vector<PlainJob> jobs_;
    /// By time, from the start to the end.
    std::vector<Node> nodes_;
    /// Without stored arcs: the first node of each time.
    std::vector<int> firstAt_;
    std::vector<int> firstArcs_;
    std::vector<int> sources_;
    /// Up to and with the node, and from behind it on.
    std::vector<Label> forwards_;
    std::vector<Label> backwards_;
};

} // namespace tabuscope
