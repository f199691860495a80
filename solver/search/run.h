#pragma once

#include "solver/model/cancellation_poll.h"
#include "solver/model/instance.h"
#include "solver/model/random.h"
#include "solver/model/timetable.h"
#include "solver/model/valuation.h"
#include "solver/search/anchor.h"
#include "solver/search/budget.h"
#include "solver/search/parameters.h"
#include "solver/search/progress.h"
#include "solver/search/run_control.h"
#include "solver/search/tabu_list.h"

#include <atomic>
#include <cassert>
#include <chrono>
#include <functional>
#include <limits>
#include <memory>
#include <utility>

namespace tabuscope {

/// A value of another objective, which no schedule may exceed.
struct Ceiling {
    Objective objective = Objective::Makespan;
    Cost value = 0;
};

class DecisionRecorder;

/// What a run is asked to do.
struct RunSettings {
    Objective objective = Objective::Makespan;
    ParameterValues parameters{};
    Budget budget{};
    std::uint64_t seed = 1;
    int threads = 1;
    /// Empty if the algorithm is to build its own start.
    Sequence initial{};
    /// Computed if not given.
    std::optional<Cost> lowerBound{};
    bool keepsTrace = true;
    /// Whether a build with assertions recomputes each value that is offered.
    bool recounts = false;
    /// Is shown each point before the trace merges it, with `Current::sequence`.
    std::function<void(const TracePoint&, std::span<const ChoiceId>)> witness{};
    /// Set while a second objective is minimised.
    std::optional<Ceiling> ceiling{};
    /// If it is set, all values include the cost of moves.
    std::shared_ptr<const Anchor> anchor{};
    DecisionRecorder* recorder = nullptr;
};

/// Where an iteration has left a search.
struct Current {
    Cost value = 0;
    /// Empty if no single solution has that value, as with a population's mean.
    std::span<const OperationId> sequence{};
};

/// What steers a search: a temperature, say, or a tabu list.
struct Control {
    Control(double steering = 0, int entries = 0) : value(steering), tabuEntries(entries) {}
    template <typename Entry>
    Control(const TabuList<Entry>& list)
        : Control(list.length(), static_cast<int>(list.entries().size())) {}

    double value;
    int tabuEntries;
};

/// Puts whatever gave it back into the state of that moment. It must not outlive the giver.
using Checkpoint = std::function<void()>;

/// An algorithm's link to the outside: its task, its budget, and the record of what it found.
///
///     run.start(value, sequence);
///     while (run.continues()) {
///         ...
///         run.offer(value, sequence);
///         run.endIteration({value, sequence}, tabuList, events);
///     }
class Run {
public:
    Run(const Instance& instance, RunSettings settings, Observer observer = {},
        RunControl* control = nullptr);

    const Instance& instance() const { return instance_; }
    Objective objective() const { return settings_.objective; }
    const std::optional<Ceiling>& ceiling() const { return settings_.ceiling; }
    /// May be null.
    const Anchor* anchor() const { return settings_.anchor.get(); }
    /// Null unless somebody steps through the decisions of an algorithm that `tellsDecisions`.
    DecisionRecorder* recorder() const { return settings_.recorder; }
    const ParameterValues& parameters() const { return settings_.parameters; }
    const Budget& budget() const { return settings_.budget; }
    const Sequence& initial() const { return settings_.initial; }
    std::uint64_t seed() const { return settings_.seed; }
    Random& random() { return random_; }

    int threadsAllowed() const { return settings_.threads; }
    int threadsUsed() const { return threadsUsed_; }

    /// Whether to make another iteration.
    bool continues() const { return !stopReason_ && !halted_; }
    /// For use inside a long step: looks at the clock and serves the observer and a pause. True if
    /// the user, the time limit or a teammate has ended the run.
    bool isInterrupted();
    /// The same as of the last look at the clock.
    bool wasInterrupted() const { return interrupted_ || halted_; }
    bool isStoppedByUser() const { return control_ != nullptr && control_->isStopped(); }
    /// Asks `isInterrupted`, for a step that is long only on large instances.
    CancellationPoll cancellationPoll() {
        return CancellationPoll([this] { return isInterrupted(); });
    }
    /// By plain recomputation, which allocates only the first time. Nothing if the sequence is
    /// infeasible or passes the ceiling.
    std::optional<Cost> recount(std::span<const ChoiceId> sequence);
    /// For assertions.
    bool isValueOf(Cost value, std::span<const OperationId> sequence) {
        return !settings_.recounts || recount(sequence) == value;
    }
    /// Whether the sequence that `endIteration` is given will be shown.
    bool showsCurrent() const { return isWatched_ && (pace() || settings_.witness); }

    /// Offers a solution that comes of no iteration, such as the start.
    void start(Cost value, std::span<const OperationId> sequence);
    /// Keeps the solution if it is the best so far, and says whether it is.
    bool offer(Cost value, std::span<const OperationId> sequence) {
        assert(isValueOf(value, sequence));
        if (value >= best_) {
            return false;
        }
        keepBest(value, sequence, totalIterations() + 1);
        return true;
    }
    /// After the search: takes a solution that is as good as the best, or better.
    void polish(Cost value, std::span<const OperationId> sequence);
    void endIteration(Current current, Control control = {}, Events events = {}) {
        ++iterations_;
        const bool polls = --iterationsUntilPoll_ <= 0;
        if (polls) {
            readClockAndAdaptStride();
        }
        events.add(std::exchange(pendingEvents_, {}));
        lastEvents_ = events;
        if (settings_.keepsTrace) {
            record({totalIterations(), seconds_, Extent<Cost>::of(current.value), best_,
                    Extent<float>::of(static_cast<float>(control.value)), events,
                    Extent<float>::of(static_cast<float>(control.tabuEntries))},
                   current.sequence);
        }
        if (polls) {
            keepPace(current.value, current.sequence);
            serveOutside();
        }
        if (iterations_ >= iterationLimit_) {
            stopFor(StopReason::Iterations);
        }
    }
    /// Counts iterations that leave no point in the trace. False if the budget ends among them.
    bool skipIterations(std::int64_t count);
    /// Ends the run, whose best solution still holds.
    void fail(std::string cause);
    /// Adds an event to the iteration that ends next.
    void mark(Event event) { pendingEvents_.add(event); }
    /// Marks it as a reinsertion of these jobs. They must stay as they are until it has ended.
    void markLifted(std::span<const JobId> jobs) {
        mark(Event::Reinsertion);
        justLifted_ = jobs;
    }
    void countEvaluations(std::int64_t count) { evaluations_ += count; }
    void beginPhase(std::string name);
    /// Says what `endIteration` is given as `control`.
    void nameControl(std::string name) { trace_.setControlName(std::move(name)); }
    /// The bound must be proved. The run ends when the best value meets it.
    void raiseLowerBound(Cost bound);

    /// After the search: searches again from the best solution, for another objective and with what
    /// is left of the `whole` budget, and takes the result. The best value does not rise. It is
    /// that of `first` on `instance`, for which this run's own may stand in.
    void searchForSecond(const Instance& instance, Objective first, Objective second,
                         const Budget& whole, const std::function<void(Run&)>& search);

    /// For a run on one thread that keeps no trace.
    Checkpoint checkpoint();

    Cost best() const { return best_; }
    const Sequence& bestSequence() const { return bestSequence_; }
    Cost lowerBound() const { return lowerBound_; }
    /// On this thread, and on all of a team.
    std::int64_t iterations() const { return iterations_; }
    std::int64_t totalIterations() const { return iterations_ + teamIterations_; }
    std::int64_t evaluations() const { return evaluations_; }
    /// Without pauses, and without the waits of a slowed run.
    double elapsedSeconds() const;
    /// From 0 to 1. It depends on the clock only under a time limit.
    double budgetUsed() const;
    StopReason stopReason() const { return stopReason_.value_or(StopReason::Finished); }
    const std::string& fault() const { return fault_; }
    const Trace& trace() const { return trace_; }
    /// Of the iteration that ended last.
    Events lastEvents() const { return lastEvents_; }

private:
    friend class Team;
    using Clock = std::chrono::steady_clock;

    struct Recounter {
        Timetable timetable;
        Valuation valuation;
        std::optional<Valuation> capped;
    };

    void keepBest(Cost value, std::span<const OperationId> sequence, std::int64_t iteration);
    void record(const TracePoint& point, std::span<const ChoiceId> sequence) {
        trace_.record(point);
        if (isWatched_) {
            trace_.recordCloseUp(point);
            if (settings_.witness) {
                settings_.witness(point, sequence);
            }
        }
    }
    void recordWithoutIteration(Current current);
    void stopIfGoodEnough();
    void stopFor(StopReason reason) { stopReason_ = stopReason_.value_or(reason); }
    void interruptFor(StopReason reason);
    void readClock();
    void readClockAndAdaptStride();
    std::optional<double> pace() const {
        return control_ != nullptr ? control_->pace() : std::nullopt;
    }
    void keepPace(Cost value, std::span<const OperationId> sequence);
    void waitForTurn(double pace, Clock::time_point now);
    void serveOutside();
    void waitForResumeOrStep();
    void poll();
    void report();

    const Instance& instance_;
    RunSettings settings_;
    Observer observer_;
    RunControl* control_;
    bool isWatched_;
    Random random_;
    Clock::time_point began_ = Clock::now();
    int threadsUsed_ = 1;

    Cost best_ = std::numeric_limits<Cost>::max();
    Sequence bestSequence_;
    Cost lowerBound_ = 0;
    std::int64_t iterations_ = 0;
    std::int64_t iterationLimit_;
    /// The search ends this much before its time limit.
    double secondsToFinish_;
    std::int64_t evaluations_ = 0;
    Trace trace_;
    Events pendingEvents_;
    Events lastEvents_;
    std::optional<StopReason> stopReason_;
    std::string fault_;
    bool interrupted_ = false;
    std::optional<Recounter> recounter_;

    // Set by a team.
    std::function<void()> onPoll_;
    std::int64_t teamIterations_ = 0;
    bool halted_ = false;
    /// While it is true, the thread on show waits for this one, which then keeps no pace.
    const std::atomic<bool>* isAwaited_ = nullptr;

    /// As of the last poll.
    double seconds_ = 0;
    double nextReport_ = 0;
    int pollStride_ = 1;
    int iterationsUntilPoll_ = 1;
    /// Of those that the control has granted, and the iteration with which the last one ends.
    std::int64_t stepsTaken_ = 0;
    std::int64_t endOfStep_ = 0;

    // Of a slowed run, which goes by the clock on the wall.
    Clock::time_point nextTurn_;
    Clock::time_point nextSlowReport_;
    Cost current_ = 0;
    Sequence currentSequence_;
    std::span<const JobId> justLifted_;
    std::vector<JobId> liftedJobs_;
};

} // namespace tabuscope
