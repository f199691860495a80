#include "solver/model/decimal.h"

#include <algorithm>

namespace tabuscope {
namespace {

constexpr int mostDigits = 18;

constexpr std::int64_t powerOfTen(int exponent) {
    std::int64_t power = 1;
    for (int i = 0; i < exponent; ++i) {
        power *= 10;
    }
    return power;
}

} // namespace

std::optional<Decimal> Decimal::parse(std::string_view text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    const std::size_t point = std::min(text.find('.'), text.size());
    const std::string_view whole = text.substr(0, point);
    std::string_view fraction = text.substr(std::min(point + 1, text.size()));
    if (whole.empty() && fraction.empty()) {
        return std::nullopt;
    }
    while (fraction.ends_with('0')) {
        fraction.remove_suffix(1);
    }
    if (fraction.size() > mostDigits) {
        return std::nullopt;
    }
    std::int64_t scaled = 0;
    for (const std::string_view digits : {whole, fraction}) {
        for (const char digit : digits) {
            if (digit < '0' || digit > '9' || scaled >= powerOfTen(mostDigits - 1)) {
                return std::nullopt;
            }
            scaled = scaled * 10 + (digit - '0');
        }
    }
    return Decimal{negative ? -scaled : scaled, static_cast<int>(fraction.size())};
}

std::optional<std::int64_t> Decimal::scaledTo(int newPlaces) const {
    if (newPlaces < places) {
        const std::int64_t divisor = powerOfTen(places - newPlaces);
        return scaled / divisor - (scaled % divisor < 0 ? 1 : 0);
    }
    std::int64_t product = 0;
    if (__builtin_mul_overflow(scaled, powerOfTen(newPlaces - places), &product)) {
        return std::nullopt;
    }
    return product;
}

std::string Decimal::toString() const {
    std::string text = std::to_string(scaled);
    if (places == 0) {
        return text;
    }
    const int sign = scaled < 0 ? 1 : 0;
    const int digits = static_cast<int>(text.size()) - sign;
    text.insert(sign, std::max(0, places + 1 - digits), '0');
    text.insert(text.size() - places, 1, '.');
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) {
        text.pop_back();
    }
    return text;
}

double Decimal::toDouble() const {
    return static_cast<double>(scaled) / static_cast<double>(powerOfTen(places));
}

} // namespace tabuscope
