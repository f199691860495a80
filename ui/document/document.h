#pragma once

#include "ui/charts/curves/curves_data.h"
#include "ui/document/adjuster.h"
#include "ui/document/opened_project.h"
#include "ui/document/result_editor.h"
#include "ui/document/scene_builder.h"
#include "ui/document/search_queue.h"
#include "ui/document/stepper.h"

#include <QUndoStack>

#include <deque>

namespace tabuscope::ui {

/// How good the schedule on show is.
struct Standing {
    Cost value = 0;
    Cost lowerBound = 0;
};

/// The open problem, its results, and which schedule is on show.
class Document : public QObject {
    Q_OBJECT

public:
    enum class Mode {
        Closed,
        /// The chosen result is on show or, without one, the baseline of first come, first served.
        Viewing,
        /// The best schedule of the search in progress is, or see `showsCurrent`.
        Solving,
        /// The same, but the search has been stopped to make way for a restated problem.
        MakingWay,
        /// A step of the run that gave the chosen result is.
        Stepping,
    };

    /// What there is new to save.
    enum class Change {
        /// A cell of the data.
        Data,
        /// An objective or the due-date factor.
        Statement,
        /// A search has added its result.
        ResultFound,
        /// The user has moved, renamed, deleted or restored a result.
        ResultEdited,
    };

    Document();

    /// Ends any search and forgets the results.
    void open(const OpenedProject& project);
    /// How often that has been called.
    int openings() const { return openings_; }
    Mode mode() const { return mode_; }
    /// Makes the project of this moment, with the best schedule of a search in progress as its last
    /// result. What it returns owns its data, so it can be called on any thread.
    std::function<Project()> projectMaker(SolveOptions settings) const;

    DataDraft& draft() { return draft_; }
    /// Whether the problem on show is that of a result from before an edit.
    bool showsEarlierData() const { return problem_ && problem_->original != data_; }
    /// Goes to the present data, once the new bounds are known. A search is stopped, and the
    /// results stay.
    void restate(std::optional<Decimal> dueFactor, std::optional<Objective> objective);
    bool isRestating() const {
        return restating_.isBusy() || mode_ == Mode::MakingWay || draft_.isChecking() ||
               adjuster_.isBusy() || plans_.isCarrying();
    }
    const std::shared_ptr<const Problem>& problem() const { return problem_; }

    /// Whether it is somebody's shop, with dates or times, rather than a problem from a book.
    bool isPlanning() const;
    /// Whether there is reason to list the jobs with their dates.
    bool hasOrders() const;
    /// Whether the plan on show is on its way to edited data.
    bool isCarryingPlan() const { return plans_.isCarrying(); }
    /// The schedule on show, if it is for the present data and nothing is under way. Else it emits
    /// `refused` with the reason.
    std::optional<ShownPlan> planToAdjust();
    /// Changes the data with that plan in view, as a step that can be undone, or emits `refused`.
    void adjust(const QString& title, Adjustment adjustment);
    /// What the last repair or replanning did to the schedule on show. May be null.
    const std::shared_ptr<const ShownChanges>& changes() const { return changes_; }
    /// Searches on from the schedule on show. For a planner, what it finds is a proposal.
    void improve(SolveOptions options);
    bool isProposing() const { return proposedFor_ != nullptr; }
    /// Any other change accepts it too, and Undo still brings the old plan back.
    void answerProposal(bool accepts);

    /// The second objective, for the algorithms that take one.
    std::optional<Objective> then() const { return then_; }
    void setThen(std::optional<Objective> then);

    /// With the problem's objectives, whatever the options say.
    void solve(SolveOptions options, RunState state = RunState::Running);
    /// Solves at full speed, and then steps through that run if it can be replayed.
    void solveAndStep(SolveOptions options, std::int64_t iteration = 1);
    /// One after the other, until they are done or the user stops.
    void solveEach(std::deque<SolveOptions> searches, RunState state = RunState::Running);
    int waitingRuns() const { return searches_.waiting(); }
    void stop() { searches_.stop(); }
    SolveWorker& worker() { return searches_.worker(); }
    bool isSolving() const { return mode_ == Mode::Solving || mode_ == Mode::MakingWay; }
    /// Whether a search is slowed down, and the schedule that it stands at is on show.
    bool showsCurrent() const {
        return isSolving() && !searches_.progress()->currentSequence.empty();
    }

    ResultList& results() { return results_; }
    /// Also goes back to the problem that the result was made for. Ignored during a search.
    void chooseResult(int row);
    void deleteResults(std::vector<int> rows) { editor_.remove(std::move(rows)); }
    std::optional<int> chosenResult() const { return chosenResult_; }
    /// The chosen one, a repaired one or the baseline's; null during a search.
    const std::shared_ptr<const Result>& result() const { return result_; }

    Stepper& stepper() { return stepper_; }
    bool canStepThroughRun() const;
    void stepThroughRun(std::int64_t iteration = 1);

    /// Whether the schedule on show can be changed by hand now.
    bool takesMoves() const;
    /// Goes on with the result by hand that is on show, or begins one.
    void moveTo(Schedule schedule);
    QUndoStack& undoStack() { return undoStack_; }
    /// Puts a schedule in the baseline's place.
    void showSchedule(Schedule schedule);
    /// Whether the schedule on show comes from one of these two.
    bool showsHandMade() const;
    bool showsRepaired() const { return result_ && result_->algorithm == byRepair; }
    bool showsBaseline() const { return result_ && !chosenResult_ && isFromSearch(*result_); }
    /// While a lesson is open, which goes through all modes.
    void setTeaching(bool isTeaching);
    bool isTeaching() const { return isTeaching_; }

    std::optional<Standing> standing() const;
    /// Without a trace unless a run with iterations is on show.
    CurvesData curves() const;
    /// Follows a moment after the rest, as it is made on another thread. May be null.
    const std::shared_ptr<const GanttScene>& scene() const { return scenes_.scene(); }
    bool isDrawing() const { return scenes_.isBusy(); }
    /// Whose critical path the scene holds, where each job has its own.
    void focusOn(std::optional<JobId> job);

signals:
    void changed(tabuscope::ui::Document::Change change);
    void modeChanged();
    void problemChanged();
    /// Another result is on show, or none.
    void resultChanged();
    void progressed();
    void sceneChanged();
    void teachingChanged();
    void changesChanged();
    /// Something that `isRestating` waited for is over.
    void settled();
    void failed(const QString& message);
    void refused(const QString& message);

private:
    struct HandMove {
        std::shared_ptr<const Schedule> from;
        Schedule to;
    };

    void connectSearches();
    void connectStepper();
    void connectPlans();
    std::optional<ShownPlan> planOnShow() const;
    void rememberPlan(int revision);
    /// The sheets may be back at another revision, whose data is still being read.
    void rememberPlanAfterUndo();
    std::optional<int> rowOf(const std::shared_ptr<const Result>& result) const;
    /// A repaired plan joins the list only when it is left for another.
    void listRepaired();
    void propose(const std::shared_ptr<const Result>& before);
    void showAgain(const std::shared_ptr<const Result>& result);
    void setMode(Mode mode);
    void takeData(std::shared_ptr<const Instance> instance);
    void takeRestated(std::shared_ptr<const Problem> problem);
    void showRestated();
    void showResult(int row);
    void showBest(const std::shared_ptr<const Result>& best);
    void setProblem(std::shared_ptr<const Problem> problem);
    void show(std::shared_ptr<const Result> result, std::optional<int> row = {});
    void showBaseline();
    void keep(const std::shared_ptr<const Result>& result);
    void followEdit(ResultEdit edit, int row);
    void draw();

    Mode mode_ = Mode::Closed;
    int openings_ = 0;
    std::shared_ptr<const Problem> problem_;
    /// The instance as it is now, and the problem that was last stated for it.
    std::shared_ptr<const Instance> data_;
    std::shared_ptr<const Problem> stated_;
    std::optional<Objective> then_;
    std::optional<int> chosenResult_;
    std::shared_ptr<const Result> result_;
    std::optional<JobId> focus_;
    std::optional<HandMove> lastMove_;
    /// Where to begin stepping when the search in progress is over.
    std::optional<std::int64_t> stepWhenSolved_;
    bool isTeaching_ = false;
    bool isOwnData_ = false;
    /// The revision of the sheets that `data_` was read from, and whether it has yet to be shown.
    int dataRevision_ = 0;
    bool isDataNew_ = false;
    std::shared_ptr<const ShownChanges> changes_;
    /// The schedule that the search in progress improves, and that which a proposal would replace.
    std::shared_ptr<const Result> improving_;
    std::shared_ptr<const Result> proposedFor_;

    ResultList results_;
    QUndoStack undoStack_;
    DataDraft draft_{undoStack_};
    ResultEditor editor_{results_, undoStack_};
    PlanKeeper plans_;
    Adjuster adjuster_{draft_, plans_};
    Stepper stepper_;
    SceneBuilder scenes_;
    BackgroundTask restating_;
    SolveWorker baseline_{Lane::Brief};
    SearchQueue searches_;
};

} // namespace tabuscope::ui
