#pragma once

#include "solver/model/limits.h"
#include "solver/search/trace.h"
#include "solver/text/json_reader.h"
#include "solver/text/numbers.h"

#include <cmath>

namespace tabuscope {

/// The endings of the three keys under which a curve of floats is stored.
inline constexpr std::array storedExtent{std::pair("", &Extent<float>::last),
                                         std::pair("_lowest", &Extent<float>::lowest),
                                         std::pair("_highest", &Extent<float>::highest)};

/// Reads an object of a project file. Every number is checked, as the file may be damaged.
class StoredFields {
public:
    explicit StoredFields(const JsonObject& object) : object_(object) {}

    [[noreturn]] void fail(std::string_view cause) const {
        object_.file->failAt(object_.offset, "the project is damaged: " + std::string(cause));
    }

    std::string text(std::string_view key) const { return std::string(object_.at(key).text); }
    std::optional<std::string> optionalText(std::string_view key) const {
        return object_.find(key) ? std::optional(text(key)) : std::nullopt;
    }

    /// From `lowest` on.
    template <typename Number>
    Number number(std::string_view key, Number lowest = 0) const {
        return parse<Number>(object_.at(key).text, key, lowest);
    }
    template <typename Number>
    std::optional<Number> optionalNumber(std::string_view key, Number lowest = 0) const {
        return object_.find(key) ? std::optional(number<Number>(key, lowest)) : std::nullopt;
    }

    /// A list that is missing is empty.
    template <typename Number>
    std::vector<Number> numbers(std::string_view key, Number lowest = 0) const {
        std::vector<Number> list;
        object_.forEachIn(
            key, [&](std::string_view item) { list.push_back(parse<Number>(item, key, lowest)); });
        return list;
    }
    std::vector<std::string> texts(std::string_view key) const {
        std::vector<std::string> list;
        object_.forEachIn(key, [&](std::string_view item) { list.emplace_back(item); });
        return list;
    }

    /// Puts the list's numbers into the records, of which there must be as many.
    template <typename Record, typename Part>
    void fill(std::vector<Record>& records, std::string_view key, Part part) const {
        using Number = std::remove_reference_t<std::invoke_result_t<Part, Record&>>;
        const std::vector<Number> list = numbers<Number>(key);
        if (list.size() != records.size()) {
            fail("\"" + std::string(key) + "\" has the wrong length");
        }
        for (std::size_t index = 0; index < list.size(); ++index) {
            std::invoke(part, records[index]) = list[index];
        }
    }

private:
    template <typename Number>
    Number parse(std::string_view text, std::string_view key, Number lowest) const {
        const std::optional<Number> number = parseStrictly<Number>(text);
        if (!number || !(*number >= lowest) ||
            (std::is_signed_v<Number> &&
             static_cast<double>(*number) > static_cast<double>(limits::magnitude))) {
            fail("\"" + std::string(key) + "\" cannot be " + excerpt(text));
        }
        return *number;
    }

    const JsonObject& object_;
};

} // namespace tabuscope
