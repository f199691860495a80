#include "solver/search/parameters.h"

#include "solver/model/errors.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace tabuscope {
namespace {

std::optional<ParameterValue> parseFlag(std::string_view text) {
    if (text == "true" || text == "on" || text == "yes" || text == "1") {
        return true;
    }
    if (text == "false" || text == "off" || text == "no" || text == "0") {
        return false;
    }
    return std::nullopt;
}

template <typename Number>
std::optional<ParameterValue> parseInRange(const Parameter& parameter, std::string_view text) {
    Number number{};
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const auto real = static_cast<double>(number);
    if (error == std::errc{} && stop == text.data() + text.size() && real >= parameter.minimum &&
        real <= parameter.maximum) {
        return number;
    }
    return std::nullopt;
}

[[noreturn]] void failOnUnknown(std::span<const Parameter> parameters, std::string_view name) {
    std::vector<std::string_view> names;
    for (const Parameter& parameter : parameters) {
        names.emplace_back(parameter.name);
    }
    throw UsageError(fmt::format("there is no parameter '{}'; {}", name,
                                 names.empty()
                                     ? "this algorithm has none"
                                     : fmt::format("choose from {}", fmt::join(names, ", "))));
}

} // namespace

ParameterValue Parameter::parse(std::string_view text) const {
    std::optional<ParameterValue> value;
    if (std::holds_alternative<bool>(defaultValue)) {
        value = parseFlag(text);
    } else if (std::holds_alternative<std::int64_t>(defaultValue)) {
        value = parseInRange<std::int64_t>(*this, text);
    } else if (std::holds_alternative<double>(defaultValue)) {
        value = parseInRange<double>(*this, text);
    } else if (std::ranges::find(choices, text) != choices.end()) {
        value = std::string(text);
    }
    if (!value) {
        throw UsageError(
            fmt::format("parameter {} must be {}, not '{}'", name, allowedValues(), text));
    }
    return *value;
}

std::string Parameter::allowedValues() const {
    if (std::holds_alternative<bool>(defaultValue)) {
        return "true or false";
    }
    if (std::holds_alternative<std::string>(defaultValue)) {
        return fmt::format("one of {}", fmt::join(choices, ", "));
    }
    return fmt::format("a {}number from {} to {}",
                       std::holds_alternative<double>(defaultValue) ? "" : "whole ", minimum,
                       maximum);
}

std::string toString(const ParameterValue& value) {
    return std::visit([](const auto& held) { return fmt::format("{}", held); }, value);
}

Parameter presetParameter() {
    return {.name = "preset",
            .title = "Preset",
            .help = "'paper' turns off everything that we added to the paper's algorithm.",
            .defaultValue = "default",
            .choices = {"default", "paper"}};
}

ParameterValues::ParameterValues(std::span<const Parameter> parameters,
                                 const ParameterTexts& given) {
    const auto preset = given.find("preset");
    const bool asInPaper = preset != given.end() && preset->second == "paper";
    for (const Parameter& parameter : parameters) {
        values_[parameter.name] =
            asInPaper && parameter.paperValue ? *parameter.paperValue : parameter.defaultValue;
    }
    for (const auto& [name, text] : given) {
        const auto parameter = std::ranges::find(parameters, name, &Parameter::name);
        if (parameter == parameters.end()) {
            failOnUnknown(parameters, name);
        }
        values_[name] = parameter->parse(text);
    }
}

const ParameterValue& ParameterValues::at(std::string_view name) const {
    const auto found = values_.find(name);
    if (found == values_.end()) {
        throw std::out_of_range(fmt::format("no parameter {}", name));
    }
    return found->second;
}

ParameterTexts changedParameters(std::span<const Parameter> parameters,
                                 const ParameterValues& values) {
    ParameterTexts changed;
    if (values.all().contains("preset") && values.choice("preset") != "default") {
        changed["preset"] = values.choice("preset");
    }
    const ParameterValues usual(parameters, changed);
    for (const auto& [name, value] : values.all()) {
        if (value != usual.at(name)) {
            changed[name] = toString(value);
        }
    }
    return changed;
}

} // namespace tabuscope
