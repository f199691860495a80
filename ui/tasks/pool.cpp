#include "ui/tasks/pool.h"

#include "solver/system/threads.h"

#include <mutex>
#include <thread>
#include <utility>

namespace tabuscope::ui {
namespace {

/// Jobs change threads under this lock too, as a thread sanitizer cannot see Qt's own.
std::mutex handOver;

/// QThreadPool does not notice when a thread fails to start: the job would wait for ever.
void checkThatAThreadCanStart() {
    startThread([] {
        // Two, since the system may count one that has just ended for a moment longer.
        const std::jthread first([] {});
        const std::jthread second([] {});
    });
}

} // namespace

class Pool::Job : public QRunnable {
public:
    Job(Pool& pool, std::function<void()> work) : pool_(pool), work_(std::move(work)) {}

    void run() override {
        thread_local bool isCounted = false;
        {
            const std::scoped_lock lock(handOver);
            pool_.threadsAtHand_ += std::exchange(isCounted, true) ? 0 : 1;
        }
        std::exchange(work_, nullptr)();
    }

private:
    Pool& pool_;
    std::function<void()> work_;
};

Pool::Pool(int mostThreads) {
    threads_.setMaxThreadCount(mostThreads);
    threads_.setExpiryTimeout(-1);
}

Pool::~Pool() {
    threads_.waitForDone();
    // Shows a thread sanitizer that the jobs are done with the pool.
    const std::scoped_lock lock(handOver);
}

void Pool::start(std::function<void()> job) {
    const int busy = threads_.activeThreadCount();
    if (busy >= threadsAtHand_ && busy < threads_.maxThreadCount()) {
        checkThatAThreadCanStart();
    }
    const std::scoped_lock lock(handOver);
    threads_.start(new Job(*this, std::move(job)));
}

} // namespace tabuscope::ui
