#pragma once

#include "solver/model/decimal.h"
#include "solver/text/text_file.h"

#include <charconv>
#include <memory>

namespace tabuscope {

/// Nothing unless `std::from_chars` reads all of the text, and the number is in range.
template <typename Number>
std::optional<Number> parseStrictly(std::string_view text, auto... base) {
    Number number{};
    const char* const end = std::to_address(text.end());
    const auto [stop, error] = std::from_chars(std::to_address(text.begin()), end, number, base...);
    return error == std::errc{} && stop == end ? std::optional(number) : std::nullopt;
}

/// The same for a number that must be finite.
std::optional<double> parseReal(std::string_view text);

/// Like `Decimal::parse`, and also what floating-point programs write for a short decimal:
/// "1.5e+02", "2.2000000000000002".
std::optional<Decimal> parseNumber(std::string_view text);

/// A piece of a file that should hold a number. `what` names it in errors: "the duration".
struct Field {
    const TextFile* file = nullptr;
    /// Where in the file's text an error is reported.
    std::size_t offset = 0;
    std::string_view text;
    /// Fields are separated by semicolons, so "2,5" is a number, and "1.234" is ambiguous.
    bool decimalComma = false;

    bool isNumber() const;
    Decimal number(std::string_view what) const;
    int integer(std::string_view what, int lowest, int highest) const;
    /// The number times 10^`limits::decimalPlaces`; `Reading::add` takes the spare places off.
    std::int64_t signedAmount(std::string_view what) const;
    /// The same for a number that cannot be negative.
    std::int64_t amount(std::string_view what) const;

    [[noreturn]] void fail(std::string_view cause) const { file->failAt(offset, cause); }
};

} // namespace tabuscope
