#include "app/cli/output_files.h"

#include "app/cli/console.h"
#include "solver/model/errors.h"
#include "solver/system/write_file.h"
#include "solver/text/text_file.h"

#include <fmt/format.h>

namespace tabuscope::cli {
namespace {

bool isSameFile(const std::string& one, const std::string& other) {
    const auto resolved = [](const std::string& path) {
        std::error_code error;
        const auto canonical =
            std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
        return error ? std::filesystem::path(path) : canonical;
    };
    return resolved(one) == resolved(other);
}

} // namespace

std::string extensionOf(const std::string& path) {
    return lowerCase(trimmed(std::filesystem::path(path).extension().string(), "."));
}

void OutputFiles::add(std::string_view option, const std::string& path,
                      const std::vector<std::string_view>& extensions,
                      std::function<std::string()> content) {
    if (std::ranges::find(extensions, extensionOf(path)) == extensions.end()) {
        throw UsageError(fmt::format("{} {}: the name must end in .{}", option, path,
                                     fmt::join(extensions, " or .")));
    }
    if (std::ranges::any_of(inputs_, std::bind_front(isSameFile, path))) {
        throw UsageError(fmt::format("{} {} would overwrite the input", option, path));
    }
    if (std::ranges::any_of(files_,
                            [&](const File& file) { return isSameFile(file.path, path); })) {
        throw UsageError(fmt::format("{} is named for two outputs", path));
    }
    checkWritable(path);
    files_.push_back({path, std::move(content)});
}

ExitStatus OutputFiles::write() const {
    ExitStatus status = ExitStatus::Done;
    for (const File& file : files_) {
        try {
            writeFile(file.path, file.content());
        } catch (const WriteError& error) {
            printError(error.what());
            status = ExitStatus::Failed;
        } catch (const std::exception& error) {
            printError(fmt::format("cannot make {}: {}", file.path, error.what()));
            status = ExitStatus::Failed;
        }
    }
    return status;
}

} // namespace tabuscope::cli
