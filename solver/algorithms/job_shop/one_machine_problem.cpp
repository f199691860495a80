#include "solver/algorithms/job_shop/one_machine_problem.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <queue>
#include <utility>

namespace tabuscope {
namespace {

class Carlier {
public:
    Carlier(std::span<const HeadAndTail> tasks, int mostNodes)
        : given_(tasks), tasks_(tasks.begin(), tasks.end()), nodesLeft_(mostNodes) {}

    OneMachineOrder solve() && {
        branch();
        return std::move(best_);
    }

private:
    /// Schrage's rule: whenever the machine is free, the waiting task with the longest tail.
    std::vector<int> byLongestTail() const {
        std::vector<int> byHead(tasks_.size());
        std::iota(byHead.begin(), byHead.end(), 0);
        std::ranges::stable_sort(byHead, {}, [&](int task) { return tasks_[task].head; });
        std::priority_queue<std::pair<Time, int>> waiting;
        std::vector<int> order;
        Time now = 0;
        for (auto next = byHead.begin(); order.size() < tasks_.size(); waiting.pop()) {
            now = waiting.empty() ? std::max(now, tasks_[*next].head) : now;
            for (; next != byHead.end() && tasks_[*next].head <= now; ++next) {
                waiting.emplace(tasks_[*next].tail, -*next);
            }
            order.push_back(-waiting.top().second);
            now += tasks_[order.back()].duration;
        }
        return order;
    }

    struct Path {
        Time length = 0;
        /// Places in the order.
        int first = 0;
        int last = 0;
    };

    static Path longestPath(std::span<const HeadAndTail> tasks, std::span<const int> order) {
        Path longest;
        Time now = 0;
        for (int place = 0, first = 0; place < std::ssize(order); ++place) {
            const HeadAndTail& task = tasks[order[place]];
            first = task.head > now ? place : first;
            now = std::max(now, task.head) + task.duration;
            longest =
                now + task.tail >= longest.length ? Path{now + task.tail, first, place} : longest;
        }
        return longest;
    }

    /// Only a task with a shorter tail than the path's last can be in the way. A better order has
    /// it before or behind all that follow it on the path.
    void branch() {
        --nodesLeft_;
        const std::vector<int> order = byLongestTail();
        if (const Time length = longestPath(given_, order).length; length < best_.length) {
            best_ = {order, length};
        }
        const Path path = longestPath(tasks_, order);
        HeadAndTail set{std::numeric_limits<Time>::max(), 0, tasks_[order[path.last]].tail};
        int place = path.last;
        for (; place >= path.first && tasks_[order[place]].tail >= set.tail; --place) {
            set = {std::min(set.head, tasks_[order[place]].head),
                   set.duration + tasks_[order[place]].duration, set.tail};
        }
        if (place < path.first) {
            return;
        }
        HeadAndTail& task = tasks_[order[place]];
        const HeadAndTail before = task;
        for (const HeadAndTail& moved :
             {HeadAndTail{std::max(task.head, set.head + set.duration), task.duration, task.tail},
              {task.head, task.duration, set.duration + set.tail}}) {
            const Time bound = std::max(set.head + set.duration + set.tail,
                                        std::min(set.head, moved.head) + set.duration +
                                            moved.duration + std::min(set.tail, moved.tail));
            if (bound < best_.length && nodesLeft_ > 0) {
                task = moved;
                branch();
                task = before;
            }
        }
    }

    std::span<const HeadAndTail> given_;
    std::vector<HeadAndTail> tasks_;
    int nodesLeft_;
    OneMachineOrder best_{{}, std::numeric_limits<Time>::max()};
};

} // namespace

OneMachineOrder bestOrderOf(std::span<const HeadAndTail> tasks, int mostNodes) {
    return tasks.empty() ? OneMachineOrder() : Carlier(tasks, mostNodes).solve();
}

} // namespace tabuscope
