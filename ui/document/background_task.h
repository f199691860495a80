#pragma once

#include <QObject>
#include <QTimer>

#include <atomic>
#include <functional>
#include <list>
#include <memory>
#include <thread>

namespace tabuscope::ui {

/// Does one piece of work at a time off the GUI thread. Starting another makes the earlier one
/// stale: it runs to its end unheard. Only the destructor waits.
///
/// A timer looks for the outcome, since a thread sanitizer cannot see through Qt's queued signals.
class BackgroundTask : public QObject {
    Q_OBJECT

public:
    BackgroundTask();

    /// Calls `work()` on a new thread, then `done(its result)` on this one. `work` must own all
    /// that it reads. If it throws, `failed` is emitted instead.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)]() -> Delivery {
            auto outcome = std::make_shared<decltype(work())>(work());
            return [outcome, done] { done(std::move(*outcome)); };
        });
    }

    void abandon() { wanted_ = nullptr; }
    bool isBusy() const { return wanted_ != nullptr; }

signals:
    void failed(const QString& message);

private:
    using Delivery = std::function<void()>;

    struct Worker {
        Delivery delivery;
        std::atomic<bool> finished = false;
        /// Last, so that it is joined before the rest goes.
        std::jthread thread;
    };

    void launch(std::function<Delivery()> work);
    void collect();

    std::list<Worker> workers_;
    const Worker* wanted_ = nullptr;
    QTimer timer_;
};

} // namespace tabuscope::ui
