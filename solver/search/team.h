#pragma once

#include "solver/search/run.h"

#include <atomic>
#include <deque>
#include <memory>

namespace tabuscope {

struct Solution {
    Cost value = 0;
    Sequence sequence;
};

class Team;

/// One thread of a team: a run of its own, and a way to share solutions with the others.
class Teammate {
public:
    Teammate(Team& team, int index, Run& run) : team_(team), index_(index), run_(run) {}

    Run& run() { return run_; }
    /// The first, 0, runs on the calling thread and draws the curves.
    int index() const { return index_; }

    int teamSize() const;

    /// The run's lower bound goes with it.
    void send(Cost value, std::span<const OperationId> sequence);
    /// Hands over what the others have sent, after offering it to the run. Call it often.
    void receive(const std::function<void(const Solution&)>& take);
    /// Other work for this thread, which gets its turn after each `receive`.
    void setSideline(std::function<void()> work) { sideline_ = std::move(work); }

private:
    Team& team_;
    int index_;
    Run& run_;
    std::function<void()> sideline_;
};

/// Runs one search on several threads, which share the iteration budget equally.
///
/// Under an iteration budget the result must not depend on their speed. A solution sent in the
/// sender's iteration t is then received from the receiver's iteration t + `lag` on, and a thread
/// that is more than `lag` ahead waits. Under a time limit alone, no thread ever waits.
class Team {
public:
    using Search = std::function<void(Teammate&)>;

    /// The run must have been started; every thread begins at its best solution.
    static void search(Run& run, int threads, std::int64_t lag, const Search& search);

private:
    friend class Teammate;

    struct Message {
        std::int64_t sentAt = 0;
        std::shared_ptr<const Solution> solution;
        Cost lowerBound = 0;
    };

    // A cache line each, since every thread writes its own all the time.
    struct alignas(64) Member {
        std::atomic<std::int64_t> iterations = 0;
        std::atomic<bool> hasEnded = false;
        std::unique_ptr<Run> ownRun;
        std::mutex mutex;
        /// By sender.
        std::vector<std::deque<Message>> inboxes;
    };

    Team(Run& leader, int threads, std::int64_t lag);

    int size() const { return static_cast<int>(members_.size()); }
    Run& runOf(int index) { return index == 0 ? leader_ : *members_[index].ownRun; }
    void enlist(int index);
    void work(int index, const Search& search);
    void keepInTouch(int index);
    void waitUntil(int index, const std::function<bool()>& condition);
    void gather();

    Run& leader_;
    bool isRepeatable_;
    std::int64_t lag_;
    std::vector<Member> members_;
    std::atomic<bool> halted_ = false;
    std::atomic<bool> leaderWaits_ = false;
};

} // namespace tabuscope
