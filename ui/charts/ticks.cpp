#include "ui/charts/ticks.h"

#include "ui/charts/chart_text.h"

#include <cmath>

namespace tabuscope::ui {
namespace {

double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * power >= least) {
            return multiple * power;
        }
    }
    return 10 * power;
}

/// With as many decimals as tell it from a number one step away.
QString tickNumber(double value, double step) {
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    return QString::number(value, 'f', decimals);
}

QString tickLabel(double value, double step, double greatest, const TickFormat& format) {
    if (value == 0) {
        return QStringLiteral("0");
    }
    if (format.abbreviated && greatest >= 1e6 && step >= 1e5) {
        return Charts::tr("%1 M").arg(tickNumber(value / 1e6, step / 1e6));
    }
    if (format.abbreviated && step >= 1e3) {
        return Charts::tr("%1 k").arg(tickNumber(value / 1e3, step / 1e3));
    }
    const double unit = std::pow(10, format.places);
    return tickNumber(value / unit, step / unit);
}

} // namespace

Ticks linearTicks(const Range& range, double steps, const TickFormat& format) {
    if (range.length() <= 0) {
        return {};
    }
    const double step =
        roundStep(std::max(range.length() / std::max(steps, 1.0), format.whole ? 1.0 : 0.0));
    const double first = std::ceil(range.from / step);
    Ticks ticks;
    for (int index = 0; index <= steps + 1 && (first + index) * step <= range.to; ++index) {
        const double value = (first + index) * step;
        ticks.push_back({value, tickLabel(value, step, range.to, format)});
    }
    return ticks;
}

Ticks logarithmicTicks(const Range& range, double steps, const TickFormat& format) {
    const int first = static_cast<int>(std::ceil(std::log10(range.from)));
    const int last = static_cast<int>(std::floor(std::log10(range.to)));
    if (last <= first) {
        return linearTicks(range, steps / 2, format);
    }
    const int stride = static_cast<int>(std::ceil((last - first) / std::max(steps, 1.0)));
    Ticks ticks;
    for (int exponent = first; exponent <= last; exponent += stride) {
        const double value = std::pow(10, exponent);
        ticks.push_back({value, tickLabel(value, value, value, format)});
    }
    return ticks;
}

} // namespace tabuscope::ui
