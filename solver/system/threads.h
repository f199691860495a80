#pragma once

#include <filesystem>
#include <optional>
#include <system_error>

namespace tabuscope {

/// Those that this process may run on, which `taskset`, Slurm and a container's quota narrow. At
/// least 1.
int usableCores();

/// The least CPU quota of this process's control groups, rounded up. Nothing if they have none.
/// `root` holds the folders proc and sys.
std::optional<int> coresByQuota(const std::filesystem::path& root);

/// Throws Error, which says what the user can do.
[[noreturn]] void failToStartThread(const std::system_error& error);

/// Returns what `start` does, which makes a thread. Throws Error if the system refuses one.
template <typename Start>
auto startThread(Start start) try {
    return start();
} catch (const std::system_error& error) {
    failToStartThread(error);
}

} // namespace tabuscope
