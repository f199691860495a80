#pragma once

#include "solver/model/schedule.h"

#include <string>

namespace tabuscope::cli {

/// Throws UsageError in a build without Qt.
std::vector<std::string_view> pictureEndings();

/// A feasible schedule's Gantt chart, as the bytes of the PNG, SVG or PDF file that `path` names.
/// Qt runs only during the call, and needs no display.
std::string ganttFile(const Instance& instance, const Schedule& schedule, Objective objective,
                      const std::string& path);

} // namespace tabuscope::cli
