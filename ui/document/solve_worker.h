#pragma once

#include "solver/solve.h"
#include "ui/tasks/background_task.h"

#include <optional>

namespace tabuscope::ui {

/// The window's own copy of a run's progress.
struct LiveProgress {
    std::int64_t iterations = 0;
    double seconds = 0;
    double budgetUsed = 0;
    Cost lowerBound = 0;
    Cost best = 0;
    Sequence bestSequence;
    Trace trace;
    /// Empty unless the search is slowed down.
    Sequence currentSequence;
    Cost current = 0;
    std::vector<JobId> liftedJobs;

    /// Copies only what is new. `source` must be a later state of the same run.
    void catchUpWith(const Progress& source);
    Progress view() const;
};

enum class RunState { Idle, Running, Paused, Stopping };

/// Runs one search at a time off the GUI thread. The search leaves its progress in a mailbox,
/// unless that is being read, and wakes the window if it was empty. So it never waits for the
/// window.
class SolveWorker : public QObject {
    Q_OBJECT

public:
    explicit SolveWorker(Lane lane);

    /// Abandons the present run, if there is one. The new one may begin paused.
    void start(std::shared_ptr<const Instance> instance, SolveOptions options,
               RunState state = RunState::Running);
    void pause();
    /// Pauses a run, or lets a paused one make one iteration.
    void step();
    void resume();
    /// The run ends soon, with its best schedule so far.
    void stop();
    /// Ends the run at once, without a result.
    void abandon();

    /// In iterations a second, or nothing for full speed. It also holds for later runs.
    void setPace(std::optional<double> pace);
    std::optional<double> pace() const { return pace_; }

    RunState state() const { return state_; }
    /// Never null; each run has its own.
    std::shared_ptr<const LiveProgress> progress() const { return progress_; }

signals:
    void stateChanged();
    void paceChanged();
    void progressed();
    void finished(const std::shared_ptr<const tabuscope::Result>& result);
    void failed(const QString& message);

private:
    struct Mailbox;

    void takeProgress();
    void setState(RunState state);

    RunState state_ = RunState::Idle;
    std::optional<double> pace_;
    std::shared_ptr<LiveProgress> progress_ = std::make_shared<LiveProgress>();
    std::shared_ptr<Mailbox> mailbox_;
    Inbox inbox_;
    BackgroundTask search_;
};

} // namespace tabuscope::ui
