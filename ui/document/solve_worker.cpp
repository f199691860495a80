#include "ui/document/solve_worker.h"

#include <mutex>
#include <utility>

namespace tabuscope::ui {

void LiveProgress::catchUpWith(const Progress& source) {
    if (bestSequence.empty() || source.best != best) {
        bestSequence.assign(source.bestSequence.begin(), source.bestSequence.end());
    }
    iterations = source.iterations;
    seconds = source.seconds;
    budgetUsed = source.budgetUsed;
    lowerBound = source.lowerBound;
    best = source.best;
    trace.catchUpWith(source.trace);
}

Progress LiveProgress::view() const {
    return {iterations, seconds, budgetUsed, lowerBound, best, bestSequence, trace};
}

struct SolveWorker::Mailbox {
    RunControl control;
    std::mutex mutex;
    LiveProgress progress;
    bool isNew = false;

    void post(const Progress& news) {
        std::unique_lock lock(mutex, std::defer_lock);
        if (control.isPaused()) {
            lock.lock(); // No later report would make up for this one.
        } else if (!lock.try_lock()) {
            return;
        }
        progress.catchUpWith(news);
        isNew = true;
    }

    bool takeInto(LiveProgress& copy) {
        const std::unique_lock lock(mutex, std::try_to_lock);
        if (!lock || !std::exchange(isNew, false)) {
            return false;
        }
        copy.catchUpWith(progress.view());
        return true;
    }
};

SolveWorker::SolveWorker() {
    frameTimer_.setInterval(33);
    connect(&frameTimer_, &QTimer::timeout, this, &SolveWorker::poll);
    connect(&search_, &BackgroundTask::failed, this, [this](const QString& message) {
        setState(RunState::Idle);
        emit failed(message);
    });
}

SolveWorker::~SolveWorker() {
    if (mailbox_) {
        mailbox_->control.stop();
    }
}

void SolveWorker::start(std::shared_ptr<const Instance> instance, SolveOptions options,
                        RunState state) {
    abandon();
    progress_ = std::make_shared<LiveProgress>();
    mailbox_ = std::make_shared<Mailbox>();
    if (state == RunState::Paused) {
        mailbox_->control.pause();
    }
    search_.start(
        [instance = std::move(instance), options = std::move(options), mailbox = mailbox_] {
            const Observer observer = [&mailbox](const Progress& news) { mailbox->post(news); };
            return std::make_shared<const Result>(
                solve(*instance, options, observer, &mailbox->control));
        },
        [this](const std::shared_ptr<const Result>& result) {
            setState(RunState::Idle);
            emit finished(result);
        });
    frameTimer_.start();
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
        mailbox_->control.stop();
        search_.abandon();
        setState(RunState::Idle);
    }
}

void SolveWorker::poll() {
    if (state_ != RunState::Stopping && mailbox_->takeInto(*progress_)) {
        emit progressed();
    }
}

void SolveWorker::setState(RunState state) {
    state_ = state;
    if (state == RunState::Idle) {
        frameTimer_.stop();
        mailbox_.reset();
    }
    emit stateChanged();
}

} // namespace tabuscope::ui
