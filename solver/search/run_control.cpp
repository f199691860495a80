#include "solver/search/run_control.h"

#include <algorithm>

namespace tabuscope {

void RunControl::stop() {
    set(stopped_, true);
}

void RunControl::pause() {
    set(paused_, true);
}

void RunControl::step() {
    const std::scoped_lock lock(mutex_);
    stepsGranted_ += paused_ ? 1 : 0;
    changed_.notify_all();
}

void RunControl::resume() {
    const std::scoped_lock lock(mutex_);
    stepsLapsed_ = stepsGranted_;
    paused_ = false;
    changed_.notify_all();
}

bool RunControl::waitForStepAfter(std::int64_t& taken) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] {
        taken = std::max(taken, stepsLapsed_);
        return stopped_ || !paused_ || taken < stepsGranted_;
    });
    const bool steps = taken < stepsGranted_;
    taken += steps ? 1 : 0;
    return steps;
}

void RunControl::set(std::atomic<bool>& flag, bool value) {
    const std::scoped_lock lock(mutex_);
    flag = value;
    changed_.notify_all();
}

} // namespace tabuscope
