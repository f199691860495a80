#pragma once

#include <cmath>
#include <limits>
#include <numbers>

// The C library picks its log and exp by CPU, and their last bit may differ. A seeded search
// must not, so these use only exactly rounded operations. They are good to about 15 digits.
namespace tabuscope::portable {

/// Minus infinity for 0.
inline double log(double x) {
    if (x <= 0) {
        return -std::numeric_limits<double>::infinity();
    }
    int exponent = 0;
    double mantissa = std::frexp(x, &exponent);
    if (mantissa < std::numbers::sqrt2 / 2) {
        mantissa *= 2;
        --exponent;
    }
    const double ratio = (mantissa - 1) / (mantissa + 1);
    double series = 0;
    for (int odd = 19; odd >= 1; odd -= 2) {
        series = series * ratio * ratio + 1.0 / odd;
    }
    return 2 * ratio * series + exponent * std::numbers::ln2;
}

inline double exp(double x) {
    constexpr double range = 746;
    if (std::abs(x) > range) {
        return x < 0 ? 0 : std::numeric_limits<double>::infinity();
    }
    const double exponent = std::round(x / std::numbers::ln2);
    const double rest = x - exponent * std::numbers::ln2;
    double series = 1;
    for (int term = 13; term >= 1; --term) {
        series = 1 + series * rest * (1.0 / term);
    }
    return std::ldexp(series, static_cast<int>(exponent));
}

} // namespace tabuscope::portable
