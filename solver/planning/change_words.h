#pragma once

#include "solver/planning/plan_changes.h"

namespace tabuscope {

class JsonWriter;

/// "Late orders fall from 3 to 1. 2 orders are done later, and 5 earlier. 31 operations move."
std::string summaryOf(const PlanChanges& changes, const Instance& instance,
                      const Schedule& schedule);

/// "3 h later", "20 min earlier".
std::string delayText(const Units& units, Time delay);
/// "on time", "3 h late", or nothing if the job has no due date. `completion` is in `units`.
std::string latenessText(const Instance& instance, JobId job, const Units& units, Time completion);
/// "WO-7: 3 h later, done Tue 5 Jan 14:00, on time".
std::string shiftText(const PlanChanges& changes, const Instance& instance,
                      const PlanChanges::Shift& shift);

/// As members of the object that is open.
void writeChanges(JsonWriter& json, const PlanChanges& changes, const Instance& instance,
                  const Schedule& schedule);

} // namespace tabuscope
