#include "app/cli/console.h"
#include "app/cli/options.h"
#include "solver/plugins/installed.h"
#include "solver/system/process.h"

namespace tabuscope::cli {
namespace {

/// Throws UsageError if the arguments end where a subcommand is needed, and names those there are.
void requireSubcommand(const CLI::App& app) {
    if (!app.get_subcommands().empty()) {
        requireSubcommand(*app.get_subcommands().front());
        return;
    }
    std::vector<std::string> names;
    for (const CLI::App* subcommand : app.get_subcommands({})) {
        names.push_back(subcommand->get_name());
    }
    if (!names.empty()) {
        const std::vector<std::string> unknown = app.remaining();
        throw UsageError(fmt::format(
            "{} needs one of {}{}", app.get_parent() == nullptr ? "the command" : app.get_name(),
            fmt::join(names, ", "), unknown.empty() ? "" : fmt::format(", not '{}'", unknown[0])));
    }
}

ExitStatus runProgram(int argc, char** argv) {
    CLI::App program("Tabuscope schedules jobs on machines.", "tabuscope-cli");
    program.allow_windows_style_options(false);
    program.set_version_flag("--version", "tabuscope-cli " TABUSCOPE_VERSION);
    program.require_subcommand(0, 1);
    Command chosen;
    addInstanceCommands(program, chosen);
    addExperimentCommands(program, chosen);
    addExerciseCommands(program, chosen);
    addPluginCommands(program, chosen);
    // Subcommands that are added later would inherit it.
    program.footer("Try: tabuscope-cli solve sample:ta01 --time-limit 2 --gantt ta01.png");
    try {
        program.parse(argc, argv);
    } catch (const CLI::Success& helpOrVersion) {
        program.exit(helpOrVersion);
        return ExitStatus::Done;
    } catch (const CLI::ParseError& error) {
        requireSubcommand(program);
        throw UsageError(fmt::format("{}; see --help", error.what()));
    }
    requireSubcommand(program);
    std::ranges::for_each(loadPlugins().notes, printNote);
    return chosen();
}

ExitStatus runAndReport(int argc, char** argv) {
    try {
        return runProgram(argc, argv);
    } catch (const UsageError& error) {
        printError(error.what());
        return ExitStatus::WrongUsage;
    } catch (const Error& error) {
        printError(error.what());
    } catch (const std::bad_alloc&) {
        printError("there is not enough memory");
    } catch (const std::exception& error) {
        printError(fmt::format("internal error: {}", error.what()));
    }
    return ExitStatus::Failed;
}

} // namespace
} // namespace tabuscope::cli

int main(int argc, char** argv) {
    tabuscope::prepareProcess();
    return static_cast<int>(tabuscope::cli::runAndReport(argc, argv));
}
