#include "ui/document/solve_worker.h"

#include <mutex>
#include <utility>

namespace tabuscope::ui {

void LiveProgress::catchUpWith(const Progress& source) {
    // A second objective changes the sequence and leaves the value.
    bestSequence.assign(source.bestSequence.begin(), source.bestSequence.end());
    iterations = source.iterations;
    seconds = source.seconds;
    budgetUsed = source.budgetUsed;
    lowerBound = source.lowerBound;
    best = source.best;
    trace.catchUpWith(source.trace);
    currentSequence.assign(source.currentSequence.begin(), source.currentSequence.end());
    current = source.current;
    liftedJobs.assign(source.liftedJobs.begin(), source.liftedJobs.end());
}

Progress LiveProgress::view() const {
    return {iterations,   seconds, budgetUsed,      lowerBound, best,
            bestSequence, trace,   currentSequence, current,    liftedJobs};
}

struct SolveWorker::Mailbox {
    RunControl control;
    std::mutex mutex;
    LiveProgress progress;
    bool isNew = false;

    /// True if the mailbox was empty.
    bool post(const Progress& news) {
        std::unique_lock lock(mutex, std::defer_lock);
        if (control.isPaused() || control.pace()) {
            lock.lock(); // No other report would make up for this one soon.
        } else if (!lock.try_lock()) {
            return false;
        }
        progress.catchUpWith(news);
        return !std::exchange(isNew, true);
    }

    bool takeInto(LiveProgress& copy) {
        const std::scoped_lock lock(mutex);
        if (!std::exchange(isNew, false)) {
            return false;
        }
        copy.catchUpWith(progress.view());
        return true;
    }
};

SolveWorker::SolveWorker(Lane lane) : search_(lane) {
    connect(&search_, &BackgroundTask::failed, this, [this](const QString& message) {
        setState(RunState::Idle);
        emit failed(message);
    });
}

void SolveWorker::start(std::shared_ptr<const Instance> instance, SolveOptions options,
                        RunState state) {
    abandon();
    progress_ = std::make_shared<LiveProgress>();
    mailbox_ = std::make_shared<Mailbox>();
    mailbox_->control.setPace(pace_);
    if (state == RunState::Paused) {
        mailbox_->control.pause();
    }
    search_.start(
        [this, instance = std::move(instance), options = std::move(options),
         mailbox = mailbox_](const std::stop_token& stop) {
            const std::stop_callback onStop(stop, [&mailbox] { mailbox->control.stop(); });
            const Observer observer = [this, &mailbox](const Progress& news) {
                if (mailbox->post(news)) {
                    inbox_.post([this] { takeProgress(); });
                }
            };
            return std::make_shared<const Result>(
                solve(*instance, options, observer, &mailbox->control));
        },
        [this](const std::shared_ptr<const Result>& result) {
            setState(RunState::Idle);
            emit finished(result);
        });
    setState(state);
}

void SolveWorker::step() {
    if (state_ == RunState::Paused) {
        mailbox_->control.step();
    } else {
        pause();
    }
}

void SolveWorker::pause() {
    if (state_ == RunState::Running) {
        mailbox_->control.pause();
        setState(RunState::Paused);
    }
}

void SolveWorker::resume() {
    if (state_ == RunState::Paused) {
        mailbox_->control.resume();
        setState(RunState::Running);
    }
}

void SolveWorker::stop() {
    if (state_ != RunState::Idle) {
        mailbox_->control.stop();
        setState(RunState::Stopping);
    }
}

void SolveWorker::abandon() {
    if (state_ != RunState::Idle) {
        search_.cancel();
        setState(RunState::Idle);
    }
}

void SolveWorker::setPace(std::optional<double> pace) {
    if (mailbox_) {
        mailbox_->control.setPace(pace);
    }
    pace_ = pace;
    emit paceChanged();
}

void SolveWorker::takeProgress() {
    if (mailbox_ && state_ != RunState::Stopping && mailbox_->takeInto(*progress_)) {
        emit progressed();
    }
}

void SolveWorker::setState(RunState state) {
    state_ = state;
    if (state == RunState::Idle) {
        mailbox_.reset();
    }
    emit stateChanged();
}

} // namespace tabuscope::ui
