#pragma once

#include "solver/model/instance.h"
#include "solver/search/progress.h"

namespace tabuscope::cli {

/// A line on standard error that is rewritten as a run goes on, and wiped at the end.
class ProgressLine {
public:
    ProgressLine(const Instance& instance, Objective objective)
        : instance_(instance), objective_(objective) {}
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    /// Null unless standard error is a terminal.
    Observer observer();

private:
    void show(const Progress& progress);

    const Instance& instance_;
    Objective objective_;
    std::optional<double> shownAt_;
};

} // namespace tabuscope::cli
