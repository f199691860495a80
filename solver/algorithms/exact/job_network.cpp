#include "solver/algorithms/exact/job_network.h"

#include <numeric>

namespace tabuscope {
namespace {

/// What stands for the job in a subset of those that are tracked; 0 for any other job.
int bitOf(int job, std::span<const int> tracked) {
    const auto place = std::ranges::find(tracked, job) - tracked.begin();
    return place < std::ssize(tracked) ? 1 << place : 0;
}

} // namespace

inline void JobNetwork::Label::offer(Cost length, int job) {
    if (length < best) {
        second = job == bestJob ? second : best;
        best = length;
        bestJob = job;
    } else if (length < second && job != bestJob) {
        second = length;
    }
}

JobNetwork::JobNetwork(std::vector<PlainJob> jobs)
    : jobs_(std::move(jobs)), nodes_(1), firstAt_(1) {
    int total = 0;
    for (const PlainJob& job : jobs_) {
        total += static_cast<int>(job.duration);
    }
    for (int time = 1; time <= total; ++time) {
        firstAt_.push_back(static_cast<int>(nodes_.size()));
        for (int job = 0; job < std::ssize(jobs_); ++job) {
            if (jobs_[job].duration <= time) {
                nodes_.push_back({job, time});
            }
        }
    }
    firstAt_.push_back(static_cast<int>(nodes_.size()));
    nodes_.push_back({noJob, total});
}

inline Cost JobNetwork::lengthOf(const Node& node, std::span<const Cost> prices) const {
    return node.job == noJob ? 0 : scale * jobs_[node.job].costAt(node.time) - prices[node.job];
}

/// Of two orders that cost the same, the one with the lower job first is kept. Exchanging the pairs
/// that fail this test lowers the cost or the number of inversions, so it ends at an optimum.
inline bool JobNetwork::mayFollow(const Node& earlier, const Node& later) const {
    if (earlier.job == noJob || later.job == noJob) {
        return true;
    }
    const PlainJob& first = jobs_[earlier.job];
    const PlainJob& second = jobs_[later.job];
    const Cost kept = first.costAt(earlier.time) + second.costAt(later.time);
    const Cost exchanged = second.costAt(later.time - first.duration) + first.costAt(later.time);
    return earlier.job != later.job &&
           (kept < exchanged || (kept == exchanged && earlier.job < later.job));
}

template <typename Visit>
void JobNetwork::forEachSource(int node, Visit visit) const {
    if (hasArcs()) {
        std::for_each(sources_.begin() + firstArcs_[node], sources_.begin() + firstArcs_[node + 1],
                      visit);
        return;
    }
    const auto [job, time] = nodes_[node];
    const Time start = time - (job == noJob ? 0 : jobs_[job].duration);
    for (int source = firstAt_[start]; source < firstAt_[start + 1]; ++source) {
        visit(source);
    }
}

void JobNetwork::labelForwards(std::span<const Cost> prices, CancellationPoll& poll) {
    forwards_.resize(nodes_.size());
    forwards_.front() = {std::reduce(prices.begin(), prices.end()), unreachable, noJob};
    // Without arcs, all nodes of a time are summed up in one label.
    std::vector<Label> byTime(hasArcs() ? 0 : firstAt_.size(), Label());
    if (!hasArcs()) {
        byTime.front() = forwards_.front();
    }
    for (int index = 1; index < std::ssize(nodes_) && !poll.givesUpAfter(8); ++index) {
        const Node node = nodes_[index];
        const Cost own = lengthOf(node, prices);
        Label label;
        if (hasArcs()) {
            forEachSource(index, [&](int source) {
                label.offer(forwards_[source].avoiding(node.job), nodes_[source].job);
            });
        } else {
            label.best =
                byTime[node.time - (node.job == noJob ? 0 : jobs_[node.job].duration)].avoiding(
                    node.job);
        }
        label.best += label.best < unreachable ? own : 0;
        label.second += label.second < unreachable ? own : 0;
        forwards_[index] = label;
        if (!hasArcs()) {
            byTime[node.time].offer(label.best, node.job);
        }
    }
}

void JobNetwork::labelBackwards(std::span<const Cost> prices, CancellationPoll& poll) {
    backwards_.assign(nodes_.size(), Label());
    std::vector<Label> byTime(hasArcs() ? 0 : firstAt_.size(), Label());
    backwards_.back() = {0, unreachable, noJob};
    for (auto index = static_cast<int>(nodes_.size()) - 1; index >= 0 && !poll.givesUpAfter(8);
         --index) {
        const Node node = nodes_[index];
        if (!hasArcs() && index + 1 < std::ssize(nodes_)) {
            backwards_[index].best = byTime[node.time].avoiding(node.job);
        }
        const Label label = backwards_[index];
        const Cost own = lengthOf(node, prices);
        if (label.best == unreachable || index == 0) {
            continue;
        }
        if (!hasArcs()) {
            byTime[node.time - (node.job == noJob ? 0 : jobs_[node.job].duration)].offer(
                label.best + own, node.job);
            continue;
        }
        forEachSource(index, [&](int source) {
            if (const Cost rest = label.avoiding(nodes_[source].job); rest < unreachable) {
                backwards_[source].offer(rest + own, node.job);
            }
        });
    }
}

Cost JobNetwork::shorten(std::span<const Cost> prices, CancellationPoll& poll) {
    labelForwards(prices, poll);
    return forwards_.back().best;
}

void JobNetwork::writePath(std::vector<int>& path) const {
    path.clear();
    int later = noJob;
    for (auto index = static_cast<int>(nodes_.size()) - 1; index > 0;) {
        const int job = nodes_[index].job;
        const int barred = hasArcs() ? later : job;
        std::pair best(unreachable, 0);
        forEachSource(index, [&](int source) {
            if (barred == noJob || nodes_[source].job != barred) {
                best = std::min(best, {forwards_[source].avoiding(job), source});
            }
        });
        index = best.second;
        later = job;
        if (index > 0) {
            path.push_back(nodes_[index].job);
        }
    }
    std::ranges::reverse(path);
}

bool JobNetwork::prune(std::span<const Cost> prices, Cost limit, CancellationPoll& poll) {
    return track({}, prices, limit, poll);
}

bool JobNetwork::track(std::span<const int> jobs, std::span<const Cost> prices, Cost limit,
                       CancellationPoll& poll) {
    labelBackwards(prices, poll);
    if (poll.hasGivenUp()) {
        return false;
    }
    const int subsets = 1 << jobs.size();
    std::vector<Node> nodes(1);
    std::vector<Label> labels{forwards_.front()};
    std::vector<int> firstArcs{0, 0};
    std::vector<int> sources;
    // By old node and subset: the new node, or 0.
    std::vector<int> copies(nodes_.size() * subsets);
    const auto copyNode = [&](int index, int subset, int before) {
        const Node node = nodes_[index];
        const Cost own = lengthOf(node, prices);
        Label label;
        forEachSource(index, [&](int old) {
            const int source = copies[std::size_t{1} * old * subsets + before];
            if (source == 0 && (old != 0 || before != 0)) {
                return;
            }
            const Cost length = labels[source].avoiding(node.job);
            if (length + own + backwards_[index].avoiding(nodes[source].job) <= limit &&
                (hasArcs() || mayFollow(nodes[source], node))) {
                label.offer(length + own, nodes[source].job);
                sources.push_back(source);
            }
        });
        if (label.best < unreachable || node.job == noJob) {
            copies[std::size_t{1} * index * subsets + subset] = static_cast<int>(nodes.size());
            nodes.push_back(node);
            labels.push_back(label);
            firstArcs.push_back(static_cast<int>(sources.size()));
        }
    };
    const auto last = static_cast<int>(nodes_.size()) - 1;
    for (int index = 1; index < last; ++index) {
        if (forwards_[index].best + backwards_[index].best > limit) {
            continue;
        }
        const int bit = bitOf(nodes_[index].job, jobs);
        for (int before = 0; before < subsets; ++before) {
            if ((before & bit) == 0) {
                copyNode(index, before | bit, before);
            }
        }
        if (nodes.size() > mostNodes || sources.size() > mostArcs ||
            poll.givesUpAfter(40 * subsets)) {
            return false;
        }
    }
    copyNode(last, subsets - 1, subsets - 1);
    nodes_ = std::move(nodes);
    firstArcs_ = std::move(firstArcs);
    sources_ = std::move(sources);
    return true;
}

std::vector<int> JobNetwork::nodeCounts() const {
    std::vector<int> counts(jobs_.size());
    for (const Node& node : std::span(nodes_).subspan(1, nodes_.size() - 2)) {
        ++counts[node.job];
    }
    return counts;
}

} // namespace tabuscope
