#include "solver/system/write_file.h"

#include "solver/system/posix/descriptor.h"
#include "solver/system/posix/replacement.h"
#include "solver/system/read_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <grp.h>
#include <pwd.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <memory>
#include <optional>
#include <vector>

#ifdef __linux__
#include <sys/xattr.h>
#endif

namespace tabuscope {
namespace {

namespace fs = std::filesystem;

std::optional<struct stat> statusOf(const fs::path& path) {
    struct stat status{};
    const int returned = ::stat(path.c_str(), &status);
    if (returned != 0 && errno == ENOENT) {
        return std::nullopt;
    }
    succeeded(returned);
    return status;
}

/// Replacing the file that our own output goes to would lose the rest of that output.
std::optional<int> ownStreamTo(const struct stat& file) {
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
        struct stat stream{};
        if (::fstat(descriptor, &stream) == 0 && stream.st_dev == file.st_dev &&
            stream.st_ino == file.st_ino) {
            return descriptor;
        }
    }
    return std::nullopt;
}

/// Also follows a link to a file that does not exist yet. `statusOf` has refused loops.
fs::path endOfLinks(fs::path path) {
    while (fs::is_symlink(path)) {
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

fs::path folderOf(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// A user whom this machine does not know, as on a shared drive, is taken to be.
bool isInGroup(uid_t user, gid_t group) {
    passwd entry{};
    passwd* found = nullptr;
    std::array<char, 16384> texts{};
    ::getpwuid_r(user, &entry, texts.data(), texts.size(), &found);
    if (user == 0 || found == nullptr) {
        return true;
    }
    int count = NGROUPS_MAX;
    std::vector<gid_t> groups(count);
    ::getgrouplist(entry.pw_name, entry.pw_gid, groups.data(), &count);
    groups.resize(count);
    return std::ranges::count(groups, group) > 0;
}

void copyAccessList([[maybe_unused]] const fs::path& from, [[maybe_unused]] int to) {
#ifdef __linux__

    constexpr const char* name = "system.posix_acl_access";
    std::array<char, 65536> list{};
    if (const ssize_t size = ::getxattr(from.c_str(), name, list.data(), list.size()); size > 0) {
        ::fsetxattr(to, name, list.data(), size, 0);
    }
#endif
}

/// False if the old file's owner or group would lose a right.
bool passOnAccess(const fs::path& path, const struct stat& old, int file) {
    // Only root may give a file away, but anyone may give it to a group of theirs.
    const bool keepsAll = ::fchown(file, old.st_uid, old.st_gid) == 0;
    const bool keepsGroup = keepsAll || ::fchown(file, static_cast<uid_t>(-1), old.st_gid) == 0;
    if (::fchmod(file, old.st_mode & 0777) != 0) {
        return true; // This file system keeps no rights.
    }
    copyAccessList(path, file);
    const mode_t ofOwner = old.st_mode >> 6 & 6;
    const mode_t ofGroup = old.st_mode >> 3 & 6;
    const mode_t ofOthers = old.st_mode & 6;
    const mode_t leftToOwner = keepsAll || old.st_uid == ::geteuid()             ? ofOwner
                               : keepsGroup && isInGroup(old.st_uid, old.st_gid) ? ofGroup
                                                                                 : ofOthers;
    return (ofOwner & ~leftToOwner) == 0 && (keepsGroup || ofGroup == ofOthers);
}

void replaceFile(const fs::path& target, std::string_view bytes,
                 const std::optional<struct stat>& old) {
    {
        Replacement file(folderOf(target), old ? 0600 : 0666);
        writeAll(file.descriptor(), bytes);
        if (!old || passOnAccess(target, *old, file.descriptor())) {
            file.putAt(target);
            return;
        }
    }
    // The replacement has at least shown that there is room.
    const Descriptor file(target, O_WRONLY);
    writeAll(file.number(), bytes);
    succeeded(::ftruncate(file.number(), std::ssize(bytes)));
    succeeded(::fsync(file.number()));
}

} // namespace

std::string bytesWrittenBy(const std::function<void(const std::string& path)>& write) {
#ifdef __linux__
    const Descriptor file(::memfd_create("tabuscope", MFD_CLOEXEC));
    write(file.path());
    return readFile(file.path());
#else
    std::string path = fs::temp_directory_path() / "tabuscope-XXXXXX";
    const Descriptor file(::mkstemp(path.data()));
    const std::unique_ptr<char, int (*)(const char*)> remover(path.data(), ::unlink);
    write(path);
    return readFile(path);
#endif
}

void checkWritable(const fs::path& path) try {
    const std::optional<struct stat> status = statusOf(path);
    if (!path.has_filename() || (status && S_ISDIR(status->st_mode))) {
        failToWrite(path, path.empty() ? "the file has no name" : "it is a folder");
    }
    if (status && ownStreamTo(*status)) {
        return;
    }
    if (status) {
        succeeded(::access(path.c_str(), W_OK));
    }
    if (!status || S_ISREG(status->st_mode)) {
        const fs::path folder = folderOf(endOfLinks(path));
        if (!fs::is_directory(folder)) {
            failToWrite(path, fmt::format("there is no folder {}", folder.string()));
        }
        succeeded(::access(folder.c_str(), W_OK | X_OK));
    }
} catch (const std::system_error& error) {
    failToWrite(path, error.code().message());
}

void writeFile(const fs::path& path, std::string_view bytes) try {
    checkWritable(path);
    const std::optional<struct stat> status = statusOf(path);
    if (const std::optional<int> stream = status ? ownStreamTo(*status) : std::nullopt) {
        writeAll(*stream, bytes);
    } else if (status && !S_ISREG(status->st_mode)) {
        writeAll(Descriptor(path, O_WRONLY | O_NOCTTY).number(), bytes);
    } else {
        replaceFile(endOfLinks(path), bytes, status);
    }
} catch (const std::system_error& error) {
    failToWrite(path, error.code().message());
}

} // namespace tabuscope
