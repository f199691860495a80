#include "solver/teaching/replay.h"

#include "solver/algorithms/registry.h"
#include "solver/model/errors.h"
#include "solver/model/valuation.h"

namespace tabuscope {
namespace {

constexpr auto divergence =
    "this run cannot be made again; another version of its algorithm may have made it";

std::int64_t checkpointInterval(const Instance& instance, std::int64_t iterations) {
    // A checkpoint holds up to a dozen sequences, so all of them come to some tens of megabytes.
    const int most = std::clamp(500'000 / instance.operationCount(), 2, 1000);
    return std::max<std::int64_t>(16, iterations / most + 1);
}

} // namespace

bool canReplay(const Result& result) {
    const Algorithm* algorithm = findAlgorithm(result.algorithm);
    return algorithm != nullptr &&
           (algorithm->beginStepwise ? result.iterations > 0
                                     : algorithm->tellsDecisions && !result.then);
}

Replay::Replay(std::shared_ptr<const Instance> instance, std::shared_ptr<const Result> result)
    : instance_(std::move(instance)), result_(std::move(result)),
      run_(*instance_, {.objective = result_->objective,
                        .parameters = result_->parameters,
                        .seed = result_->seed,
                        .initial = result_->initial,
                        .lowerBound = result_->lowerBound,
                        .keepsTrace = false}),
      interval_(checkpointInterval(*instance_, result_->iterations)) {
    if (const Algorithm& algorithm = algorithmWithId(result_->algorithm); algorithm.beginStepwise) {
        search_ = algorithm.beginStepwise(run_);
        keepCheckpoint();
    }
}

std::int64_t Replay::length(const std::stop_token& stop) {
    constexpr std::int64_t mostDecisions = 10'000;
    if (search_) {
        return result_->iterations;
    }
    const std::int64_t count = decisions_ ? *decisions_ : listenUpTo(mostDecisions, stop).count;
    if (!stop.stop_requested()) {
        decisions_ = count;
    }
    return count;
}

Replay::Heard Replay::listenUpTo(std::int64_t decision, const std::stop_token& stop) const {
    RunControl control;
    const std::stop_callback passOn(stop, [&control] { control.stop(); });
    DecisionRecorder recorder(decision, [&control] { control.stop(); });
    const std::optional<Instance> standIn = asWeightedTardiness(*instance_, result_->objective);
    const bool wasCutShort = result_->stoppedBy != StopReason::Finished && !result_->isOptimal();
    // A bound from elsewhere would end the method before it has made its own case.
    Run run(
        standIn ? *standIn : *instance_,
        {.objective = standIn ? Objective::WeightedTardiness : result_->objective,
         .parameters = result_->parameters,
         .budget = {.iterations = wasCutShort ? std::optional(result_->iterations) : std::nullopt},
         .seed = result_->seed,
         .initial = result_->initial,
         .lowerBound = -1,
         .keepsTrace = false,
         .recorder = &recorder},
        {}, &control);
    algorithmWithId(result_->algorithm).search(run);
    return {recorder.count(), recorder.board()};
}

std::optional<Step> Replay::stepAt(std::int64_t iteration, const std::stop_token& stop) {
    const std::int64_t last = length(stop);
    if (stop.stop_requested()) {
        return std::nullopt;
    }
    if (iteration < 1 || iteration > last) {
        throw std::out_of_range("the run has no such iteration");
    }
    Step step;
    step.iteration = iteration;
    if (!search_) {
        step.board = listenUpTo(iteration, stop).board;
        return stop.stop_requested() ? std::nullopt : std::optional(std::move(step));
    }
    if (!goTo(iteration - 1, stop)) {
        return std::nullopt;
    }
    step.bestBefore = run_.best();
    iterate(&step);
    step.events = run_.lastEvents();
    const auto points = result_->trace.points();
    const auto traced = std::ranges::lower_bound(points, iteration, {}, &TracePoint::iteration);
    if (traced == points.end() || step.valueAfter < traced->current.lowest ||
        step.valueAfter > traced->current.highest) {
        throw InputError(divergence);
    }
    return step;
}

std::optional<std::int64_t> Replay::nextWith(Event event, std::int64_t after,
                                             const std::stop_token& stop) {
    const std::span<const TracePoint> points = result_->trace.points();
    // The trace tells which buckets of iterations are worth making again.
    auto bucket = std::ranges::upper_bound(points, after, {}, &TracePoint::iteration);
    for (; search_ && bucket != points.end(); ++bucket) {
        if (!bucket->events.contains(event)) {
            continue;
        }
        const std::int64_t before = bucket == points.begin() ? 0 : (bucket - 1)->iteration;
        if (!goTo(std::max(after, before), stop)) {
            return std::nullopt;
        }
        while (run_.iterations() < bucket->iteration) {
            const bool isUnderWay = event == Event::Pick && run_.lastEvents().contains(event);
            iterate(nullptr);
            if (run_.lastEvents().contains(event) && !isUnderWay) {
                return run_.iterations();
            }
        }
    }
    return std::nullopt;
}

bool Replay::goTo(std::int64_t iterationsMade, const std::stop_token& stop) {
    const std::int64_t nearest = std::min(iterationsMade / interval_, std::ssize(checkpoints_) - 1);
    if (run_.iterations() > iterationsMade || run_.iterations() < nearest * interval_) {
        checkpoints_[nearest]();
    }
    while (run_.iterations() < iterationsMade && !stop.stop_requested()) {
        iterate(nullptr);
    }
    return run_.iterations() == iterationsMade;
}

void Replay::iterate(Step* step) {
    if (!search_->iterate(step) || !agreesWithResult()) {
        throw InputError(divergence);
    }
    if (run_.iterations() == std::ssize(checkpoints_) * interval_) {
        keepCheckpoint();
    }
}

/// More evaluations give away a last iteration that the clock cut short, as in release 1 it could.
bool Replay::agreesWithResult() const {
    // A run that was saved while it went on has no count.
    const bool pricesMore = result_->evaluations > 0 && run_.evaluations() > result_->evaluations;
    if (pricesMore || run_.best() < result_->value()) {
        return false;
    }
    return run_.iterations() < result_->iterations ||
           scheduleOf(*instance_, run_.bestSequence()) == result_->schedule;
}

void Replay::keepCheckpoint() {
    checkpoints_.emplace_back([run = run_.checkpoint(), search = search_->checkpoint()] {
        run();
        search();
    });
}

} // namespace tabuscope
