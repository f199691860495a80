#pragma once

#include "solver/model/instance.h"
#include "solver/tables/table_options.h"

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace tabuscope {

struct Project;
class Sheet;

struct ReadOptions {
    /// A format's id; empty to recognise the format by the content.
    std::string format{};
    /// Of text, by one of iconv's names; empty to find it out.
    std::string encoding{};
    /// With any of these two, the input is read as a table.
    TableOptions table{};
    /// The path of a further table, of setup times.
    std::string setups{};
    /// Gives the bytes of the file of the same name with this ending, if there is one. `readInput`
    /// fills it in.
    std::function<std::optional<std::string>(std::string_view ending)> sibling{};
};

/// What a file or a sample holds.
struct Input {
    /// The format's id, or "sample".
    std::string format;
    /// At least one.
    std::vector<Instance> instances;
    /// What the reader assumed, for the user to see.
    std::vector<std::string> notes;
    /// For a project, and for other files with schedules.
    std::shared_ptr<const Project> project{};
    /// For a table.
    std::shared_ptr<const std::vector<Sheet>> sheets{};
};

struct FormatName {
    std::string id;
    std::string title;
};

/// The formats that can be read.
std::vector<FormatName> formatNames();

/// Reads a file, `-` for standard input, or `sample:NAME`. Throws InputError, which names the
/// file, the line and the cause, and UsageError for an unknown format.
Input readInput(const std::string& source, const ReadOptions& options = {});

/// The same for a file's bytes. `fileName` names the instance and appears in errors.
Input parseInput(std::string_view bytes, const std::string& fileName,
                 const ReadOptions& options = {});

/// The instance with this name or number (from 1); with an empty `choice`, the only one. Throws
/// UsageError, saying what there is to choose from.
const Instance& pickInstance(const Input& input, std::string_view choice = {});

} // namespace tabuscope
