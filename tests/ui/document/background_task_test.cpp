#include "tests/ui/widget_test.h"
#include "ui/document/background_task.h"

#include <gmock/gmock.h>

namespace tabuscope::ui {
namespace {

TEST(BackgroundTaskThreads, ALaterTaskNeitherWaitsForNorHearsOfAnEarlierOne) {
    std::atomic<bool> mayEnd = false;
    std::vector<int> heard;
    const auto hear = [&heard](int value) { heard.push_back(value); };
    BackgroundTask task;
    task.start(
        [&mayEnd] {
            mayEnd.wait(false);
            return 1;
        },
        hear);
    task.start([] { return 2; }, hear);
    test::waitUntil([&] { return !task.isBusy(); });
    mayEnd = true;
    mayEnd.notify_one();
    QTest::qWait(50);
    EXPECT_THAT(heard, testing::ElementsAre(2));
}

TEST(BackgroundTaskThreads, AnExceptionBecomesAMessage) {
    BackgroundTask task;
    QString message;
    QObject::connect(&task, &BackgroundTask::failed, [&](const QString& text) { message = text; });
    task.start([]() -> int { throw std::runtime_error("no luck"); }, [](int) { FAIL(); });
    test::waitUntil([&] { return !task.isBusy(); });
    EXPECT_EQ(message, "no luck");
}

} // namespace
} // namespace tabuscope::ui
