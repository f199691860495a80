#include "solver/instances/generators/taillard.h"
#include "solver/planning/adjustments.h"
#include "tests/support/problems.h"
#include "ui/charts/gantt/gantt_view.h"
#include "ui/document/data_edits.h"
#include "ui/main_window.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QMouseEvent>
#include <QSettings>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <optional>
#include <thread>
#include <utility>
#include <vector>

namespace tabuscope {
namespace {

/// The real window with a sample open, in its default layout whatever the user's settings are.
class WatchingWindow {
public:
    explicit WatchingWindow(const std::string& sample) {
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings_.path());
        window_.emplace();
        window_->resize(1440, 900);
        window_->show();
        window_->open(ui::sampleRequest(sample));
        runUntil([this] { return document().scene() != nullptr; });
    }

    ui::MainWindow& window() { return *window_; }
    ui::Document& document() { return window_->document(); }

    template <typename Condition>
    static void runUntil(Condition condition) {
        while (!condition()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    void waitForTheEnd() {
        runUntil([this] { return !document().isSolving(); });
    }

private:
    QTemporaryDir settings_;
    std::optional<ui::MainWindow> window_;
};

template <typename Work>
double millisecondsFor(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
        .count();
}

void labelWithAim(benchmark::State& state, bool holds, const char* aim) {
    state.SetLabel(std::string(holds ? "meets " : "MISSES ") + aim);
}

/// The same search with the window watching, and with no observer at all.
void watchedOverUnwatched(benchmark::State& state, const char* sample, const char* algorithm,
                          std::int64_t iterations) {
    const SolveOptions options{.algorithm = algorithm, .budget = {.iterations = iterations}};
    WatchingWindow watcher(sample);
    double watched = 0;
    double unwatched = 0;
    for ([[maybe_unused]] auto round : state) {
        unwatched += solve(*watcher.document().problem()->instance, options).seconds;
        watcher.document().solve(options);
        watcher.waitForTheEnd();
        watched += watcher.document().result()->seconds;
    }
    state.counters["speed_ratio"] = unwatched / watched;
    labelWithAim(state, unwatched / watched >= 0.9, "0.9");
}
BENCHMARK_CAPTURE(watchedOverUnwatched, ta41, "ta41", "tsgw", 300'000)
    ->Iterations(3)
    ->Unit(benchmark::kSecond);
// It reaches the lower bound early.
BENCHMARK_CAPTURE(watchedOverUnwatched, ta71, "ta71", "tsgw", 300'000)
    ->Iterations(12)
    ->Unit(benchmark::kSecond);
// The cheapest iterations of all, beside which recording them weighs most.
BENCHMARK_CAPTURE(watchedOverUnwatched, annealing, "laser-cutter", "annealing", 10'000'000)
    ->Iterations(3)
    ->Unit(benchmark::kSecond);

/// The whole window after a breakdown: with shifts, pins, ghosts and the table of changes.
void plannersFrameAtTenThousand(benchmark::State& state) {
    WatchingWindow watcher("ta01");
    ui::Document& document = watcher.document();
    const auto settle = [&] {
        WatchingWindow::runUntil(
            [&] { return document.isSettled() && document.scene() && !document.isDrawing(); });
    };
    document.open({std::make_shared<const ui::Problem>(
        std::make_shared<const Instance>(test::factory(1250)), std::nullopt)});
    settle();
    document.adjust("the change", ui::adjustment(withNow, Decimal{24 * 60, 0}));
    settle();
    state.counters["until_repaired_ms"] = millisecondsFor([&] {
        document.adjust("the change",
                        ui::adjustment(withDowntime,
                                       nameOfMachine(*document.problem()->instance, 0),
                                       Decimal{25 * 60, 0}, Decimal{50 * 60, 0}));
        settle();
    });
    double total = 0;
    for ([[maybe_unused]] auto round : state) {
        total += millisecondsFor([&] { watcher.window().grab(); });
    }
    labelWithAim(state, total / static_cast<double>(state.iterations()) < 30, "30 ms");
}
BENCHMARK(plannersFrameAtTenThousand)->Iterations(30)->Unit(benchmark::kMillisecond);

/// Notices that a window is painted.
class FrameSpy : public QObject {
public:
    explicit FrameSpy(QWidget& window) { window.installEventFilter(this); }

    bool takeFrame() { return std::exchange(sawFrame_, false); }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        sawFrame_ = sawFrame_ || event->type() == QEvent::UpdateRequest;
        return false;
    }

private:
    bool sawFrame_ = false;
};

/// The GUI thread's time for each frame of a real search: taking the news, and painting. A pace of
/// 0 is full speed.
void liveFramesOnTa71(benchmark::State& state) {
    constexpr std::size_t wantedFrames = 200;
    WatchingWindow watcher("ta71");
    ui::Document& document = watcher.document();
    if (state.range(0) > 0) {
        document.worker().setPace(static_cast<double>(state.range(0)));
    }
    FrameSpy spy(watcher.window());
    std::vector<double> frames;
    for ([[maybe_unused]] auto round : state) {
        for (double sinceFrame = 0; frames.size() < wantedFrames;) {
            if (!document.isSolving()) {
                document.solve({.algorithm = "tsgw", .budget = {.seconds = 60}});
            }
            sinceFrame += millisecondsFor([] { QCoreApplication::processEvents(); });
            if (spy.takeFrame()) {
                frames.push_back(std::exchange(sinceFrame, 0));
            }
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
    }
    std::ranges::sort(frames);
    state.counters["median_ms"] = frames[frames.size() / 2];
    state.counters["p99_ms"] = frames[frames.size() * 99 / 100 - 1];
    state.counters["longest_ms"] = frames.back();
    labelWithAim(state, frames.back() < 16, "16 ms");
}
BENCHMARK(liveFramesOnTa71)->Arg(0)->Arg(300)->Arg(5)->Iterations(1)->Unit(benchmark::kSecond);

/// All that the GUI thread does for a new best: both charts and the panels get it, and the whole
/// window is painted.
void wholeFrameOnTa71(benchmark::State& state) {
    WatchingWindow watcher("ta71");
    ui::Document& document = watcher.document();
    document.solve({.algorithm = "tsgw", .budget = {.iterations = 100'000}});
    WatchingWindow::runUntil([&] { return !document.isSolving() && !document.isDrawing(); });
    double total = 0;
    for ([[maybe_unused]] auto frame : state) {
        total += millisecondsFor([&] {
            emit document.sceneChanged();
            emit document.progressed();
            watcher.window().update();
            QCoreApplication::processEvents();
        });
    }
    labelWithAim(state, total / static_cast<double>(state.iterations()) < 16, "16 ms");
}
BENCHMARK(wholeFrameOnTa71)->Iterations(100)->Unit(benchmark::kMillisecond);

/// From Stop until the run is in the list. The lower bound of ta50 is out of reach, so its search
/// does not end by itself.
void stopOnTa50(benchmark::State& state) {
    WatchingWindow watcher("ta50");
    ui::SolveWorker& worker = watcher.document().worker();
    double longest = 0;
    for ([[maybe_unused]] auto round : state) {
        watcher.document().solve({.algorithm = "tsgw", .budget = {.seconds = 60}});
        WatchingWindow::runUntil(
            [&] { return worker.progress()->iterations > 0 || !watcher.document().isSolving(); });
        if (!watcher.document().isSolving()) {
            state.SkipWithError("the search ended before it could be stopped");
            return;
        }
        const double latency = millisecondsFor([&] {
            worker.stop();
            watcher.waitForTheEnd();
        });
        state.SetIterationTime(latency / 1000);
        longest = std::max(longest, latency);
    }
    state.counters["longest_ms"] = longest;
    labelWithAim(state, longest < 100, "100 ms");
}
BENCHMARK(stopOnTa50)->Iterations(10)->UseManualTime()->Unit(benchmark::kMillisecond);

/// From asking for a step until the window has painted it. Most steps go back, to
/// anywhere between two checkpoints.
void stepOnTa01(benchmark::State& state) {
    WatchingWindow watcher("ta01");
    ui::Stepper& stepper = watcher.document().stepper();
    watcher.document().solveAndStep({.algorithm = "tsgw", .budget = {.iterations = 100'000}},
                                    100'000);
    WatchingWindow::runUntil([&] { return stepper.shown() != nullptr; });
    double longest = 0;
    for (int steps = 0; [[maybe_unused]] auto round : state) {
        const double latency = millisecondsFor([&] {
            stepper.goTo(stepper.iteration() + (++steps % 3 == 0 ? 1 : -1));
            WatchingWindow::runUntil([&] { return !stepper.isBusy(); });
            QCoreApplication::processEvents();
        });
        state.SetIterationTime(latency / 1000);
        longest = std::max(longest, latency);
    }
    state.counters["longest_ms"] = longest;
    labelWithAim(state, longest < 30, "30 ms");
}
BENCHMARK(stepOnTa01)->Iterations(100)->UseManualTime()->Unit(benchmark::kMillisecond);

/// What the GUI thread does at 100,000 operations: a whole frame, and an edit of a cell.
void windowAtOneHundredThousand(benchmark::State& state) {
    WatchingWindow watcher("ta01");
    ui::Document& document = watcher.document();
    document.open({std::make_shared<const ui::Problem>(
        std::make_shared<const Instance>(taillardJobShop({1000, 100, 1, 2})), std::nullopt)});
    WatchingWindow::runUntil([&] { return document.scene() != nullptr; });
    state.counters["open_editor_ms"] = millisecondsFor([&] { document.draft().load(); });
    double frames = 0;
    double edits = 0;
    for (int duration = 100; [[maybe_unused]] auto round : state) {
        frames += millisecondsFor([&] { watcher.window().repaint(); });
        edits += millisecondsFor([&] {
            ui::setCells(document.draft(), {OperationsSheet, 1, 2}, {{std::to_string(++duration)}});
        });
        WatchingWindow::runUntil([&] { return document.isSettled() && document.scene(); });
    }
    state.counters["frame_ms"] = frames / static_cast<double>(state.iterations());
    state.counters["edit_ms"] = edits / static_cast<double>(state.iterations());
}
BENCHMARK(windowAtOneHundredThousand)->Iterations(5)->Unit(benchmark::kMillisecond);

/// From the first motion of a drag until its places, ghost and value have been painted.
void dragPreviewOnTa01(benchmark::State& state) {
    WatchingWindow watcher("ta01");
    ui::GanttView& gantt = *watcher.window().findChild<ui::GanttView*>("gantt");
    const auto send = [&](QEvent::Type type, QPointF point) {
        QMouseEvent event(type, point, point, Qt::LeftButton, Qt::LeftButton, Qt::NoModifier);
        QCoreApplication::sendEvent(gantt.viewport(), &event);
    };
    QCoreApplication::processEvents();
    double longest = 0;
    for (std::size_t drags = 0; [[maybe_unused]] auto round : state) {
        const MachineOrders& orders = gantt.scene()->schedule().orders;
        const std::vector<OperationId>& order = orders[drags++ % orders.size()];
        send(QEvent::MouseButtonPress, gantt.rectOf(order[7]).center());
        const double latency = millisecondsFor([&] {
            send(QEvent::MouseMove, gantt.rectOf(order[9]).topRight());
            gantt.viewport()->repaint();
        });
        if (!gantt.overlay().outcome) {
            state.SkipWithError("the drag showed no preview");
            return;
        }
        state.SetIterationTime(latency / 1000);
        longest = std::max(longest, latency);
    }
    state.counters["longest_ms"] = longest;
    labelWithAim(state, longest < 30, "30 ms");
}
BENCHMARK(dragPreviewOnTa01)->Iterations(100)->UseManualTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace tabuscope
