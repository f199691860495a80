#include "solver/text/numbers.h"

#include "solver/model/limits.h"

#include <fmt/core.h>

#include <cmath>

namespace tabuscope {

std::optional<double> parseReal(std::string_view text) {
    const std::optional<double> real = parseStrictly<double>(text);
    return real && std::isfinite(*real) ? real : std::nullopt;
}

namespace {

std::optional<Decimal> shortDecimalNear(double real) {
    // Beyond this a double no longer holds all the places.
    constexpr double largest = 1e11;
    constexpr double noise = 1e-9;
    if (std::abs(real) >= largest) {
        return std::nullopt;
    }
    const auto rounded = Decimal::parse(fmt::format("{:.{}f}", real, limits::decimalPlaces));
    return std::abs(rounded->toDouble() - real) <= noise ? rounded : std::nullopt;
}

std::optional<Decimal> numberIn(const Field& field) {
    const std::string_view text = field.text;
    const std::size_t mark = field.decimalComma ? text.find_first_of(",.") : std::string_view::npos;
    if (mark == std::string_view::npos) {
        return parseNumber(text);
    }
    const bool mayGroupThousands =
        text.size() - mark == 4 && mark > 0 && !trimmed(text, "+-").starts_with('0');
    return mayGroupThousands ? std::nullopt : parseNumber(std::string(text).replace(mark, 1, "."));
}

} // namespace

std::optional<Decimal> parseNumber(std::string_view text) {
    const std::optional<Decimal> exact = Decimal::parse(text);
    if (exact && exact->places <= limits::decimalPlaces) {
        return exact;
    }
    const std::optional<double> real = parseReal(text);
    const std::optional<Decimal> near = real ? shortDecimalNear(*real) : std::nullopt;
    return near ? near : exact;
}

bool Field::isNumber() const {
    return numberIn(*this).has_value();
}

Decimal Field::number(std::string_view what) const {
    if (const std::optional<Decimal> value = numberIn(*this)) {
        return *value;
    }
    if (text.empty()) {
        fail(fmt::format("{} is missing", what));
    }
    if (decimalComma && Decimal::parse(text)) {
        fail(fmt::format("{} {} is ambiguous between semicolons; write no thousands separator, or "
                         "end a decimal with one more 0",
                         what, excerpt(text)));
    }
    if (parseReal(text)) {
        fail(fmt::format("{} {} has too many digits", what, excerpt(text)));
    }
    fail(fmt::format("{} must be a number, not {}{}", what, excerpt(text),
                     text.find(',') == std::string_view::npos
                         ? ""
                         : "; write decimals with a point, and no thousands separator"));
}

int Field::integer(std::string_view what, int lowest, int highest) const {
    const Decimal value = number(what);
    if (value.places > 0 || value.scaled < lowest || value.scaled > highest) {
        fail(fmt::format("{} must be a whole number from {} to {}, not {}", what, lowest, highest,
                         excerpt(text)));
    }
    return static_cast<int>(value.scaled);
}

std::int64_t Field::signedAmount(std::string_view what) const {
    const Decimal value = number(what);
    if (value.places > limits::decimalPlaces) {
        fail(fmt::format("{} {} has more than {} decimal places", what, excerpt(text),
                         limits::decimalPlaces));
    }
    const std::optional<std::int64_t> scaled = value.scaledTo(limits::decimalPlaces);
    if (!scaled) {
        fail(fmt::format("{} {} is too large; use a coarser unit", what, excerpt(text)));
    }
    return *scaled;
}

std::int64_t Field::amount(std::string_view what) const {
    const std::int64_t scaled = signedAmount(what);
    if (scaled < 0) {
        fail(fmt::format("{} {} is negative", what, excerpt(text)));
    }
    return scaled;
}

} // namespace tabuscope
