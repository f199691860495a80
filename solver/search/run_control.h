#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <mutex>

namespace tabuscope {

/// Lets another thread pause, step, resume and stop a run. Time spent paused is not counted.
class RunControl {
public:
    /// Also ends a pause. The run returns its best schedule so far.
    void stop();
    void pause();
    /// Lets each thread of a paused run make one more iteration.
    void step();
    void resume();

    bool isStopped() const { return stopped_; }
    bool isPaused() const { return paused_; }

    /// Called by the search: waits while it is paused and has taken all steps of this pause. Says
    /// whether it is to take one, which is counted in `taken`.
    bool waitForStepAfter(std::int64_t& taken);

private:
    void set(std::atomic<bool>& flag, bool value);

    std::atomic<bool> stopped_ = false;
    std::atomic<bool> paused_ = false;
    std::int64_t stepsGranted_ = 0;
    /// Those granted in earlier pauses, which have lapsed.
    std::int64_t stepsLapsed_ = 0;
    std::mutex mutex_;
    std::condition_variable changed_;
};

} // namespace tabuscope
