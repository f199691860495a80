#pragma once

#include <optional>
#include <string_view>

namespace tabuscope::cli {

/// A line on standard error that is rewritten as work goes on, and wiped at the end.
class ProgressLine {
public:
    ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    /// Whether standard error is a terminal; if not, nothing is shown.
    bool isVisible() const { return isVisible_; }
    /// `seconds` is how long the work has taken. The line changes ten times a second at most.
    void show(double seconds, std::string_view text);

private:
    bool isVisible_;
    std::optional<double> shownAt_;
};

} // namespace tabuscope::cli
