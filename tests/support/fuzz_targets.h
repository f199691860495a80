#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tabuscope::test {

/// One for each parser: the formats' ids, "any", "xlsx", "ods", "schedule" and "lesson".
std::vector<std::string> fuzzTargets();

/// Gives the bytes to that parser, and says whether it took them. It may refuse them with an
/// `Error`; anything else that it throws is a fault, and is passed on.
bool feed(std::string_view target, std::string_view bytes);

} // namespace tabuscope::test
