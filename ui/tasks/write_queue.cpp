#include "ui/tasks/write_queue.h"

#include "solver/system/write_file.h"

#include <QFile>

#include <utility>

namespace tabuscope::ui {

void WriteQueue::add(std::function<void()> write, Then done, Failed failed) {
    ++unanswered_;
    try {
        thread_.start([this, write = std::move(write), done = std::move(done), failed] {
            try {
                write();
                inbox_.post([this, done] { conclude(done); });
            } catch (const std::exception& error) {
                inbox_.post(failureOf(error, failed));
            }
            const std::scoped_lock lock(mutex_);
            ++ended_;
            oneEnded_.notify_all();
        });
        ++started_;
    } catch (const std::exception& error) {
        inbox_.post(failureOf(error, std::move(failed)));
    }
}

void WriteQueue::addFile(const QString& path, MakeBytes makeBytes, Then done, Failed failed) {
    add([target = QFile::encodeName(path).toStdString(),
         makeBytes = std::move(makeBytes)] { writeFile(target, makeBytes()); },
        std::move(done), std::move(failed));
}

void WriteQueue::whenWritten(Then then) {
    if (isBusy()) {
        whenWritten_ = std::move(then);
    } else {
        whenWritten_ = nullptr;
        then();
    }
}

void WriteQueue::finish() {
    std::unique_lock lock(mutex_);
    oneEnded_.wait(lock, [this] { return ended_ == started_; });
}

void WriteQueue::conclude(const Then& done) {
    --unanswered_;
    if (done) {
        done();
    }
    if (!isBusy() && whenWritten_) {
        std::exchange(whenWritten_, nullptr)();
    }
}

Inbox::Call WriteQueue::failureOf(const std::exception& error, Failed failed) {
    return [this, failed = std::move(failed), message = std::string(error.what())] {
        --unanswered_;
        whenWritten_ = nullptr;
        failed(QString::fromStdString(message));
    };
}

} // namespace tabuscope::ui
