#pragma once

#include "ui/charts/curves/curves_data.h"
#include "ui/charts/gantt/gantt_scene.h"
#include "ui/document/data_draft.h"
#include "ui/document/opened_project.h"
#include "ui/document/solve_worker.h"
#include "ui/document/stepper.h"

#include <QUndoStack>

#include <deque>

namespace tabuscope::ui {

/// How good the schedule on show is.
struct Standing {
    Cost value = 0;
    Cost lowerBound = 0;
};

/// The open problem, its runs, and which schedule is on show: that of the search in progress, of
/// a step, of the chosen run or, before there is one, the baseline of first come, first served.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    /// Ends any search and forgets the runs.
    void open(const OpenedProject& project);
    /// How often that has been called.
    int openings() const { return openings_; }
    /// Makes the project of this moment, with the best schedule of a search in progress as a run.
    /// What it returns owns its data, so it can be called on any thread.
    std::function<Project()> projectMaker(SolveOptions settings) const;

    DataDraft& draft() { return draft_; }
    /// Whether the problem on show is that of a run from before an edit.
    bool showsEarlierData() const { return problem_ && problem_->original != data_; }
    /// Goes to the present data, once the new bounds are known. A search is stopped, and the runs
    /// stay.
    void restate(std::optional<Decimal> dueFactor, std::optional<Objective> objective);
    bool isRestating() const {
        return restating_.isBusy() || awaitsEndOfSearch_ || draft_.isChecking();
    }
    const std::shared_ptr<const Problem>& problem() const { return problem_; }

    /// With the problem's objective, whatever the options say.
    void solve(SolveOptions options, RunState state = RunState::Running);
    /// Solves at full speed, and then steps through that run if it can be replayed.
    void solveAndStep(SolveOptions options, std::int64_t iteration = 1);
    /// One after the other, until they are done or the user stops.
    void solveEach(std::deque<SolveOptions> queue);
    int waitingRuns() const { return static_cast<int>(queue_.size()); }
    void stop();
    SolveWorker& worker() { return worker_; }
    bool isSolving() const { return worker_.state() != RunState::Idle; }

    RunList& runs() { return runs_; }
    /// Also goes back to the problem that the run was made for. Ignored during a search.
    void chooseRun(int row);
    void renameRun(int row, const QString& name);
    void deleteRuns(std::vector<int> rows);
    std::optional<int> chosenRun() const { return chosenRun_; }
    /// The chosen run's or the baseline's; null during a search.
    const std::shared_ptr<const Result>& result() const { return result_; }

    Stepper& stepper() { return stepper_; }
    bool canStepThroughRun() const;
    void stepThroughRun(std::int64_t iteration = 1);

    /// Whether the schedule on show can be changed by hand now.
    bool takesMoves() const;
    /// Goes on with the run by hand that is on show, or begins one.
    void moveTo(Schedule schedule);
    QUndoStack& undoStack() { return undoStack_; }
    /// Puts a schedule in the baseline's place.
    void showSchedule(Schedule schedule);
    /// Whether the schedule on show comes from one of these two.
    bool showsHandMade() const;
    /// While a lesson is open.
    void setTeaching(bool isTeaching) {
        isTeaching_ = isTeaching;
        emit teachingChanged();
    }
    bool isTeaching() const { return isTeaching_; }

    std::optional<Standing> standing() const;
    CurvesData curves() const;
    /// Follows a moment after the rest, as it is made on another thread. May be null.
    const std::shared_ptr<const GanttScene>& scene() const { return scene_; }
    bool isDrawing() const { return drawing_.isBusy(); }
    /// Whose critical path the scene holds, where each job has its own.
    void focusOn(std::optional<JobId> job);

signals:
    /// There is something new to save; `isByHand` unless a search made it.
    void changed(bool isByHand);
    void problemChanged();
    /// Another run is on show, or none.
    void runChanged();
    void progressed();
    void sceneChanged();
    void teachingChanged();
    void failed(const QString& message);

private:
    class RunChange;

    void connectStepper();
    void takeData(std::shared_ptr<const Instance> instance);
    void showRestated();
    void showRun(int row);
    void setProblem(std::shared_ptr<const Problem> problem);
    void show(std::shared_ptr<const Result> result, std::optional<int> row = {});
    void showBaseline();
    void followSearch();
    void keep(const std::shared_ptr<const Result>& result);
    void draw();
    template <typename MakeSchedule>
    void drawScene(MakeSchedule makeSchedule);

    std::shared_ptr<const Problem> problem_;
    /// The instance as it is now, and the problem that was last stated for it.
    std::shared_ptr<const Instance> data_;
    std::shared_ptr<const Problem> stated_;
    int openings_ = 0;
    RunList runs_;
    bool isRearranging_ = false;
    SolveOptions beingSolved_;
    std::deque<SolveOptions> queue_;
    /// A search has been stopped to make way for `stated_`.
    bool awaitsEndOfSearch_ = false;
    std::optional<int> chosenRun_;
    std::shared_ptr<const Result> result_;
    std::shared_ptr<const GanttScene> scene_;
    std::optional<JobId> focus_;
    /// The value of the live schedule that was last sent to be drawn.
    std::optional<Cost> drawnBest_;
    /// Where to begin stepping when the search in progress is over.
    std::optional<std::int64_t> stepWhenSolved_;
    bool isTeaching_ = false;
    QUndoStack undoStack_;
    DataDraft draft_{undoStack_};

    Stepper stepper_;
    BackgroundTask restating_;
    BackgroundTask drawing_;
    SolveWorker baseline_;
    SolveWorker worker_;
};

} // namespace tabuscope::ui
