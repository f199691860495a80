#include "solver/system/write_file.h"

#include "solver/system/read_file.h"
#include "solver/system/windows/handle.h"

#include <fmt/core.h>

namespace tabuscope {

namespace {

namespace fs = std::filesystem;

/// Removes the file, if it is still there.
struct TemporaryFile {
    explicit TemporaryFile(const fs::path& folder) : path(unusedPathIn(folder)) {}
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile() { ::DeleteFileW(path.c_str()); }

    fs::path path;
};

/// With its links followed, if it exists.
fs::path targetOf(const fs::path& path) {
    if (!fs::exists(path)) {
        return fs::absolute(path);
    }
    const Handle file(path, GENERIC_WRITE, OPEN_EXISTING);
    std::wstring name(1 << 15, L'\0');
    name.resize(
        ::GetFinalPathNameByHandleW(file.get(), name.data(), static_cast<DWORD>(name.size()), 0));
    const bool isLink = (::GetFileAttributesW(path.c_str()) & FILE_ATTRIBUTE_REPARSE_POINT) != 0;
    return isLink && !name.empty() ? fs::path(name) : fs::absolute(path);
}

} // namespace

std::string whyNotOpened(const std::string& path) try {
    const Handle file(path, GENERIC_READ, OPEN_EXISTING);
    return "it cannot be opened";
} catch (const std::system_error& error) {
    std::error_code ignored;
    return fs::is_directory(path, ignored)
               ? std::make_error_code(std::errc::is_a_directory).message()
               : causeOf(error.code());
}

std::string bytesWrittenBy(const std::function<void(const std::string& path)>& write) {
    const TemporaryFile file(fs::temp_directory_path());
    write(file.path.string());
    return readFile(file.path.string());
}

void checkWritable(const fs::path& path) try {
    if (!path.has_filename() || fs::is_directory(path)) {
        failToWrite(path, path.empty() ? "the file has no name" : "it is a folder");
    }
    const fs::path folder = targetOf(path).parent_path();
    if (!fs::is_directory(folder)) {
        failToWrite(path, fmt::format("there is no folder {}", path.parent_path().string()));
    }
    const Handle trial(unusedPathIn(folder), GENERIC_WRITE, CREATE_NEW, FILE_FLAG_DELETE_ON_CLOSE);
} catch (const std::system_error& error) {
    failToWrite(path, causeOf(error.code()));
}

void writeFile(const fs::path& path, std::string_view bytes) try {
    checkWritable(path);
    const fs::path target = targetOf(path);
    const TemporaryFile replacement(target.parent_path());
    {
        const Handle file(replacement.path, GENERIC_WRITE, CREATE_NEW);
        file.write(bytes);
        succeededIf(::FlushFileBuffers(file.get()));
    }
    // The first keeps who may use the old file. Where it cannot, or has already taken that away,
    // the second finishes.
    if (::ReplaceFileW(target.c_str(), replacement.path.c_str(), nullptr,
                       REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr, nullptr) == FALSE) {
        succeededIf(::MoveFileExW(replacement.path.c_str(), target.c_str(),
                                  MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH));
    }
} catch (const std::system_error& error) {
    failToWrite(path, causeOf(error.code()));
}

} // namespace tabuscope
