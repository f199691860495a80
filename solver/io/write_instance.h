#pragma once

#include "solver/model/instance.h"

#include <string>

namespace tabuscope {

/// The text of a benchmark file that reads back as this instance, but for the names of jobs and
/// machines: rows of `p w d` where there are due dates, else the standard job shop format. Throws
/// UsageError if neither can hold it.
std::string benchmarkText(const Instance& instance);

} // namespace tabuscope
