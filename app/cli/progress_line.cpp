#include "app/cli/progress_line.h"

#include "solver/system/process.h"

#include <fmt/core.h>

#include <cstdio>

namespace tabuscope::cli {
namespace {

void rewriteLine(std::string_view text) {
    // A line that wraps could not be wiped.
    if (const int columns = terminalColumns().value_or(0); columns > 0) {
        text = text.substr(0, columns - 1);
    }
    std::fputs(fmt::format("\r{}\x1b[K", text).c_str(), stderr);
}

} // namespace

ProgressLine::ProgressLine() : isVisible_(terminalColumns().has_value()) {}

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
