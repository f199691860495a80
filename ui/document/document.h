#pragma once

#include "ui/charts/curves_data.h"
#include "ui/charts/gantt_scene.h"
#include "ui/document/run_list.h"
#include "ui/document/solve_worker.h"
#include "ui/document/stepper.h"

#include <QUndoStack>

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

    /// Ends any search and forgets the runs. Null closes the document.
    void open(std::shared_ptr<const Problem> problem);
    /// Takes effect once the new bounds are known. The runs stay.
    void restate(std::optional<Decimal> dueFactor, std::optional<Objective> objective);
    bool isRestating() const { return restating_.isBusy(); }
    const std::shared_ptr<const Problem>& problem() const { return problem_; }

    /// With the problem's objective, whatever the options say.
    void solve(SolveOptions options, RunState state = RunState::Running);
    /// Solves at full speed, and then steps through that run if it can be replayed.
    void solveAndStep(SolveOptions options, std::int64_t iteration = 1);
    SolveWorker& worker() { return worker_; }
    bool isSolving() const { return worker_.state() != RunState::Idle; }

    RunList& runs() { return runs_; }
    /// Also goes back to the problem that the run was made for. Ignored during a search.
    void chooseRun(int row);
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
    void setTeaching(bool isTeaching) { isTeaching_ = isTeaching; }
    bool isTeaching() const { return isTeaching_; }

    std::optional<Standing> standing() const;
    CurvesData curves() const;
    /// Follows a moment after the rest, as it is made on another thread. May be null.
    const std::shared_ptr<const GanttScene>& scene() const { return scene_; }
    bool isDrawing() const { return drawing_.isBusy(); }
    /// Whose critical path the scene holds, where each job has its own.
    void focusOn(std::optional<JobId> job);

signals:
    void problemChanged();
    /// Another run is on show, or none.
    void runChanged();
    void progressed();
    void sceneChanged();
    void failed(const QString& message);

private:
    class HandMove;

    void connectStepper();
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
    RunList runs_;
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

    Stepper stepper_;
    BackgroundTask restating_;
    BackgroundTask drawing_;
    SolveWorker baseline_;
    SolveWorker worker_;
};

} // namespace tabuscope::ui
