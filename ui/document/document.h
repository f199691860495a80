#pragma once

#include "solver/planning/proposals.h"
#include "ui/charts/curves/curves_data.h"
#include "ui/document/data_draft.h"
#include "ui/document/opened_project.h"
#include "ui/document/result_editor.h"
#include "ui/document/revision.h"
#include "ui/document/scene_builder.h"
#include "ui/document/search_queue.h"
#include "ui/document/stepper.h"

#include <QUndoStack>

#include <deque>
#include <map>

namespace tabuscope::ui {

/// How good the schedule on show is.
struct Standing {
    Cost value = 0;
    Cost lowerBound = 0;
};

/// The open problem, its results, and which schedule is on show.
///
/// It does one thing at a time. A command waits its turn and then acts on the plan that is on show
/// by then. Only a typed edit cannot wait: it interrupts a revision, which is begun again.
class Document : public QObject {
    Q_OBJECT

public:
    enum class State {
        Closed,
        /// The chosen result is on show or, without one, the baseline of first come, first served.
        Viewing,
        /// The best schedule of the search in progress is, or see `showsCurrent`.
        Solving,
        /// The same, but the search has been stopped for an edit or a command.
        MakingWay,
        /// A step of the run that gave the chosen result is.
        Stepping,
        /// The old schedule is, while edited sheets are read.
        Checking,
        /// The old schedule is, while the next problem and its plan are made.
        Revising,
    };

    /// What there is new to save.
    enum class Change {
        /// A cell of the data.
        Data,
        /// An objective, the due-date factor or the frozen time.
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
    State state() const { return state_; }
    /// Whether a search is on show, live or step by step.
    bool showsSearch() const { return isSolving() || state_ == State::Stepping; }
    /// Whether no edit and no command is on its way.
    bool isSettled() const;
    /// Calls `act` after all that came before it, which may be at once. A search is stopped for it.
    void whenSettled(std::function<void()> act, bool needsSchedule = false);
    /// Makes the project of this moment, with the best schedule of a search in progress as its last
    /// result. What it returns owns its data, so it can be called on any thread.
    std::function<Project()> projectMaker(SolveOptions settings) const;

    DataDraft& draft() { return draft_; }
    /// Whether the problem on show is that of a result from before an edit.
    bool showsEarlierData() const { return problem_ && problem_->original != data_; }
    /// Goes to the present data, once the new bounds are known. A search is stopped, and the
    /// results stay.
    void restate(std::optional<Decimal> dueFactor, std::optional<Objective> objective);
    const std::shared_ptr<const Problem>& problem() const { return problem_; }

    /// Whether it is somebody's shop, with dates or times, rather than a problem from a book.
    bool isPlanning() const;
    /// Whether there is reason to list the jobs with their dates.
    bool hasOrders() const;
    /// Calls `use` in its turn, if the schedule on show is for the present data. Else it emits
    /// `refused` with the reason.
    void withPlan(std::function<void(const ShownPlan&)> use);
    /// Changes the data with that plan in view, as a step that can be undone, or emits `refused`.
    void adjust(const QString& title, const Adjustment& adjustment);
    /// What the last repair or replanning did to the schedule on show. May be null.
    const std::shared_ptr<const ShownChanges>& changes() const { return changes_; }
    /// For how long after now steps keep their machines and their order, in the unit of the data.
    Decimal frozenFor() const { return frozenFor_; }
    void freezeFor(Decimal length);
    /// Searches on from the schedule on show. For a planner, what it finds are proposals.
    void improve(SolveOptions options);
    /// One of them is on show. Empty unless an answer is awaited.
    std::span<const Proposal> proposals() const {
        return isProposing() ? proposals_ : std::span<const Proposal>();
    }
    void chooseProposal(int index);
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
    bool isSolving() const { return state_ == State::Solving || state_ == State::MakingWay; }
    /// Whether a search is slowed down, and the schedule that it stands at is on show.
    bool showsCurrent() const {
        return isSolving() && !searches_.progress()->currentSequence.empty();
    }

    ResultList& results() { return results_; }
    /// Also goes back to the problem that the result was made for. Ignored during a search.
    void chooseResult(int row);
    /// Lists and shows a result from a file, unless another problem is on show by its turn.
    void addResult(std::shared_ptr<const Problem> problem, std::shared_ptr<const Result> result,
                   const std::string& name);
    /// Lists a plan for other data under a name, and leaves the one on show as it is.
    void keepScenario(const std::shared_ptr<const Problem>& problem,
                      std::shared_ptr<const Result> result, const std::string& name);
    /// How the last table was read.
    const StoredRecipe& recipe() const { return recipe_; }
    void setRecipe(StoredRecipe recipe) { recipe_ = std::move(recipe); }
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
    const QUndoStack& undoStack() const { return undoStack_; }
    void undo();
    void redo();
    /// Puts a schedule in the baseline's place.
    void showSchedule(Schedule schedule);
    /// Whether the schedule on show comes from one of these two.
    bool showsHandMade() const;
    bool showsRepaired() const { return result_ && result_->algorithm == byRepair; }
    bool showsBaseline() const { return result_ && !chosenResult_ && isFromSearch(*result_); }
    /// While a lesson is open, which goes through all states.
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
    /// `isSolving` or `showsSearch` has.
    void searchChanged();
    void problemChanged();
    /// Another result is on show, or none.
    void resultChanged();
    void progressed();
    void sceneChanged();
    void teachingChanged();
    void changesChanged();
    void frozenChanged();
    void failed(const QString& message);
    void refused(const QString& message);

private:
    struct HandMove {
        std::shared_ptr<const Schedule> from;
        Schedule to;
    };

    struct Request {
        std::function<void()> act;
        bool needsSchedule = false;
    };

    void connectSearches();
    void connectStepper();
    void connectRevisions();

    void setState(State state);
    /// Begins whatever is next: reading an edit, a revision, or the commands that wait.
    void advance();
    /// A revision that is under way will be begun again.
    void interrupt();
    void giveUp(const QString& message);
    Request planRequest(std::function<void(const ShownPlan&)> use);
    Request adjustingRequest(const QString& title, const Adjustment& adjustment);
    void takeData(std::shared_ptr<const Instance> instance);
    bool hasTypedNow() const;
    void followData();
    void beginRevision(const QString& title, RevisionRequest request);
    void adopt(const QString& title, const Revision& revision);
    std::optional<ShownPlan> planOnShow() const;
    void rememberPlan();

    std::optional<int> rowOf(const std::shared_ptr<const Result>& result) const;
    /// A repaired plan joins the list only when it is left for another.
    void listRepaired();
    void endImproving(bool isOvertaken);
    void showProposal(const std::shared_ptr<const Result>& before, const Proposal& proposal);
    void showAgain(const std::shared_ptr<const Result>& result);
    void showResult(int row);
    void showBest(const std::shared_ptr<const Result>& best);
    void setProblem(std::shared_ptr<const Problem> problem);
    void show(std::shared_ptr<const Result> result, std::optional<int> row = {});
    void showBaseline();
    void keep(const std::shared_ptr<const Result>& result);
    void followEdit(ResultEdit edit, int row);
    void draw();

    State state_ = State::Closed;
    /// Set until the problem on show has followed the last edit or restatement.
    std::optional<Statement> wanted_;
    std::deque<Request> requests_;
    /// The one that the revision under way is for, if it is for one.
    std::optional<Request> inHand_;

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
    StoredRecipe recipe_;
    /// The revisions of the sheets that `data_` and `stated_` come from.
    int dataRevision_ = 0;
    int statedRevision_ = 0;
    /// By revision of the sheets, for Undo.
    std::map<int, ShownPlan> plans_;
    std::shared_ptr<const ShownChanges> changes_;
    /// The schedule that the search in progress improves, and that which a proposal would replace.
    std::shared_ptr<const Result> improving_;
    std::shared_ptr<const Result> proposedFor_;
    /// What the searches of that improvement have found so far.
    std::vector<std::shared_ptr<const Result>> found_;
    std::vector<Proposal> proposals_;
    /// The proposal that was on show last, which its step in the undo stack shares.
    std::shared_ptr<Proposal> chosenProposal_;
    Decimal frozenFor_;

    ResultList results_;
    QUndoStack undoStack_;
    DataDraft draft_{undoStack_};
    ResultEditor editor_{results_, undoStack_};
    Stepper stepper_;
    SceneBuilder scenes_;
    BackgroundTask revising_;
    SolveWorker baseline_{Lane::Brief};
    SearchQueue searches_;
};

} // namespace tabuscope::ui
