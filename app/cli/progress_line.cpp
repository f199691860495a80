#include "app/cli/progress_line.h"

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

bool errorsGoToTerminal() {
    const char* const terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 &&
           (terminal == nullptr || std::string_view(terminal) != "dumb");
}

} // namespace

ProgressLine::ProgressLine() : isVisible_(errorsGoToTerminal()) {}

ProgressLine::~ProgressLine() {
    if (shownAt_) {
        rewriteLine("");
    }
}

void ProgressLine::show(double seconds, std::string_view text) {
    constexpr double secondsBetweenUpdates = 0.1;
    if (isVisible_ && seconds >= shownAt_.value_or(0) + secondsBetweenUpdates) {
        shownAt_ = seconds;
        rewriteLine(fmt::format("{}  (Ctrl-C stops)", text));
    }
}

} // namespace tabuscope::cli
