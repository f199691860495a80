#pragma once

#include <filesystem>
#include <functional>
#include <string_view>

namespace tabuscope {

/// Writes the file whole or not at all, keeping who may use it and any symbolic link to it. A pipe
/// or a device is written to directly, and so is a file whose replacement would lock someone out.
/// Throws WriteError, which names the file and the cause.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

/// Throws the WriteError that `writeFile` is bound to throw, before work is spent on the content.
void checkWritable(const std::filesystem::path& path);

/// Throws WriteError, which names the file and the cause.
[[noreturn]] void failToWrite(const std::filesystem::path& path, std::string_view cause);

/// For a library that writes only to a path: what `write` leaves at the one that it is given.
std::string bytesWrittenBy(const std::function<void(const std::string& path)>& write);

} // namespace tabuscope
