#pragma once

#include "app/cli/commands.h"

#include <functional>

namespace tabuscope::cli {

/// In lower case and without the dot.
std::string extensionOf(const std::string& path);

/// The files that a subcommand is asked for: checked before its work, and written after it.
class OutputFiles {
public:
    /// None of the files may replace one of the `inputs`.
    explicit OutputFiles(std::vector<std::string> inputs) : inputs_(std::move(inputs)) {}

    /// Throws UsageError or WriteError if the file could not be written.
    void add(std::string_view option, const std::string& path,
             const std::vector<std::string_view>& extensions, std::function<std::string()> content);

    /// Tries every file, whichever fail, and reports those on standard error.
    ExitStatus write() const;

private:
    struct File {
        std::string path;
        std::function<std::string()> content;
    };

    std::vector<std::string> inputs_;
    std::vector<File> files_;
};

} // namespace tabuscope::cli
