#include "ui/document/document.h"

#include "solver/teaching/replay.h"

namespace tabuscope::ui {

Document::Document() {
    connect(&worker_, &SolveWorker::progressed, this, &Document::followSearch);
    connect(&worker_, &SolveWorker::finished, this, &Document::keep);
    connect(&worker_, &SolveWorker::failed, this, [this](const QString& message) {
        queue_.clear();
        awaitsEndOfSearch_ ? showRestated() : showBaseline();
        emit failed(message);
    });
    connect(&baseline_, &SolveWorker::finished, this,
            [this](const std::shared_ptr<const Result>& result) { show(result); });
    connect(&baseline_, &SolveWorker::failed, this, &Document::failed);
    connect(&drawing_, &BackgroundTask::failed, this, &Document::failed);
    connect(&restating_, &BackgroundTask::failed, this, [this](const QString& message) {
        emit failed(message);
        emit problemChanged(); // Puts the controls back.
    });
    connect(&runs_, &RunList::renameWanted, this, &Document::renameRun);
    connect(&draft_, &DataDraft::edited, this, [this] { emit changed(true); });
    connect(&draft_, &DataDraft::becameValid, this, &Document::takeData);
    connectStepper();
}

void Document::connectStepper() {
    connect(&stepper_, &Stepper::failed, this, &Document::failed);
    connect(&stepper_, &Stepper::activeChanged, this, [this] {
        draw();
        emit progressed();
    });
    connect(&stepper_, &Stepper::stepChanged, this, [this] {
        drawing_.abandon();
        scene_ = stepper_.shown()->scene;
        emit sceneChanged();
        emit progressed();
    });
}

void Document::open(const OpenedProject& project) {
    ++openings_;
    worker_.abandon();
    queue_.clear();
    awaitsEndOfSearch_ = false;
    chosenRun_.reset();
    undoStack_.clear();
    stated_ = project.problem;
    data_ = stated_ ? stated_->original : nullptr;
    runs_.assign(project.runs);
    draft_.reset(data_, project.draft);
    setProblem(stated_);
    project.shownRun ? showRun(*project.shownRun) : showBaseline();
}

std::function<Project()> Document::projectMaker(SolveOptions settings) const {
    const std::shared_ptr<const Problem>& present = showsEarlierData() ? stated_ : problem_;
    settings.objective = present->objective;
    Project project{data_, present->dueFactor, std::move(settings),
                    {},    chosenRun_,         draft_.unfinished()};
    std::ranges::transform(runs_.all(), std::back_inserter(project.runs), storedRun);
    if (result_ || !standing() || worker_.progress()->trace.points().empty()) {
        return [project = std::move(project)] { return project; };
    }
    return [project = std::move(project), problem = problem_, options = beingSolved_,
            live = *worker_.progress()] {
        Project whole = project;
        whole.shownRun = static_cast<int>(whole.runs.size());
        whole.runs.push_back(storedRun({problem, std::make_shared<const Result>(resultSoFar(
                                                     *problem->instance, options, live.view()))}));
        return whole;
    };
}

void Document::takeData(std::shared_ptr<const Instance> instance) {
    // Back at data that runs were made for, those are up to date again.
    const auto same = std::ranges::find_if(
        runs_.all(), [&](const FinishedRun& run) { return *run.problem->original == *instance; });
    const bool hadDueDates = data_->hasDueDates();
    data_ = std::move(instance);
    if (same != runs_.all().end()) {
        data_ = same->problem->original;
    }
    restate(stated_->dueFactor,
            hadDueDates == data_->hasDueDates() ? std::optional(stated_->objective) : std::nullopt);
}

void Document::restate(std::optional<Decimal> dueFactor, std::optional<Objective> objective) {
    restating_.start(
        [data = data_, dueFactor, objective] {
            return std::make_shared<const Problem>(data, dueFactor, objective);
        },
        [this](std::shared_ptr<const Problem> problem) {
            stated_ = std::move(problem);
            awaitsEndOfSearch_ = isSolving();
            awaitsEndOfSearch_ ? stop() : showRestated();
        });
}

void Document::showRestated() {
    awaitsEndOfSearch_ = false;
    setProblem(stated_);
    if (!isSolving()) {
        showBaseline();
    }
}

void Document::solveEach(std::deque<SolveOptions> queue) {
    queue_ = std::move(queue);
    if (!queue_.empty()) {
        SolveOptions next = std::move(queue_.front());
        queue_.pop_front();
        solve(std::move(next));
    }
}

void Document::stop() {
    queue_.clear();
    worker_.stop();
}

void Document::solve(SolveOptions options, RunState state) {
    stepWhenSolved_.reset();
    baseline_.abandon();
    options.objective = problem_->objective;
    drawnBest_.reset();
    beingSolved_ = options;
    worker_.start(problem_->instance, std::move(options), state);
    show(nullptr);
}

void Document::solveAndStep(SolveOptions options, std::int64_t iteration) {
    solve(std::move(options));
    stepWhenSolved_ = iteration;
}

bool Document::canStepThroughRun() const {
    return chosenRun_ && canReplay(*result_);
}

void Document::stepThroughRun(std::int64_t iteration) {
    if (canStepThroughRun()) {
        stepper_.begin(runs_.at(*chosenRun_), iteration);
    }
}

void Document::chooseRun(int row) {
    if (!isSolving() && !isRearranging_ && row != chosenRun_) {
        showRun(row);
    }
}

void Document::showRun(int row) {
    baseline_.abandon();
    const FinishedRun run = runs_.at(row);
    if (run.problem != problem_) {
        stated_ = run.problem->original == data_ ? run.problem : stated_;
        setProblem(run.problem);
    }
    show(run.result, row);
}

std::optional<Standing> Document::standing() const {
    if (result_) {
        return Standing{result_->value(), result_->lowerBound};
    }
    const auto live = worker_.progress();
    if (isSolving() && !live->bestSequence.empty()) {
        return Standing{live->best, live->lowerBound};
    }
    return std::nullopt;
}

CurvesData Document::curves() const {
    const std::optional<Standing> now = standing();
    if (!now) {
        return {};
    }
    using SharedTrace = std::shared_ptr<const Trace>;
    const auto live = worker_.progress();
    return {
        .trace = result_ ? SharedTrace(result_, &result_->trace) : SharedTrace(live, &live->trace),
        .objective = problem_->objective,
        .units = problem_->instance->units(),
        .lowerBound = now->lowerBound,
        .bestKnown = problem_->bestKnown ? std::optional(problem_->bestKnown->value) : std::nullopt,
        .cursor = stepper_.shown() ? std::optional(stepper_.shown()->iteration) : std::nullopt};
}

void Document::focusOn(std::optional<JobId> job) {
    stepper_.focusOn(job);
    if (std::exchange(focus_, job) != job && problem_ &&
        problem_->objective == Objective::WeightedTardiness) {
        draw();
    }
}

void Document::setProblem(std::shared_ptr<const Problem> problem) {
    stepper_.end();
    if (!problem || stated_->original == data_) {
        restating_.abandon();
    }
    baseline_.abandon();
    drawing_.abandon();
    problem_ = std::move(problem);
    runs_.setProblem(problem_, data_);
    chosenRun_.reset();
    result_.reset();
    scene_.reset();
    focus_.reset();
    emit sceneChanged();
    emit problemChanged();
}

void Document::show(std::shared_ptr<const Result> result, std::optional<int> row) {
    stepper_.end();
    result_ = std::move(result);
    chosenRun_ = row;
    draw();
    emit runChanged();
}

void Document::showBaseline() {
    show(nullptr);
    if (problem_) {
        baseline_.start(problem_->instance, {.algorithm = "rule",
                                             .objective = problem_->objective,
                                             .parameters = {{"rule", "fcfs"}}});
    }
}

void Document::followSearch() {
    if (!drawing_.isBusy() && drawnBest_ != worker_.progress()->best) {
        draw();
    }
    emit progressed();
}

void Document::keep(const std::shared_ptr<const Result>& result) {
    runs_.append({problem_, result});
    show(result, runs_.rowCount() - 1);
    emit changed(false);
    if (awaitsEndOfSearch_) {
        showRestated();
    } else if (const std::optional<std::int64_t> iteration = std::exchange(stepWhenSolved_, {})) {
        stepThroughRun(*iteration);
    } else {
        solveEach(std::move(queue_));
    }
}

template <typename MakeSchedule>
void Document::drawScene(MakeSchedule makeSchedule) {
    drawing_.start(
        [makeSchedule = std::move(makeSchedule), problem = problem_, job = focus_,
         withLatePaths = isTeaching_ || showsHandMade()] {
            Schedule schedule = makeSchedule(*problem->instance);
            ScheduleAnalysis analysis =
                withLatePaths
                    ? analyseWithLatePaths(*problem->instance, schedule, problem->objective, job)
                    : analyse(*problem->instance, schedule, problem->objective, job);
            return std::make_shared<const GanttScene>(problem->instance, std::move(schedule),
                                                      problem->objective, std::move(analysis));
        },
        [this](std::shared_ptr<const GanttScene> scene) {
            scene_ = std::move(scene);
            // A paused search sends no more news, so what came meanwhile is drawn now.
            if (worker_.state() == RunState::Paused && drawnBest_ != worker_.progress()->best) {
                draw();
            }
            emit sceneChanged();
        });
}

void Document::draw() {
    if (stepper_.isActive()) {
        return;
    }
    if (result_) {
        drawScene([result = result_](const Instance&) { return result->schedule; });
    } else if (standing()) {
        drawnBest_ = worker_.progress()->best;
        drawScene([sequence = worker_.progress()->bestSequence](const Instance& instance) {
            return scheduleOf(instance, sequence);
        });
    }
}

} // namespace tabuscope::ui
