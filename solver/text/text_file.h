#pragma once

#include "solver/text/decode_text.h"

#include <cstdint>
#include <span>
#include <vector>

namespace tabuscope {

/// A file's decoded text, and the one place where errors get their file and line.
class TextFile {
public:
    /// Throws InputError if the bytes are too many, blank or not text.
    TextFile(std::string_view bytes, std::string_view fileName, const std::string& encoding = {});

    std::string_view text() const { return decoded_.text; }
    /// Enough of the beginning to recognise a format by.
    std::string_view head() const { return text().substr(0, std::size_t{1} << 16); }
    const std::string& name() const { return name_; }
    const std::string& guessedEncoding() const { return decoded_.guessedEncoding; }
    /// The file's name without folders and extension.
    std::string stem() const;

    /// Throws InputError.
    [[noreturn]] void fail(std::string_view cause) const;
    /// The same, naming the line that holds this offset into the text.
    [[noreturn]] void failAt(std::size_t offset, std::string_view cause) const;

private:
    std::string name_;
    DecodedText decoded_;
};

std::string_view trimmed(std::string_view text, std::string_view padding = " \t\n");

/// What stands between any of these characters, trimmed and without the empty pieces.
std::vector<std::string_view> splitAtAny(std::string_view text, std::string_view separators);

/// Only ASCII letters change.
std::string lowerCase(std::string_view text);

/// With spaces for control characters, which could steer a terminal.
std::string printable(std::string_view text);

/// For a message: printable, in quotes and cut short.
std::string excerpt(std::string_view text);
/// The same for several: "'a', 'b' and 30 more".
std::string excerpts(std::span<const std::string> texts);

/// "1 move", "12000 moves".
std::string plainCount(std::int64_t count, std::string_view thing);

} // namespace tabuscope
