// How the document takes edits and commands in turn, and carries the plan over them.

#include "solver/model/errors.h"
#include "solver/planning/adjustments.h"
#include "solver/text/moments.h"
#include "ui/document/document.h"

namespace tabuscope::ui {
namespace {

/// The data is valid as it was typed, so it holds even if the plan contradicts its pins.
Adjusted withTypedNow(const Instance& instance, const WorkPlan& plan) {
    try {
        return withNow(instance, plan, instance.units().time(instance.data().now));
    } catch (const InputError& error) {
        return {instance, plan, {std::string("Nothing more was pinned: ") + error.what() + "."}};
    }
}

} // namespace

void Document::connectRevisions() {
    connect(&draft_, &DataDraft::edited, this, [this] {
        emit changed(Change::Data);
        if (draft_.isAhead()) {
            interrupt();
            advance();
        }
    });
    connect(&draft_, &DataDraft::becameValid, this, &Document::takeData);
    connect(&draft_, &DataDraft::checked, this, &Document::advance);
    connect(&revising_, &BackgroundTask::failed, this, [this](const QString& message) {
        setState(State::Checking);
        if (std::exchange(inHand_, std::nullopt)) {
            emit refused(message);
            advance();
        } else {
            wanted_.reset();
            emit problemChanged(); // Puts the controls back.
            giveUp(message);
        }
    });
}

void Document::setState(State state) {
    const std::pair before(isSolving(), showsSearch());
    state_ = state;
    if (before != std::pair(isSolving(), showsSearch())) {
        emit searchChanged();
    }
}

bool Document::isSettled() const {
    return state_ != State::MakingWay && state_ != State::Revising && !draft_.isChecking() &&
           requests_.empty();
}

void Document::whenSettled(std::function<void()> act, bool needsSchedule) {
    requests_.push_back({std::move(act), needsSchedule});
    advance();
}

void Document::advance() {
    if (state_ == State::Solving && (wanted_ || !requests_.empty())) {
        setState(State::MakingWay);
        stop();
    }
    while (state_ == State::Viewing || state_ == State::Stepping || state_ == State::Checking) {
        if (draft_.isChecking() && (draft_.isAhead() || !requests_.empty())) {
            setState(State::Checking);
            return;
        }
        // A typed now writes its pins into the sheets, so it waits while those have faults.
        if (wanted_ && !(draft_.isAhead() && hasTypedNow())) {
            followData();
            return;
        }
        setState(stepper_.isActive() ? State::Stepping : State::Viewing);
        if (requests_.empty() || (requests_.front().needsSchedule && !result_)) {
            return;
        }
        const Request request = std::move(requests_.front());
        requests_.pop_front();
        request.act();
    }
}

void Document::interrupt() {
    if (state_ == State::Revising) {
        revising_.cancel();
        if (inHand_) {
            requests_.push_front(*std::exchange(inHand_, std::nullopt));
        }
        setState(State::Checking);
    }
}

void Document::giveUp(const QString& message) {
    requests_.clear();
    emit failed(message);
    advance();
}

void Document::undo() {
    whenSettled([this] { undoStack_.undo(); });
}

void Document::redo() {
    whenSettled([this] { undoStack_.redo(); });
}

Document::Request Document::planRequest(std::function<void(const ShownPlan&)> use) {
    const auto act = [this, use = std::move(use)] {
        if (draft_.isAhead()) {
            emit refused(tr("Put the marked cells on the Data page right first"));
        } else if (showsEarlierData()) {
            emit refused(tr("This plan was made before the data was edited. Choose a later one, or "
                            "let Replan bring it up to date"));
        } else {
            use({problem_, result_, frozenFor_});
        }
    };
    return {act, true};
}

void Document::withPlan(std::function<void(const ShownPlan&)> use) {
    requests_.push_back(planRequest(std::move(use)));
    advance();
}

Document::Request Document::adjustingRequest(const QString& title, const Adjustment& adjustment) {
    return planRequest([=, this](const ShownPlan& shown) {
        inHand_ = adjustingRequest(title, adjustment);
        rememberPlan();
        beginRevision(title,
                      {data_, {problem_->dueFactor, problem_->objective}, shown, adjustment});
    });
}

void Document::adjust(const QString& title, const Adjustment& adjustment) {
    requests_.push_back(adjustingRequest(title, adjustment));
    advance();
}

void Document::takeData(std::shared_ptr<const Instance> instance) {
    wanted_ = wanted_.value_or(Statement{stated_->dueFactor, stated_->objective});
    if (instance->hasDueDates() != data_->hasDueDates()) {
        wanted_->objective.reset();
    }
    data_ = std::move(instance);
    dataRevision_ = draft_.revision();
}

void Document::restate(std::optional<Decimal> dueFactor, std::optional<Objective> objective) {
    wanted_ = {dueFactor, objective};
    interrupt();
    advance();
}

bool Document::hasTypedNow() const {
    const Instance& before = *stated_->original;
    return !plans_.contains(dataRevision_) && !undoStack_.canRedo() &&
           data_->units().start == before.units().start &&
           inUnits(before.units(), data_->units(), data_->data().now) > before.data().now;
}

void Document::followData() {
    rememberPlan();
    RevisionRequest request{data_, *wanted_, {}, {}};
    if (dataRevision_ != statedRevision_ && plans_.contains(dataRevision_)) {
        request.plan = plans_.at(dataRevision_);
    } else if (showsEarlierData() || isPlanning()) {
        // A plan is worth more to a planner than a baseline, also under another objective.
        request.plan = planOnShow();
    }
    if (request.plan && hasTypedNow()) {
        request.adjustment = withTypedNow;
    }
    beginRevision({}, std::move(request));
}

void Document::beginRevision(const QString& title, RevisionRequest request) {
    for (const KeptResult& kept : results_.all()) {
        request.known.push_back(kept.instance);
    }
    request.known.push_back(stated_->original);
    setState(State::Revising);
    revising_.start([request = std::move(request)] { return revise(request); },
                    [this, title](const Revision& revision) { adopt(title, revision); });
}

void Document::adopt(const QString& title, const Revision& revision) {
    const Problem& problem = *revision.problem;
    const bool isRestated =
        problem.objective != stated_->objective || problem.dueFactor != stated_->dueFactor;
    wanted_.reset();
    inHand_.reset();
    stated_ = revision.problem;
    data_ = problem.original;
    if (!revision.sheets.empty()) {
        draft_.replace(title, revision.sheets, data_, revision.imported);
        dataRevision_ = draft_.revision();
    }
    statedRevision_ = dataRevision_;
    if (isRestated) {
        emit changed(Change::Statement);
    }
    setProblem(stated_);
    if (revision.result) {
        // The same plan is not listed twice.
        const auto same = std::ranges::find_if(results_.all(), [&](const KeptResult& kept) {
            return problem.isOf(kept) &&
                   (revision.changes ? kept.result->schedule == revision.result->schedule
                                     : kept.result == revision.result);
        });
        same == results_.all().end() ? show(revision.result)
                                     : show(same->result, rowOf(same->result));
        changes_ = revision.changes;
        emit changesChanged();
    } else {
        showBaseline();
    }
    setState(State::Viewing);
    advance();
}

std::optional<ShownPlan> Document::planOnShow() const {
    return result_ && !showsBaseline() ? std::optional(ShownPlan{problem_, result_, frozenFor_})
                                       : std::nullopt;
}

void Document::rememberPlan() {
    // Each holds a copy of the data. One that is forgotten is made again by a repair.
    constexpr std::int64_t mostOperations = 3'000'000;
    if (const std::optional<ShownPlan> shown = planOnShow();
        shown && problem_->original == stated_->original) {
        while (std::ssize(plans_) * problem_->instance->operationCount() > mostOperations) {
            plans_.erase(plans_.begin());
        }
        plans_[statedRevision_] = *shown;
    }
}

} // namespace tabuscope::ui
