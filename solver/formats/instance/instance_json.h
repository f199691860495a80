#pragma once

#include "solver/formats/common/format.h"

namespace tabuscope {

/// Our own JSON, which holds any instance.
extern const Format instanceFormat;

inline constexpr std::string_view instanceFormatName = "tabuscope-instance";
inline constexpr int instanceFormatVersion = 1;

std::string instanceJson(const Instance& instance);

} // namespace tabuscope
