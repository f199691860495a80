#pragma once

#include <map>
#include <string>

namespace tabuscope {

/// What runs are measured against. Where one kind has no value for an instance, the next serves.
struct References {
    enum class Kind { File, Known, BestOfRuns };

    Kind kind = Kind::Known;
    /// For a file: its name, and its values by the instance's name in lower case.
    std::string file{};
    std::map<std::string, double> values{};
};

/// Reads a text table of names and values: its first two columns, or those that its header calls
/// so. Throws InputError, which names the file, the line and the cause.
References parseReferences(std::string_view bytes, const std::string& fileName);

/// "known", "best", or else a file's path.
References referencesNamed(const std::string& name);

} // namespace tabuscope
