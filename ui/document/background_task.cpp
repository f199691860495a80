#include "ui/document/background_task.h"

namespace tabuscope::ui {

BackgroundTask::BackgroundTask() {
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &BackgroundTask::collect);
}

void BackgroundTask::launch(std::function<Delivery()> work) {
    Worker& worker = workers_.emplace_back();
    wanted_ = &worker;
    worker.thread = std::jthread([this, &worker, work = std::move(work)] {
        try {
            worker.delivery = work();
        } catch (const std::exception& error) {
            worker.delivery = [this, message = std::string(error.what())] {
                emit failed(QString::fromStdString(message));
            };
        }
        worker.finished = true;
    });
    timer_.start(1);
}

void BackgroundTask::collect() {
    Delivery delivery;
    for (auto worker = workers_.begin(); worker != workers_.end();) {
        if (!worker->finished) {
            ++worker;
            continue;
        }
        if (&*worker == wanted_) {
            delivery = std::move(worker->delivery);
            wanted_ = nullptr;
        }
        worker = workers_.erase(worker);
    }
    if (workers_.empty()) {
        timer_.stop();
    } else {
        // Quick work is noticed at once, and long work costs few wake-ups.
        timer_.setInterval(std::min(timer_.interval() + 1, 8));
    }
    // Last, because it may start the next piece of work.
    if (delivery) {
        delivery();
    }
}

} // namespace tabuscope::ui
