#pragma once

#include "solver/io/read.h"
#include "solver/io/text_file.h"

namespace tabuscope {

/// How well a file fits a format. Keywords decide; a tie in layout is for the user to settle.
enum class Fit {
    None,
    /// Its numbers are laid out as the format's are.
    Layout,
    /// It has the format's own words.
    Keywords
};

/// Collects what a format's reader finds in a file.
class Reading {
public:
    explicit Reading(const TextFile& file) : file_(file) {}

    const TextFile& file() const { return file_; }

    /// Takes data whose times and weights are `Field::amount`s. Without a name it gets the file's.
    void add(InstanceData data);
    /// Tells the user of an assumption, once.
    void note(std::string text);

    Input finish(std::string_view format) &&;

private:
    const TextFile& file_;
    std::vector<InstanceData> instances_;
    std::vector<std::string> notes_;
    std::size_t operations_ = 0;
    std::size_t machines_ = 0;
};

/// To add a format, define one in a file of its own and list it in read.cpp.
struct Format {
    std::string_view id;
    std::string_view title;
    /// Should also hold for a damaged file, so that `read` gets to say what is wrong with it.
    Fit (*recognises)(const TextFile&);
    void (*read)(Reading&);
};

extern const Format jobShopFormat;
extern const Format taillardFormat;
extern const Format orLibraryJobShopFormat;
extern const Format jspLibFormat;
extern const Format orLibraryTardinessFormat;
extern const Format orLibrarySingleTardinessFormat;
extern const Format jobRowsFormat;
extern const Format cicirelloFormat;

} // namespace tabuscope
