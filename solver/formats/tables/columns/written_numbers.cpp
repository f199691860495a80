#include "solver/formats/tables/columns/written_numbers.h"

#include "solver/formats/tables/sheets/dates.h"
#include "solver/text/folding.h"
#include "solver/text/moments.h"
#include "solver/text/numbers.h"
#include "solver/text/phrase.h"
#include "solver/text/text_file.h"

#include <charconv>
#include <cmath>

namespace tabuscope {
namespace {

constexpr std::string_view allDigits = "0123456789";

/// Whether the text is digits with `mark` after each group of three: "1,234,567".
bool isGrouped(std::string_view text, char mark) {
    const std::size_t first = text.find(mark);
    if (first == 0 || first > 3 || text.starts_with('0') || (text.size() - first) % 4 != 0) {
        return false;
    }
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool isMarkPlace = at >= first && (at - first) % 4 == 0;
        if (isMarkPlace ? text[at] != mark : text[at] < '0' || text[at] > '9') {
            return false;
        }
    }
    return true;
}

std::optional<double> realIn(std::string_view text) {
    return parseReal(text.substr(text.starts_with('+') ? 1 : 0));
}

/// At words such as "or".
std::vector<std::string_view> splitAtOr(std::string_view text) {
    std::vector<std::string_view> items;
    const char* begin = text.begin();
    for (const std::string_view word : splitAtAny(text, " ")) {
        if (word.begin() != begin && word.end() != text.end() && word.size() > 1 &&
            says(word, Term::Or)) {
            items.push_back(trimmed({begin, word.begin()}));
            begin = word.end();
        }
    }
    items.push_back(trimmed({begin, text.end()}));
    return items;
}

} // namespace

std::optional<std::string> withDecimalSign(std::string_view text, DecimalSign sign) {
    // Full-width digits begin with this byte.
    if (text.starts_with('\xef') && text.size() < 100 && normalised(text) != text) {
        return withDecimalSign(normalised(text), sign);
    }
    const bool isPoint = sign == DecimalSign::Point;
    const bool isNegative = text.starts_with('-') || text.starts_with("−");
    text.remove_prefix(!isNegative ? 0 : text.starts_with('-') ? 1 : std::string_view("−").size());
    const std::size_t at = std::min(text.find(isPoint ? '.' : ','), text.size());
    std::string plain(text.substr(0, at));
    for (const char mark : {isPoint ? ',' : '.', ' ', '\''}) {
        if (isGrouped(plain, mark)) {
            std::erase(plain, mark);
        }
    }
    if (plain.find('.') != std::string::npos) {
        return std::nullopt;
    }
    if (at < text.size()) {
        plain.append(".").append(text.substr(at + 1));
    }
    plain.insert(0, isNegative ? "-" : "");
    return realIn(plain) ? std::optional(plain) : std::nullopt;
}

bool looksLikeNumber(std::string_view text) {
    return withDecimalSign(text, DecimalSign::Point) || withDecimalSign(text, DecimalSign::Comma);
}

std::optional<int> parseCount(std::string_view text) {
    int count = 0;
    if (text.empty() || text.size() > 9 ||
        text.find_first_not_of(allDigits) != std::string_view::npos) {
        return std::nullopt;
    }
    std::from_chars(text.begin(), text.end(), count);
    return count;
}

std::optional<WrittenSpan> parseSpan(std::string_view text) {
    constexpr std::size_t longest = 40;
    if (text.empty() || text.size() > longest || text.find_first_of(allDigits) != 0) {
        return std::nullopt;
    }
    WrittenSpan span;
    while (!text.empty()) {
        const std::size_t split = std::min(text.find_first_not_of("0123456789.,"), text.size());
        const std::size_t end = std::min(text.find_first_of(allDigits, split), text.size());
        const auto byPoint = withDecimalSign(text.substr(0, split), DecimalSign::Point);
        const auto byComma = withDecimalSign(text.substr(0, split), DecimalSign::Comma);
        const std::string word = joinedWordsOf(text.substr(split, end - split));
        // "m" alone could be metres or months, and "1h30" leaves the minutes unnamed.
        span.unit =
            span.unit == "hours" && (word == "m" || word.empty()) ? "minutes" : unitCalled(word);
        if (span.unit.empty() || !(byPoint || byComma) ||
            (byPoint && byComma && byPoint != byComma)) {
            return std::nullopt;
        }
        span.seconds +=
            *realIn(byPoint ? *byPoint : *byComma) * static_cast<double>(*secondsInUnit(span.unit));
        text.remove_prefix(end);
    }
    return span;
}

bool saysNothing(std::string_view text) {
    return trimmed(text, "-[]{} ").empty() || text == "–" || text == "—" ||
           (text.find_first_of(allDigits) == std::string_view::npos && says(text, Term::None));
}

std::vector<std::string_view> itemsOf(std::string_view list) {
    const bool isInBrackets =
        list.size() > 2 && std::string_view("[{(").find(list.front()) != std::string_view::npos &&
        list.find_first_of("]})") == list.size() - 1;
    const std::string_view inner = isInBrackets ? list.substr(1, list.size() - 2) : list;
    // The strongest separator wins, so "A/1; B/2" has two items.
    for (const std::string_view separators : {";|\n", ",", "/", isInBrackets ? " " : ""}) {
        std::vector<std::string_view> items = splitAtAny(inner, separators);
        if (items.size() > 1) {
            for (std::string_view& item : items) {
                item = isInBrackets ? trimmed(item, "'\"") : item;
            }
            return items;
        }
    }
    return isInBrackets ? std::vector{trimmed(inner, "'\" ")} : splitAtOr(list);
}

std::optional<WrittenSpan> parseClockOrSpan(std::string_view text) {
    const std::optional<double> seconds = parseExactClock(text);
    return seconds            ? WrittenSpan{*seconds, "hours"}
           : parseCount(text) ? std::nullopt
                              : parseSpan(text);
}

} // namespace tabuscope
