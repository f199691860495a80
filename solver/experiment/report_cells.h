#pragma once

#include "solver/experiment/report_table.h"

#include <fmt/core.h>

#include <cmath>

/// How each kind of figure is written in a report.
namespace tabuscope {

inline ReportCell countCell(std::integral auto count) {
    return {std::to_string(count), static_cast<double>(count)};
}

inline ReportCell fixedCell(std::optional<double> number, int places) {
    return number ? ReportCell{fmt::format("{:.{}f}", *number, places), number} : ReportCell{};
}

/// Without trailing zeros.
inline ReportCell valueCell(double value) {
    constexpr double scale = 1e8;
    return {fmt::format("{:.15g}", std::round(value * scale) / scale), value};
}

/// With three digits or so, down to microseconds.
inline ReportCell secondsCell(double seconds) {
    return fixedCell(seconds, seconds >= 1 ? 2 : seconds >= 0.01 ? 3 : seconds >= 0.001 ? 4 : 6);
}

inline ReportCell chanceCell(double p) {
    return p < 0.0001 ? ReportCell{"<0.0001", p} : fixedCell(p, 4);
}

} // namespace tabuscope
