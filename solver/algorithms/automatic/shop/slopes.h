#pragma once

#include "solver/model/instance.h"

namespace tabuscope {

/// Palmer's slope index, widened to job shops. For each job: how much of its work lies on machines
/// that tend to come early in a route, against those that come late. Good schedules begin with the
/// jobs of low slope. The root mean square is 1.
///
/// Empty unless there are many jobs, and they mostly flow one way.
std::vector<double> slopesOf(const Instance& instance);

} // namespace tabuscope
