#pragma once

#include "solver/formats/common/input.h"
#include "solver/text/text_file.h"

namespace tabuscope {

/// How well a file fits a format. The best fit decides; a tie is for the user to settle.
enum class Fit {
    None,
    /// Its numbers are laid out as the format's are.
    Layout,
    /// All of it is, and every count in it is right.
    Counts,
    /// It has the format's own words.
    Keywords
};

/// Collects what a format's reader finds in a file.
class Reading {
public:
    Reading(const TextFile& file, const ReadOptions& options) : file_(file), options_(options) {}

    const TextFile& file() const { return file_; }
    /// Whether the user has chosen the format.
    bool isFormatNamed() const { return !options_.format.empty(); }
    /// The file of the same name with this ending, if there is one.
    std::optional<TextFile> sibling(std::string_view ending) const;

    /// Takes data whose times and weights are `Field::amount`s. Without a name it gets the file's.
    void add(InstanceData data);
    /// For a format that can give weights without due dates.
    void add(InstanceData data, bool weightsAreAmounts);
    /// Takes an instance that is complete.
    void addWhole(Instance instance) { whole_ = std::move(instance); }
    /// For what needs the finished input.
    void afterwards(std::function<void(Input&)> work) { afterwards_ = std::move(work); }
    /// Tells the user of an assumption, once.
    void note(std::string text);
    /// The same for one that stays with the instances and their results.
    void caveat(const std::string& text);

    Input finish(std::string_view format) &&;

private:
    const TextFile& file_;
    const ReadOptions& options_;
    std::vector<InstanceData> instances_;
    std::optional<Instance> whole_;
    std::function<void(Input&)> afterwards_;
    std::vector<std::string> notes_;
    std::vector<std::string> caveats_;
    std::size_t operations_ = 0;
    std::size_t machines_ = 0;
};

/// To add a format, define one in a file of its own and list it in formats/read.cpp.
struct Format {
    std::string_view id;
    std::string_view title;
    /// Should also hold for a damaged file, so that `read` gets to say what is wrong with it.
    Fit (*recognises)(const TextFile&);
    void (*read)(Reading&);
};

} // namespace tabuscope
