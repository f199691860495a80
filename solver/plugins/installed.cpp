#include "solver/plugins/installed.h"

#include "solver/algorithms/guests.h"
#include "solver/model/errors.h"
#include "solver/plugins/conversation.h"
#include "solver/system/process.h"
#include "solver/system/read_file.h"
#include "solver/system/write_file.h"
#include "solver/text/json_writer.h"
#include "solver/text/text_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

namespace tabuscope {
namespace {

std::filesystem::path pluginFolder() {
    return settingsFolder() / "plug-ins";
}

std::vector<std::filesystem::path> pluginFiles() {
    std::vector<std::filesystem::path> files;
    if (std::error_code ignored; !settingsFolder().empty()) {
        for (const auto& entry : std::filesystem::directory_iterator(pluginFolder(), ignored)) {
            if (entry.path().extension() == ".json") {
                files.push_back(entry.path());
            }
        }
    }
    std::ranges::sort(files);
    return files;
}

void registerPlugin(const Plugin& plugin) {
    registerAlgorithm(plugin.algorithm,
                      [plugin](Search& search) { searchByPlugin(plugin, search); });
}

/// So that it means the same from any folder.
std::vector<std::string> settledCommand(std::vector<std::string> command) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    for (std::string& word : command) {
        word = fs::is_regular_file(word, ignored) ? fs::absolute(word).lexically_normal().string()
                                                  : word;
    }
    if (command.front().ends_with(".py") &&
        (isWindows || (fs::status(command.front(), ignored).permissions() &
                       fs::perms::owner_exec) == fs::perms::none)) {
        command.insert(command.begin(), isWindows ? "python" : "python3");
    }
    return command;
}

} // namespace

InstalledPlugins loadPlugins() {
    InstalledPlugins installed;
    for (const std::filesystem::path& file : pluginFiles()) {
        try {
            Plugin plugin = parsePlugin(readFile(file.string()), file.filename().string());
            registerPlugin(plugin);
            installed.all.push_back(std::move(plugin));
        } catch (const Error& error) {
            installed.notes.push_back(
                fmt::format("The plug-in {} is left out: {}", file.string(), error.what()));
        }
    }
    return installed;
}

Plugin installPlugin(std::vector<std::string> command) {
    if (command.empty() || settingsFolder().empty()) {
        throw UsageError("a plug-in needs a command, and a home folder to be installed in");
    }
    command = settledCommand(std::move(command));
    // On one line with the description, so that a fault's line number is that of the description.
    JsonWriter json;
    json.beginObject(oneLine).list("command", command);
    const std::string text =
        json.key("description").literal(trimmed(askForDescription(command))).end().text();
    Plugin plugin = parsePlugin(text, "its description");
    plugin.command = std::move(command);
    registerPlugin(plugin);
    std::error_code ignored;
    std::filesystem::create_directories(pluginFolder(), ignored);
    writeFile(pluginFolder() / (plugin.algorithm.id + ".json"), text);
    return plugin;
}

void removePlugin(const std::string& id) {
    for (const std::filesystem::path& file : pluginFiles()) {
        if (file.stem() == id) {
            if (std::error_code error; !std::filesystem::remove(file, error)) {
                failToWrite(file, error.message());
            }
            replaceOwnAlgorithm(id, std::nullopt);
            return;
        }
    }
    throw UsageError(fmt::format("there is no plug-in {}", excerpt(id)));
}

} // namespace tabuscope
