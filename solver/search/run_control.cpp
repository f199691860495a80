#include "solver/search/run_control.h"

namespace tabuscope {

void RunControl::stop() {
    set(stopped_, true);
}

void RunControl::pause() {
    set(paused_, true);
}

void RunControl::resume() {
    set(paused_, false);
}

void RunControl::waitWhilePaused() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return stopped_ || !paused_; });
}

void RunControl::set(std::atomic<bool>& flag, bool value) {
    const std::scoped_lock lock(mutex_);
    flag = value;
    changed_.notify_all();
}

} // namespace tabuscope
