#include "solver/search/run.h"

#include "solver/analysis/lower_bound.h"

#include <cassert>

namespace tabuscope {
namespace {

constexpr double reportInterval = 1.0 / 30;
// Reading the clock costs several percent of a fast iteration, so it is read about this often.
constexpr double pollInterval = 20e-6;
constexpr int longestPollStride = 64;

/// What it takes in a very large shop to end the last step, and to time and check the schedule.
double secondsToFinish(const Instance& instance) {
    constexpr int negligibleOperations = 100'000;
    const double secondsPerOperation = instance.hasSetups() ? 250e-9 : 150e-9;
    return secondsPerOperation * std::max(0, instance.operationCount() - negligibleOperations);
}

std::chrono::nanoseconds durationOf(double seconds) {
    return std::chrono::round<std::chrono::nanoseconds>(std::chrono::duration<double>(seconds));
}

} // namespace

Run::Run(const Instance& instance, RunSettings settings, Observer observer, RunControl* control)
    : instance_(instance), settings_(std::move(settings)), observer_(std::move(observer)),
      control_(control), isWatched_(settings_.keepsTrace && (observer_ || settings_.witness)),
      random_(settings_.seed),
      iterationLimit_(budget().iterations.value_or(std::numeric_limits<std::int64_t>::max())),
      secondsToFinish_(secondsToFinish(instance)) {
    if (settings_.keepsTrace) {
        trace_.reserve();
    }
    if (isWatched_) {
        trace_.reserveCloseUps();
        currentSequence_.reserve(instance.operationCount());
    }
    bestSequence_.reserve(instance.operationCount());
    lowerBound_ = settings_.lowerBound
                      ? *settings_.lowerBound
                      : tabuscope::lowerBound(instance, settings_.objective, cancellationPoll());
}

bool Run::isInterrupted() {
    poll();
    return wasInterrupted();
}

std::optional<Cost> Run::recount(std::span<const ChoiceId> sequence) {
    if (!recounter_) {
        recounter_ = Recounter{Timetable(instance_), Valuation(instance_, objective()), {}};
        if (ceiling()) {
            recounter_->capped.emplace(instance_, ceiling()->objective);
        }
    }
    auto& [timetable, valuation, capped] = *recounter_;
    if (!timetable.assign(sequence) ||
        (capped &&
         capped->valueOf(timetable.readyTimes(), timetable.totalSetup()) > ceiling()->value)) {
        return std::nullopt;
    }
    const Cost value = valuation.valueOf(timetable.readyTimes(), timetable.totalSetup());
    return anchor() == nullptr
               ? value
               : value + anchor()->moveCost *
                             anchor()->movedIn(instance_, scheduleOf(instance_, sequence));
}

void Run::polish(Cost value, std::span<const OperationId> sequence) {
    assert(value <= best_ && isValueOf(value, sequence));
    if (value < best_) {
        keepBest(value, sequence, totalIterations());
        recordWithoutIteration({value, sequence});
    }
    bestSequence_.assign(sequence.begin(), sequence.end());
}

void Run::start(Cost value, std::span<const OperationId> sequence) {
    assert(isValueOf(value, sequence));
    if (value < best_) {
        keepBest(value, sequence, totalIterations());
    }
    recordWithoutIteration({value, sequence});
    if (iterations_ >= iterationLimit_) {
        stopFor(StopReason::Iterations);
    }
    poll();
}

bool Run::skipIterations(std::int64_t count) {
    iterations_ += std::min(count, iterationLimit_ - iterations_);
    if (iterations_ >= iterationLimit_) {
        stopFor(StopReason::Iterations);
    }
    return iterations_ < iterationLimit_;
}

void Run::fail(std::string cause) {
    stopReason_ = StopReason::Fault;
    fault_ = std::move(cause);
}

void Run::beginPhase(std::string name) {
    trace_.record(Phase{totalIterations(), seconds_, std::move(name)});
}

void Run::raiseLowerBound(Cost bound) {
    assert(bound <= best_);
    if (bound > lowerBound_ && settings_.keepsTrace) {
        if (trace_.bounds().empty()) {
            trace_.recordBound({0, 0, lowerBound_});
        }
        trace_.recordBound({totalIterations(), elapsedSeconds(), bound});
    }
    lowerBound_ = std::max(lowerBound_, bound);
    stopIfGoodEnough();
}

void Run::searchForSecond(const Instance& instance, Objective first, Objective second,
                          const Budget& whole, const std::function<void(Run&)>& search) {
    seconds_ = elapsedSeconds();
    RunSettings settings = settings_;
    settings.objective = second;
    settings.ceiling = {first, best_};
    settings.initial = bestSequence_;
    settings.keepsTrace = false;
    settings.budget = {};
    if (whole.seconds) {
        settings.budget.seconds = std::max(0.0, *whole.seconds - seconds_);
    }
    if (whole.iterations) {
        settings.budget.iterations =
            std::max<std::int64_t>(0, *whole.iterations - totalIterations());
    }
    beginPhase("Second objective");
    const Observer passOn = [this](const Progress& progress) {
        observer_({totalIterations() + progress.iterations, seconds_ + progress.seconds,
                   progress.budgetUsed, lowerBound_, best_, progress.bestSequence, trace_});
    };
    Run later(instance, std::move(settings), observer_ ? passOn : nullptr, control_);
    later.stepsTaken_ = stepsTaken_;
    later.start(later.recount(bestSequence_).value(), bestSequence_);
    if (later.continues()) {
        search(later);
    }

    began_ = Clock::now() - durationOf(seconds_ + later.elapsedSeconds());
    teamIterations_ += later.totalIterations();
    evaluations_ += later.evaluations();
    threadsUsed_ = std::max(threadsUsed_, later.threadsUsed());
    if (const Cost value = recount(later.bestSequence()).value(); value < best_) {
        keepBest(value, later.bestSequence(), totalIterations());
    }
    bestSequence_ = later.bestSequence();
    // The second objective's bound proves nothing about the first.
    if (later.stopReason_ && later.stopReason_ != StopReason::LowerBound) {
        stopReason_ = later.stopReason_;
    }
    seconds_ = elapsedSeconds();
    recordWithoutIteration({best_, bestSequence_});
}

Checkpoint Run::checkpoint() {
    return [this, random = random_, best = best_, sequence = bestSequence_,
            iterations = iterations_, evaluations = evaluations_, pending = pendingEvents_,
            last = lastEvents_, stopReason = stopReason_] {
        random_ = random;
        best_ = best;
        bestSequence_ = sequence;
        iterations_ = iterations;
        evaluations_ = evaluations;
        pendingEvents_ = pending;
        lastEvents_ = last;
        stopReason_ = stopReason;
    };
}

double Run::elapsedSeconds() const {
    return std::chrono::duration<double>(Clock::now() - began_).count();
}

double Run::budgetUsed() const {
    double used = 0;
    if (budget().seconds) {
        used = *budget().seconds > 0 ? seconds_ / *budget().seconds : 1;
    }
    if (budget().iterations) {
        used = std::max(used, static_cast<double>(iterations_) /
                                  static_cast<double>(std::max<std::int64_t>(iterationLimit_, 1)));
    }
    return std::min(used, 1.0);
}

void Run::keepBest(Cost value, std::span<const OperationId> sequence, std::int64_t iteration) {
    best_ = value;
    bestSequence_.assign(sequence.begin(), sequence.end());
    seconds_ = elapsedSeconds();
    if (settings_.keepsTrace) {
        trace_.record(Improvement{iteration, seconds_, value});
    }
    pendingEvents_.add(Event::NewBest);
    stopIfGoodEnough();
}

void Run::recordWithoutIteration(Current current) {
    const TracePoint last = trace_.points().empty() ? TracePoint() : trace_.points().back();
    record({totalIterations(), seconds_, Extent<Cost>::of(current.value), best_,
            Extent<float>::of(last.control.last), std::exchange(pendingEvents_, {}),
            Extent<float>::of(last.tabuEntries.last)},
           current.sequence);
}

void Run::stopIfGoodEnough() {
    if (best_ <= lowerBound_) {
        stopFor(StopReason::LowerBound);
    } else if (budget().target && best_ <= *budget().target) {
        stopFor(StopReason::Target);
    }
}

/// Work can go on after the last iteration, on further starts or on other threads. If that is cut,
/// the run must not pass for one that used up its iterations.
void Run::interruptFor(StopReason reason) {
    interrupted_ = true;
    if (!stopReason_ || stopReason_ == StopReason::Iterations) {
        stopReason_ = reason;
    }
}

void Run::readClock() {
    if (onPoll_) {
        onPoll_();
    }
    seconds_ = elapsedSeconds();
}

void Run::readClockAndAdaptStride() {
    const double before = seconds_;
    readClock();
    // While the trace keeps single iterations, each gets its own time.
    if (iterations_ < Trace::capacity || seconds_ - before > 4 * pollInterval) {
        pollStride_ = 1;
    } else if (seconds_ - before < pollInterval) {
        pollStride_ = std::min(2 * pollStride_, longestPollStride);
    }
    iterationsUntilPoll_ = pollStride_;
}

void Run::poll() {
    readClock();
    serveOutside();
}

void Run::keepPace(Cost value, std::span<const OperationId> sequence) {
    const std::optional<double> slowedTo = pace();
    if (!slowedTo) {
        currentSequence_.clear();
        return;
    }
    const Clock::time_point heldAt = Clock::now();
    pollStride_ = iterationsUntilPoll_ = 1;
    if (isWatched_) {
        // A copy, as a report may come in the middle of the next move.
        current_ = value;
        const auto lifted =
            lastEvents_.contains(Event::Reinsertion) ? justLifted_ : std::span<const JobId>();
        liftedJobs_.assign(lifted.begin(), lifted.end());
        currentSequence_.assign(sequence.begin(), sequence.end());
        if (heldAt >= nextSlowReport_) {
            nextSlowReport_ = heldAt + durationOf(reportInterval);
            report();
        }
    }
    if (isAwaited_ == nullptr || !*isAwaited_) {
        waitForTurn(*slowedTo, heldAt);
    }
    began_ += Clock::now() - heldAt;
}

void Run::waitForTurn(double pace, Clock::time_point now) {
    // A wait overshoots, so short ones are saved up, and a little lateness is made good.
    constexpr std::chrono::milliseconds slack(10);
    nextTurn_ = std::max(nextTurn_, now - slack) + durationOf(1 / pace);
    if (nextTurn_ > now + slack && !control_->waitAtPace(pace, nextTurn_)) {
        nextTurn_ = {};
    }
}

void Run::waitForResumeOrStep() {
    pollStride_ = iterationsUntilPoll_ = 1;
    if (iterations_ < endOfStep_) {
        return;
    }
    const Clock::time_point pausedAt = Clock::now();
    report();
    if (control_->waitForStepAfter(stepsTaken_)) {
        endOfStep_ = iterations_ + 1;
    }
    began_ += Clock::now() - pausedAt;
}

void Run::serveOutside() {
    if (control_ != nullptr && control_->isPaused()) {
        waitForResumeOrStep();
    } else if (seconds_ >= nextReport_) {
        report();
    }
    if (isStoppedByUser()) {
        interruptFor(StopReason::User);
    } else if (budget().seconds && seconds_ + secondsToFinish_ >= *budget().seconds) {
        interruptFor(StopReason::TimeLimit);
    }
}

void Run::report() {
    if (observer_ && !bestSequence_.empty()) {
        nextReport_ = seconds_ + reportInterval;
        observer_({totalIterations(), seconds_, budgetUsed(), lowerBound_, best_, bestSequence_,
                   trace_, currentSequence_, current_, liftedJobs_});
    }
}

} // namespace tabuscope
