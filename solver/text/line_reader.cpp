#include "solver/text/line_reader.h"

#include "solver/model/limits.h"

#include <fmt/core.h>

#include <algorithm>

namespace tabuscope {
namespace {

bool isBlank(char character) {
    return character == ' ' || character == '\t';
}

/// To take a spreadsheet's error for a comment would drop a job unnoticed.
std::string_view withoutComment(std::string_view line) {
    const std::size_t mark = line.find('#');
    return mark == std::string_view::npos || beginsWithSpreadsheetError(line.substr(mark))
               ? line
               : line.substr(0, mark);
}

} // namespace

bool beginsWithSpreadsheetError(std::string_view text) {
    const std::string_view cell = text.substr(0, text.find_first_of(" \t,;\""));
    const bool isShouted =
        cell.size() > 3 && (cell.ends_with('!') || cell.ends_with('?')) &&
        std::ranges::none_of(cell, [](char letter) { return letter >= 'a' && letter <= 'z'; });
    return isShouted || cell == "#NV" || cell == "#Н/Д" || cell == "#YOK" ||
           (cell.size() == 4 && cell.starts_with("#N/"));
}

LineReader::LineReader(const TextFile& file) : file_(&file), rest_(file.text()) {
    advance();
    // Excel's hint at the separator.
    if (line_ == "sep=") {
        advance();
    }
}

void LineReader::advance() {
    fields_.clear();
    line_ = {};
    while (line_.empty() && !rest_.empty()) {
        const std::string_view whole = rest_.substr(0, rest_.find('\n'));
        rest_.remove_prefix(std::min(whole.size() + 1, rest_.size()));
        // A spreadsheet pads short rows with empty cells, and may quote every cell.
        line_ = trimmed(withoutComment(whole), " \t,;\"");
    }
    if (!line_.empty()) {
        offset_ = line_.data() - file_->text().data();
        split();
    }
}

void LineReader::skipTitles() {
    constexpr int mostTitles = 8;
    for (int skipped = 0; skipped < mostTitles && !atEnd() && !holdsNumbers(); ++skipped) {
        advance();
    }
}

bool LineReader::holdsNumbers() const {
    int numbers = 0;
    for (int index = 0; index < size(); ++index) {
        numbers += (*this)[index].isNumber() ? 1 : 0;
    }
    const bool allBeginWithDigit = std::ranges::all_of(fields_, [](std::string_view field) {
        return !field.empty() && field.front() >= '0' && field.front() <= '9';
    });
    return 2 * numbers > size() || (size() > 1 && allBeginWithDigit);
}

void LineReader::expectFields(int count, std::string_view what) const {
    if (atEnd()) {
        fail(fmt::format("the file ends here, before {}", what));
    }
    if (size() != count) {
        fail(fmt::format("expected {} ({}), but found {}", what, plainCount(count, "number"),
                         excerpt(line_)));
    }
}

void LineReader::expectEnd(std::string_view what) const {
    if (!atEnd()) {
        fail(fmt::format("{} follows after {}", excerpt(line_), what));
    }
}

void LineReader::split() {
    for (const char separator : {';', ','}) {
        if (line_.find(separator) == std::string_view::npos) {
            continue;
        }
        splitAt(separator);
        // In "2,5 1 10" it is the blanks that separate.
        const bool joinsNumbers = std::ranges::any_of(fields_, [](std::string_view field) {
            return field.find_first_of(" \t") != std::string_view::npos &&
                   field.find_first_not_of("0123456789.- \t") == std::string_view::npos;
        });
        if (!joinsNumbers) {
            return;
        }
        fields_.clear();
    }
    splitAtBlanks();
}

void LineReader::splitAtBlanks() {
    separator_ = ' ';
    const auto* begin = line_.begin();
    while (begin != line_.end()) {
        const auto* const end = std::find_if(begin, line_.end(), isBlank);
        addField({begin, end});
        begin = std::find_if_not(end, line_.end(), isBlank);
    }
}

void LineReader::splitAt(char separator) {
    separator_ = separator;
    for (std::size_t begin = 0; begin <= line_.size();) {
        const std::size_t end = std::min(line_.find(separator, begin), line_.size());
        addField(trimmed(line_.substr(begin, end - begin)));
        begin = end + 1;
    }
}

void LineReader::addField(std::string_view text) {
    constexpr int mostFields = 3 * limits::operations;
    if (size() == mostFields) {
        fail(
            fmt::format("the line is too long for the limit of {} operations", limits::operations));
    }
    fields_.push_back(text.starts_with('"') || text.ends_with('"') ? trimmed(text, "\" ") : text);
}

} // namespace tabuscope
