#pragma once

#include "solver/planning/time_account.h"

namespace tabuscope {

class JsonWriter;

/// "3 of 25 orders are late", or without due dates, "All 25 orders are done by Fri 8 Jan 12:00".
std::string verdictOn(const Instance& instance, const Schedule& schedule);
/// With due dates: the latest order, if one is late, and when all are done. Else nothing.
std::vector<std::string> detailsOn(const Instance& instance, const Schedule& schedule);

/// Why a job is done when it is, in plain sentences: first its dates and the totals, then a
/// paragraph for each step that had to wait.
std::vector<std::string> paragraphsOf(const TimeAccount& account, const Instance& instance,
                                      const Schedule& schedule);

void writeAccount(JsonWriter& json, const TimeAccount& account, const Instance& instance,
                  const Schedule& schedule);

} // namespace tabuscope
