#pragma once

#include "solver/model/decimal.h"

#include <array>
#include <charconv>
#include <concepts>
#include <functional>
#include <variant>
#include <vector>

namespace tabuscope {

/// Writes JSON in order. Unlike a library's document, it keeps decimals exact.
class JsonWriter {
public:
    enum class Layout { Indented, OneLine };

    JsonWriter& beginObject(Layout layout = Layout::Indented) { return begin('{', '}', layout); }
    JsonWriter& beginArray(Layout layout = Layout::Indented) { return begin('[', ']', layout); }
    /// Closes the innermost object or array.
    JsonWriter& end();

    /// Names the next value.
    JsonWriter& key(std::string_view name);

    JsonWriter& value(std::string_view text);
    JsonWriter& value(const std::string& text) { return value(std::string_view(text)); }
    JsonWriter& value(const char* text) { return value(std::string_view(text)); }
    JsonWriter& value(bool flag) { return literal(flag ? "true" : "false"); }
    JsonWriter& value(std::integral auto number) {
        std::array<char, 24> digits;
        return literal({digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr});
    }
    JsonWriter& value(double number);
    JsonWriter& value(float number);
    JsonWriter& value(Decimal number) { return literal(number.toString()); }
    template <typename... Alternatives>
    JsonWriter& value(const std::variant<Alternatives...>& held) {
        std::visit([&](const auto& alternative) { value(alternative); }, held);
        return *this;
    }
    /// Nothing is `null`.
    template <typename Value>
    JsonWriter& value(const std::optional<Value>& held) {
        return held ? value(*held) : literal("null");
    }

    template <typename Value>
    JsonWriter& member(std::string_view name, const Value& held) {
        return key(name).value(held);
    }

    /// A member that lists this part of each item, on one line.
    template <typename Items, typename Part = std::identity>
    JsonWriter& list(std::string_view name, const Items& items, Part part = {}) {
        key(name).beginArray(Layout::OneLine);
        for (const auto& item : items) {
            value(std::invoke(part, item));
        }
        return end();
    }

    /// A value that is JSON already.
    JsonWriter& literal(std::string_view text);

    /// With a final newline.
    std::string text() const { return text_ + '\n'; }

private:
    struct Container {
        char closer;
        Layout layout;
        bool empty = true;
    };

    JsonWriter& begin(char opener, char closer, Layout layout);
    void breakLine();

    std::string text_;
    std::vector<Container> open_;
    bool afterKey_ = false;
};

inline constexpr auto oneLine = JsonWriter::Layout::OneLine;

} // namespace tabuscope
