#pragma once

#include <string>

namespace tabuscope {

/// An xlsx file with the usual sheets, and a small shop as their example. Throws WriteError.
std::string templateWorkbook();

} // namespace tabuscope
