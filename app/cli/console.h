#pragma once

#include "solver/model/measures.h"

#include <string>
#include <string_view>

namespace tabuscope::cli {

/// To standard output. Throws WriteError if it cannot be written.
void print(std::string_view text);

/// To standard error.
void printNote(std::string_view note);
void printError(std::string_view message);

/// A line with its label in a column of fixed width.
std::string row(std::string_view label, std::string_view text);

/// A row for each measure that means something on this instance.
std::string measureRows(const Instance& instance, const Measures& measures);

/// "1 job", "12,000 jobs".
std::string counted(std::int64_t count, std::string_view thing);

/// "job shop, 15 jobs, 15 machines, 225 operations".
std::string describeSize(const Instance& instance);

std::string costText(const Instance& instance, Objective objective, Cost cost);

} // namespace tabuscope::cli
