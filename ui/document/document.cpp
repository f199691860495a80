#include "ui/document/document.h"

#include "solver/algorithms/registry.h"
#include "solver/search/result_by_hand.h"
#include "solver/teaching/replay.h"
#include "solver/text/moments.h"

namespace tabuscope::ui {

Document::Document() {
    connect(&baseline_, &SolveWorker::finished, this,
            [this](const std::shared_ptr<const Result>& result) { show(result); });
    connect(&baseline_, &SolveWorker::failed, this, &Document::failed);
    connect(&scenes_, &SceneBuilder::sceneChanged, this, &Document::sceneChanged);
    connect(&scenes_, &SceneBuilder::failed, this, &Document::failed);
    connect(&restating_, &BackgroundTask::failed, this, [this](const QString& message) {
        emit failed(message);
        emit problemChanged(); // Puts the controls back.
    });
    connect(&editor_, &ResultEditor::edited, this, &Document::followEdit);
    connect(&draft_, &DataDraft::edited, this, [this] { emit changed(Change::Data); });
    connect(&draft_, &DataDraft::becameValid, this, &Document::takeData);
    connectSearches();
    connectStepper();
    connectPlans();
}

void Document::connectSearches() {
    connect(&searches_, &SearchQueue::began, this, [this] {
        setMode(Mode::Solving);
        show(nullptr);
    });
    connect(&worker(), &SolveWorker::progressed, this, [this] {
        scenes_.catchUp();
        emit progressed();
    });
    connect(&searches_, &SearchQueue::finished, this, &Document::keep);
    connect(&searches_, &SearchQueue::foundBest, this, &Document::showBest);
    connect(&searches_, &SearchQueue::failed, this, [this](const QString& message) {
        const bool wasMakingWay = mode_ == Mode::MakingWay;
        setMode(Mode::Viewing);
        wasMakingWay ? showRestated() : showAgain(improving_);
        emit failed(message);
    });
}

void Document::connectStepper() {
    connect(&stepper_, &Stepper::failed, this, &Document::failed);
    connect(&stepper_, &Stepper::activeChanged, this, [this] {
        setMode(stepper_.isActive() ? Mode::Stepping : Mode::Viewing);
        draw();
        emit progressed();
    });
    connect(&stepper_, &Stepper::stepChanged, this, [this] {
        scenes_.show(stepper_.shown()->scene);
        emit progressed();
    });
}

void Document::setMode(Mode mode) {
    if (std::exchange(mode_, mode) != mode) {
        emit modeChanged();
    }
}

void Document::open(const OpenedProject& project) {
    ++openings_;
    stepper_.end();
    searches_.abandon();
    setMode(project.problem ? Mode::Viewing : Mode::Closed);
    chosenResult_.reset();
    undoStack_.clear();
    adjuster_.cancel();
    plans_.reset();
    isDataNew_ = false;
    dataRevision_ = draft_.revision();
    stated_ = project.problem;
    then_ = project.then;
    isOwnData_ = project.isOwnData;
    data_ = stated_ ? stated_->original : nullptr;
    results_.assign(project.results, project.problemsOfResults);
    draft_.reset(data_, project.draft);
    setProblem(stated_);
    project.shownResult ? showResult(*project.shownResult) : showBaseline();
}

std::function<Project()> Document::projectMaker(SolveOptions settings) const {
    settings.objective = stated_->objective;
    settings.then = then_;
    Project project{data_,         stated_->dueFactor,  std::move(settings), results_.all(),
                    chosenResult_, draft_.unfinished(), isOwnData_};
    if (showsRepaired() && !chosenResult_) {
        project.shownRun = results_.rowCount();
        project.runs.push_back(problem_->keep(result_));
    }
    return [project = std::move(project), problem = problem_, makeLive = searches_.resultMaker()] {
        Project whole = project;
        if (makeLive) {
            whole.shownRun = static_cast<int>(whole.runs.size());
            whole.runs.push_back(problem->keep(std::make_shared<const Result>(makeLive())));
        }
        return whole;
    };
}

void Document::takeData(std::shared_ptr<const Instance> instance) {
    const int revision = draft_.revision();
    const auto nowOf = [&](const Instance& each) {
        return inUnits(data_->units(), each.units(), each.data().now);
    };
    if (const std::optional<ShownPlan> shown = planOnShow();
        shown && !plans_.remembers(revision) && !adjuster_.hasMade(revision) &&
        instance->has(Feature::Now) && instance->units().start == data_->units().start &&
        nowOf(*instance) > nowOf(*data_)) {
        adjuster_.followTypedNow(instance, *shown);
    }
    rememberPlan(std::exchange(dataRevision_, revision));
    isDataNew_ = true;
    // Back at data that results were made for, those are up to date again.
    const auto same = std::ranges::find_if(
        results_.all(), [&](const KeptResult& kept) { return *kept.instance == *instance; });
    const bool hadDueDates = data_->hasDueDates();
    data_ = std::move(instance);
    if (same != results_.all().end()) {
        data_ = same->instance;
    }
    restate(stated_->dueFactor,
            hadDueDates == data_->hasDueDates() ? std::optional(stated_->objective) : std::nullopt);
}

void Document::restate(std::optional<Decimal> dueFactor, std::optional<Objective> objective) {
    restating_.start(
        [data = data_, dueFactor, objective] {
            return std::make_shared<const Problem>(data, dueFactor, objective);
        },
        [this](std::shared_ptr<const Problem> problem) { takeRestated(std::move(problem)); });
}

void Document::setThen(std::optional<Objective> then) {
    if (std::exchange(then_, then) != then) {
        emit changed(Change::Statement);
    }
}

void Document::takeRestated(std::shared_ptr<const Problem> problem) {
    const bool isNew =
        problem->objective != stated_->objective || problem->dueFactor != stated_->dueFactor;
    stated_ = std::move(problem);
    if (isNew) {
        emit changed(Change::Statement);
    }
    if (isSolving()) {
        setMode(Mode::MakingWay);
        stop();
    } else {
        showRestated();
    }
}

void Document::showRestated() {
    const bool isEdit = std::exchange(isDataNew_, false);
    // A plan is worth more to a planner than a baseline, also under another objective.
    if (isEdit || showsEarlierData() || isPlanning()) {
        plans_.pickUp(isEdit ? std::optional(dataRevision_) : std::nullopt, planOnShow());
    }
    setProblem(stated_);
    // Someone may have waited for that to start a search.
    if (!isSolving()) {
        plans_.isCarrying() ? plans_.fitTo(problem_) : showBaseline();
    }
}

void Document::solveEach(std::deque<SolveOptions> searches, RunState state) {
    if (searches.empty()) {
        return;
    }
    stepper_.end();
    stepWhenSolved_.reset();
    improving_.reset();
    baseline_.abandon();
    plans_.drop();
    listRepaired();
    for (SolveOptions& options : searches) {
        options.objective = problem_->objective;
        const bool takesThen =
            then_ && !objectionToSecond(algorithmWithId(options.algorithm), *problem_->instance,
                                        problem_->objective, *then_);
        options.then = takesThen ? then_ : std::nullopt;
    }
    searches_.start(problem_->instance, std::move(searches), state);
}

void Document::solve(SolveOptions options, RunState state) {
    solveEach({std::move(options)}, state);
}

void Document::solveAndStep(SolveOptions options, std::int64_t iteration) {
    worker().setPace(std::nullopt);
    solve(std::move(options));
    stepWhenSolved_ = iteration;
}

bool Document::canStepThroughRun() const {
    return chosenResult_ && canReplay(*result_);
}

void Document::stepThroughRun(std::int64_t iteration) {
    if (canStepThroughRun()) {
        stepper_.begin(problem_, result_, iteration);
    }
}

void Document::chooseResult(int row) {
    if (!isSolving() && !editor_.isShiftingRows() && row != chosenResult_) {
        listRepaired();
        showResult(row);
    }
}

void Document::showResult(int row) {
    baseline_.abandon();
    plans_.drop();
    const KeptResult kept = results_.at(row);
    if (!problem_->isOf(kept)) {
        const std::shared_ptr<const Problem> problem = results_.problemOf(kept);
        stated_ = kept.instance == data_ ? problem : stated_;
        setProblem(problem);
    }
    show(kept.result, row);
}

void Document::showBest(const std::shared_ptr<const Result>& best) {
    // It may have been deleted meanwhile, or the problem restated.
    if (const std::optional<int> row = rowOf(best); row && problem_->isOf(results_.at(*row))) {
        chooseResult(*row);
    }
}

bool Document::showsHandMade() const {
    return result_ && result_->algorithm == byHand;
}

bool Document::takesMoves() const {
    return mode_ == Mode::Viewing && result_ && scene() && !isRestating() &&
           scene()->schedule() == result_->schedule;
}

void Document::showSchedule(Schedule schedule) {
    baseline_.abandon();
    show(std::make_shared<const Result>(resultByHand(*problem_->instance, problem_->objective,
                                                     problem_->lowerBound, std::move(schedule))));
}

void Document::moveTo(Schedule schedule) {
    lastMove_ = {std::make_shared<const Schedule>(result_->schedule), schedule};
    if (chosenResult_ && showsHandMade()) {
        editor_.moveTo(*chosenResult_, std::move(schedule));
        return;
    }
    results_.append(problem_, std::make_shared<const Result>(
                                  resultByHand(*problem_->instance, problem_->objective,
                                               result_->lowerBound, result_->schedule)));
    editor_.moveTo(results_.rowCount() - 1, std::move(schedule));
}

void Document::followEdit(ResultEdit edit, int row) {
    std::optional<int> shown = chosenResult_;
    if (edit == ResultEdit::Moved || edit == ResultEdit::Restored) {
        shown = row;
    } else if (edit == ResultEdit::Deleted && shown >= row) {
        shown = shown == row ? std::nullopt : std::optional(*shown - 1);
    }
    if (!isSolving() && (shown || chosenResult_ || !showsRepaired())) {
        shown ? showResult(*shown) : showBaseline();
    }
    rememberPlanAfterUndo();
    emit changed(Change::ResultEdited);
}

void Document::setTeaching(bool isTeaching) {
    isTeaching_ = isTeaching;
    emit teachingChanged();
}

std::optional<Standing> Document::standing() const {
    if (result_) {
        return Standing{result_->value(), result_->lowerBound};
    }
    const auto live = searches_.progress();
    if (isSolving() && !live->bestSequence.empty()) {
        return Standing{live->best, live->lowerBound};
    }
    return std::nullopt;
}

CurvesData Document::curves() const {
    const std::optional<Standing> now = standing();
    const auto live = searches_.progress();
    if (!now || (result_ ? !chosenResult_ || result_->iterations == 0 : live->iterations == 0)) {
        return {};
    }
    using SharedTrace = std::shared_ptr<const Trace>;
    const bool isOptimumKnown = problem_->bestKnown && problem_->bestKnown->proven;
    return {
        .trace = result_ ? SharedTrace(result_, &result_->trace) : SharedTrace(live, &live->trace),
        .objective = problem_->objective,
        .units = problem_->instance->units(),
        .lowerBound = isOptimumKnown && now->lowerBound == problem_->lowerBound
                          ? std::nullopt
                          : std::optional(now->lowerBound),
        .bestKnown = problem_->bestKnown ? std::optional(problem_->bestKnown->value) : std::nullopt,
        .bestKnownIsOptimal = isOptimumKnown,
        .isLive = !result_,
        .cursor = stepper_.shown() ? std::optional(stepper_.shown()->iteration) : std::nullopt};
}

void Document::focusOn(std::optional<JobId> job) {
    stepper_.focusOn(job);
    if (std::exchange(focus_, job) != job && problem_ && !isDecidedByOneJob(problem_->objective)) {
        draw();
    }
}

void Document::setProblem(std::shared_ptr<const Problem> problem) {
    stepper_.end();
    if (!problem || stated_->original == data_) {
        restating_.cancel();
    }
    baseline_.abandon();
    problem_ = std::move(problem);
    results_.setProblem(problem_, data_);
    chosenResult_.reset();
    result_.reset();
    changes_.reset();
    proposedFor_.reset();
    focus_.reset();
    lastMove_.reset();
    scenes_.show(nullptr);
    emit problemChanged();
}

void Document::show(std::shared_ptr<const Result> result, std::optional<int> row) {
    stepper_.end();
    result_ = std::move(result);
    chosenResult_ = row;
    changes_.reset();
    proposedFor_.reset();
    draw();
    emit resultChanged();
    emit changesChanged();
}

void Document::showBaseline() {
    show(nullptr);
    if (problem_) {
        baseline_.start(problem_->instance, {.algorithm = "rule",
                                             .objective = problem_->objective,
                                             .parameters = {{"rule", "fcfs"}}});
    }
}

void Document::keep(const std::shared_ptr<const Result>& result) {
    const bool wasMakingWay = mode_ == Mode::MakingWay;
    setMode(Mode::Viewing);
    results_.append(problem_, result);
    show(result, results_.rowCount() - 1);
    emit changed(Change::ResultFound);
    if (wasMakingWay) {
        showRestated();
    } else if (improving_) {
        propose(std::exchange(improving_, nullptr));
    } else if (const std::optional<std::int64_t> iteration = std::exchange(stepWhenSolved_, {})) {
        stepThroughRun(*iteration);
    }
}

void Document::draw() {
    const bool followsMove = lastMove_ && showsHandMade() && lastMove_->to == result_->schedule;
    const SceneBuilder::Paths paths{focus_, isTeaching_ || showsHandMade(),
                                    followsMove ? lastMove_->from : nullptr};
    if (mode_ == Mode::Stepping) {
        return;
    }
    if (result_) {
        scenes_.build(problem_, result_, paths);
    } else if (isSolving()) {
        scenes_.follow(problem_, searches_.progress(), paths);
    }
}

} // namespace tabuscope::ui
