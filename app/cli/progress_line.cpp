#include "app/cli/progress_line.h"

#include "app/cli/console.h"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

namespace tabuscope::cli {
namespace {

void rewriteLine(std::string_view text) {
    // A line that wraps could not be wiped.
    winsize terminal{};
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &terminal) == 0 && terminal.ws_col > 0) {
        text = text.substr(0, terminal.ws_col - 1);
    }
    std::fputs(fmt::format("\r{}\x1b[K", text).c_str(), stderr);
}

} // namespace

ProgressLine::~ProgressLine() {
    if (shownAt_) {
        rewriteLine("");
    }
}

Observer ProgressLine::observer() {
    const char* const terminal = std::getenv("TERM");
    if (isatty(STDERR_FILENO) == 0 ||
        (terminal != nullptr && std::string_view(terminal) == "dumb")) {
        return {};
    }
    return [this](const Progress& progress) { show(progress); };
}

void ProgressLine::show(const Progress& progress) {
    constexpr double secondsBetweenUpdates = 0.1;
    if (progress.seconds < shownAt_.value_or(0) + secondsBetweenUpdates) {
        return;
    }
    shownAt_ = progress.seconds;
    rewriteLine(fmt::format("{:3.0f} %  {:.1f} s  best {}  bound {}  {}  (Ctrl-C stops)",
                            100 * progress.budgetUsed, progress.seconds,
                            costText(instance_, objective_, progress.best),
                            costText(instance_, objective_, progress.lowerBound),
                            counted(progress.iterations, "iteration")));
}

} // namespace tabuscope::cli
