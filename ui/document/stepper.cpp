#include "ui/document/stepper.h"

#include "solver/algorithms/registry.h"
#include "solver/model/errors.h"
#include "solver/teaching/narrator.h"
#include "solver/teaching/replay.h"
#include "ui/wording/wording.h"

#include <mutex>

namespace tabuscope::ui {

std::optional<ShownStep> showStep(Replay& replay, const Problem& problem, const Result& result,
                                  std::int64_t iteration, std::optional<JobId> job,
                                  const std::stop_token& stop) {
    const std::int64_t length = replay.length(stop);
    if (length == 0 && !stop.stop_requested()) {
        throw InputError("this run made no decision that could be shown");
    }
    iteration = std::min(iteration, length + 1);
    std::optional<Step> step = replay.stepAt(std::min(iteration, length), stop);
    if (!step) {
        return std::nullopt;
    }
    const bool isEnd = iteration > length;
    if (step->board) {
        const QString sentence = isEnd ? Stepper::tr("The steps end here. This is the schedule "
                                                     "that the run gives, with a value of %1.")
                                             .arg(problem.costText(result.value()))
                                       : textOf(step->board->sentence);
        return ShownStep{iteration,
                         isEnd ? nullptr : std::make_shared<const Step>(std::move(*step)),
                         std::make_shared<const GanttScene>(problem.instance, result.schedule,
                                                            problem.objective),
                         result.value(),
                         sentence,
                         length};
    }
    Schedule schedule = scheduleOf(*problem.instance, isEnd ? step->after : step->before);
    ScheduleAnalysis analysis =
        isEnd || step->path.empty()
            ? analyseWithLatePaths(*problem.instance, schedule, problem.objective, job)
            : analyseAlong(*problem.instance, schedule, step->path);
    auto scene = std::make_shared<const GanttScene>(problem.instance, std::move(schedule),
                                                    problem.objective, std::move(analysis));
    if (isEnd) {
        const std::int64_t bestAt = result.trace.improvements().back().iteration;
        const QString best =
            bestAt == 0 ? Stepper::tr("its start") : Stepper::tr("iteration %L1").arg(bestAt);
        return ShownStep{iteration,
                         nullptr,
                         std::move(scene),
                         step->valueAfter,
                         Stepper::tr("The run ends here. Its best value is %1, from %2.")
                             .arg(problem.costText(result.value()), best),
                         length};
    }
    const Cost value = step->valueBefore;
    const QString sentence = textOf(
        Narrator(*problem.instance, problem.objective, scene->schedule().choices).sentence(*step));
    return ShownStep{iteration,        std::make_shared<const Step>(std::move(*step)),
                     std::move(scene), value,
                     sentence,         length};
}

BoardChart ShownStep::boardChart(std::optional<int> row) const {
    const bool hasOwn = row && board()->rows[*row].diagram;
    return {scene->sharedInstance(), hasOwn ? *board()->rows[*row].diagram : board()->diagram,
            board()->tree, scene->makespan()};
}

/// A request that has gone stale may still be at work, so the next waits for it.
struct Stepper::Engine {
    std::mutex mutex;
    std::optional<Replay> replay;
};

Stepper::Stepper() {
    setStepsPerSecond(1);
    connect(&player_, &QTimer::timeout, this, &Stepper::playOn);
    connect(&task_, &BackgroundTask::failed, this, [this](const QString& message) {
        end();
        emit failed(message);
    });
}

void Stepper::begin(std::shared_ptr<const Problem> problem, std::shared_ptr<const Result> result,
                    std::int64_t iteration) {
    problem_ = std::move(problem);
    result_ = std::move(result);
    engine_ = std::make_shared<Engine>();
    shown_.reset();
    wanted_ = iteration;
    player_.stop();
    emit activeChanged();
    goTo(iteration);
}

void Stepper::end() {
    if (isActive()) {
        task_.cancel();
        player_.stop();
        engine_.reset();
        shown_.reset();
        emit activeChanged();
    }
}

bool Stepper::showsDecisions() const {
    return isActive() && algorithmWithId(result_->algorithm).tellsDecisions;
}

void Stepper::goTo(std::int64_t iteration) {
    wanted_ = std::clamp<std::int64_t>(iteration, 1, length() + 1);
    travel([wanted = wanted_](Replay&, const std::stop_token&) { return wanted; });
}

void Stepper::goToNext(Event event) {
    travel(
        [event, from = wanted_](Replay& replay, const std::stop_token& stop) {
            return replay.nextWith(event, from, stop);
        },
        [this, event] {
            goTo(wanted_); // The search may have overtaken a step that was not yet shown.
            emit foundNoMore(event);
        });
}

void Stepper::focusOn(std::optional<JobId> job) {
    if (std::exchange(focus_, job) != job && isActive() &&
        !isDecidedByOneJob(problem_->objective)) {
        goTo(wanted_);
    }
}

void Stepper::setPlaying(bool playing) {
    if (!playing) {
        player_.stop();
        emit stateChanged();
        return;
    }
    player_.start();
    goTo(isAtEnd() ? 1 : wanted_ + 1);
}

void Stepper::travel(Destination destination, std::function<void()> ifNowhere) {
    task_.start(
        [engine = engine_, problem = problem_, result = result_, job = focus_,
         destination =
             std::move(destination)](const std::stop_token& stop) -> std::optional<ShownStep> {
            const std::scoped_lock lock(engine->mutex);
            if (stop.stop_requested()) {
                return std::nullopt;
            }
            if (!engine->replay) {
                engine->replay.emplace(problem->instance, result);
            }
            const std::optional<std::int64_t> iteration = destination(*engine->replay, stop);
            return iteration ? showStep(*engine->replay, *problem, *result, *iteration, job, stop)
                             : std::nullopt;
        },
        [this, ifNowhere = std::move(ifNowhere)](std::optional<ShownStep> step) {
            if (!step) {
                ifNowhere();
                return;
            }
            wanted_ = step->iteration;
            shown_ = std::make_shared<const ShownStep>(std::move(*step));
            if (isAtEnd()) {
                player_.stop();
            }
            emit stepChanged();
            emit stateChanged();
        });
    emit stateChanged();
}

void Stepper::playOn() {
    if (!isBusy()) {
        goTo(wanted_ + 1);
    }
}

} // namespace tabuscope::ui
