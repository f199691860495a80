#include "app/cli/interruption.h"

#include <semaphore.h>

#include <cerrno>
#include <chrono>
#include <csignal>

namespace tabuscope::cli {
namespace {

using InterruptClock = std::chrono::steady_clock;

// RunControl takes a lock, which a signal handler must not; it may post a semaphore.
sem_t wakeWatcher;
std::atomic<InterruptClock::time_point> firstInterrupt;

void onInterrupt(int signal) {
    const InterruptClock::time_point now = InterruptClock::now();
    InterruptClock::time_point first{};
    if (firstInterrupt.compare_exchange_strong(first, now)) {
        sem_post(&wakeWatcher);
    } else if (now - first >= std::chrono::seconds(1)) {
        // Sooner than that it is an echo: `timeout` signals both the process and its group.
        std::signal(signal, SIG_DFL);
        std::raise(signal);
    }
}

void handleInterruptsWith(void (*handler)(int)) {
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

} // namespace

StopOnInterrupt::StopOnInterrupt(RunControl& control) {
    sem_init(&wakeWatcher, 0, 0);
    watcher_ = std::thread([&control] {
        while (sem_wait(&wakeWatcher) != 0 && errno == EINTR) {
        }
        control.stop();
    });
    handleInterruptsWith(onInterrupt);
}

StopOnInterrupt::~StopOnInterrupt() {
    handleInterruptsWith(SIG_DFL);
    sem_post(&wakeWatcher);
    watcher_.join();
    sem_destroy(&wakeWatcher);
}

} // namespace tabuscope::cli
