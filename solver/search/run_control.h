#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>

namespace tabuscope {

/// Lets another thread pause, resume and stop a run. Time spent paused is not counted.
class RunControl {
public:
    /// Also ends a pause. The run returns its best schedule so far.
    void stop();
    void pause();
    void resume();

    bool isStopped() const { return stopped_; }
    bool isPaused() const { return paused_; }

    /// Called by the search.
    void waitWhilePaused();

private:
    void set(std::atomic<bool>& flag, bool value);

    std::atomic<bool> stopped_ = false;
    std::atomic<bool> paused_ = false;
    std::mutex mutex_;
    std::condition_variable changed_;
};

} // namespace tabuscope
