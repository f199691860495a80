#pragma once

#include <filesystem>
#include <string_view>

namespace tabuscope {

/// Writes the file whole or not at all. Throws WriteError, which names the file and the cause.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace tabuscope
