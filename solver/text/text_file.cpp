#include "solver/text/text_file.h"

#include "solver/model/errors.h"
#include "solver/model/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

namespace tabuscope {

TextFile::TextFile(std::string_view bytes, std::string_view fileName, const std::string& encoding)
    : name_(asUtf8(fileName)) {
    if (bytes.size() > limits::inputBytes) {
        fail(fmt::format("it is larger than the limit of {} MB", limits::inputBytes >> 20));
    }
    try {
        decoded_ = decodeText(bytes, encoding);
    } catch (const InputError& error) {
        fail(error.what());
    }
    if (trimmed(text()).empty()) {
        fail("it is empty");
    }
}

std::string TextFile::stem() const {
    return std::filesystem::path(name_).stem().string();
}

void TextFile::fail(std::string_view cause) const {
    throw InputError(fmt::format("{}: {}", name_, cause));
}

void TextFile::failAt(std::size_t offset, std::string_view cause) const {
    const auto line = std::ranges::count(text().substr(0, offset), '\n') + 1;
    throw InputError(fmt::format("{}, line {}: {}", name_, line, cause));
}

std::string_view trimmed(std::string_view text, std::string_view padding) {
    text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
    return text.substr(0, text.find_last_not_of(padding) + 1);
}

std::vector<std::string_view> splitAtAny(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> pieces;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, begin), text.size());
        if (const std::string_view piece = trimmed(text.substr(begin, end - begin));
            !piece.empty()) {
            pieces.push_back(piece);
        }
        begin = end + 1;
    }
    return pieces;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

std::string printable(std::string_view text) {
    std::string shown(text);
    std::ranges::replace_if(shown, [](unsigned char byte) { return byte < ' '; }, ' ');
    return shown;
}

std::string excerpt(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 40);
    // Never cut inside a character.
    while (length > 0 && length < text.size() && (text[length] & 0xc0) == 0x80) {
        --length;
    }
    return fmt::format("'{}{}'", printable(text.substr(0, length)),
                       length < text.size() ? "..." : "");
}

std::string excerpts(std::span<const std::string> texts) {
    constexpr std::size_t mostListed = 30;
    std::string list;
    for (const std::string& text : texts.first(std::min(texts.size(), mostListed))) {
        list += (list.empty() ? "" : ", ") + excerpt(text);
    }
    return texts.size() > mostListed
               ? fmt::format("{} and {} more", list, texts.size() - mostListed)
               : list;
}

std::string plainCount(std::int64_t count, std::string_view thing) {
    return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

} // namespace tabuscope
