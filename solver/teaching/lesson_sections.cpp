#include "solver/teaching/lesson_sections.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace tabuscope {
namespace {

/// Nothing unless the line is `[name] title`, which a link in Markdown is not.
std::optional<LessonSection> sectionBegunBy(const TextFile& file, std::string_view line) {
    const std::size_t close = line.find(']');
    if (!line.starts_with('[') || close == std::string_view::npos ||
        line.substr(close + 1).starts_with('(')) {
        return std::nullopt;
    }
    const std::string name = lowerCase(trimmed(line.substr(1, close - 1)));
    if (name != "instance" && name != "page" && name != "task") {
        failAt(file, line,
               fmt::format("a section is [instance], [page] or [task], not {}",
                           excerpt(line.substr(0, close + 1))));
    }
    const std::string_view end = line.substr(line.size());
    const std::string_view title = trimmed(line.substr(close + 1));
    return LessonSection{name, title.empty() ? end : title, {}, end};
}

/// A key is one word, which a sentence with a colon in it is not.
bool isSetting(std::string_view line) {
    const std::size_t colon = line.find(':');
    return colon != std::string_view::npos && colon > 0 &&
           std::ranges::all_of(lowerCase(trimmed(line.substr(0, colon))),
                               [](char c) { return (c >= 'a' && c <= 'z') || c == '-'; });
}

void addSetting(const TextFile& file, LessonSection& section, std::string_view line) {
    std::string_view value = line;
    const std::string key = lowerCase(takeUntil(value, ":"));
    if (std::ranges::count(section.settings, key, &LessonSection::Setting::key) > 0) {
        failAt(file, line, fmt::format("{} is given twice", excerpt(key)));
    }
    if (value.empty()) {
        failAt(file, line, fmt::format("{} has no value", excerpt(key)));
    }
    section.settings.push_back({key, value});
}

} // namespace

std::vector<LessonSection> sectionsOf(const TextFile& file) {
    std::string_view rest = trimmed(file.text());
    std::vector<LessonSection> sections{{"", rest.substr(0, 0), {}, rest.substr(0, 0)}};
    bool takesSettings = true;
    while (!rest.empty()) {
        const std::size_t length = std::min(rest.find('\n'), rest.size());
        const std::string_view line = trimmed(rest.substr(0, length));
        rest.remove_prefix(std::min(length + 1, rest.size()));
        LessonSection& section = sections.back();
        if (std::optional<LessonSection> next = sectionBegunBy(file, line)) {
            takesSettings = next->name == "page";
            sections.push_back(std::move(*next));
        } else if (line.empty()) {
            takesSettings &= section.name.empty();
        } else if (takesSettings && isSetting(line)) {
            addSetting(file, section, line);
        } else {
            takesSettings = false;
            section.text = {section.text.empty() ? line.begin() : section.text.begin(), line.end()};
        }
    }
    return sections;
}

void failAt(const TextFile& file, std::string_view part, std::string_view cause) {
    file.failAt(part.data() - file.text().data(), cause);
}

std::string_view takeUntil(std::string_view& rest, std::string_view separators) {
    const std::size_t length = std::min(rest.find_first_of(separators), rest.size());
    const std::string_view taken = trimmed(rest.substr(0, length));
    rest = trimmed(rest.substr(std::min(length + 1, rest.size())));
    return taken;
}

} // namespace tabuscope
