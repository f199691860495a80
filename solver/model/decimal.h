#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace tabuscope {

/// The exact number `scaled` / 10^`places`.
struct Decimal {
    std::int64_t scaled = 0;
    int places = 0;

    /// Reads "12", "-0.5" or "3.250", with as few places as are needed. Nothing for other text,
    /// and for more than 18 digits.
    static std::optional<Decimal> parse(std::string_view text);

    /// The number times 10^`newPlaces`, rounded down. Nothing if that overflows.
    std::optional<std::int64_t> scaledTo(int newPlaces) const;

    /// Without trailing zeros: "12.75", "3".
    std::string toString() const;
    double toDouble() const;

    bool operator==(const Decimal&) const = default;
};

} // namespace tabuscope
