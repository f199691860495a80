#pragma once

#include "app/cli/commands.h"
#include "solver/formats/common/option_words.h"
#include "solver/model/errors.h"
#include "solver/text/numbers.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

/// The kinds of option that subcommands share.
namespace tabuscope::cli {

using Command = std::function<ExitStatus()>;

/// An option whose text `parse` turns into a value, or into nothing if it is not `expected`.
template <typename Target, typename Parse>
CLI::Option* addParsed(CLI::App& app, const std::string& name, Target& target, const Parse& parse,
                       const std::string& expected, const std::string& help) {
    const auto store = [name, expected, parse = std::decay_t<Parse>(parse),
                        &target](const std::string& text) {
        const auto value = parse(text);
        if (!value) {
            throw UsageError(fmt::format("{} must be {}, not '{}'", name, expected, text));
        }
        const auto& parsed = *value;
        target = parsed;
    };
    return app.add_option_function<std::string>(name, store, help);
}

/// CLI11 itself would read 010 as 8, and let numbers that are out of range wrap or saturate.
template <typename Number, typename Target>
CLI::Option* addNumber(CLI::App& app, const std::string& name, Target& target, Number lowest,
                       const std::string& help) {
    const auto parse = [lowest](const std::string& text) {
        const std::optional<Number> number = parseStrictly<Number>(text);
        const bool valid =
            number && *number >= lowest && *number <= std::numeric_limits<Number>::max();
        return valid ? number : std::nullopt;
    };
    const std::string expected =
        fmt::format("a {}number, {} or more", std::is_integral_v<Number> ? "whole " : "", lowest);
    return addParsed(app, name, target, parse, expected, help)->type_name("N");
}

inline CLI::Option* addDecimal(CLI::App& app, const std::string& name,
                               std::optional<Decimal>& target, const std::string& help) {
    const auto parse = [](const std::string& text) {
        return text.starts_with('-') ? std::nullopt : parseNumber(text);
    };
    return addParsed(app, name, target, parse, "a number, 0 or more", help);
}

inline CLI::Option* addObjective(CLI::App& app, std::optional<Objective>& objective) {
    return addParsed(app, "--objective", objective, objectiveWithId, objectiveIds(),
                     objectiveIds() + " (default: twt with due dates, else makespan)")
        ->type_name("ID");
}

inline void addSeed(CLI::App& app, std::uint64_t& seed) {
    addNumber<std::uint64_t>(app, "--seed", seed, 0, "Seed of the random choices (default 1)");
}

/// Each use of the option takes one value, so that INPUT may follow it.
inline CLI::Option* addRepeatable(CLI::App& app, const std::string& name,
                                  std::vector<std::string>& values, const std::string& help) {
    return app.add_option(name, values, help)->allow_extra_args(false)->type_name("FILE");
}

/// Calls `take` with the text of each use.
inline CLI::Option* addEach(CLI::App& app, const std::string& name,
                            const std::function<void(const std::string&)>& take,
                            const std::string& help) {
    const auto takeAll = [take](const std::vector<std::string>& texts) {
        std::ranges::for_each(texts, take);
    };
    return app.add_option_function<std::vector<std::string>>(name, takeAll, help)
        ->allow_extra_args(false);
}

inline void addParameters(CLI::App& app, ParameterTexts& parameters, const std::string& help) {
    const auto take = [&parameters](const std::string& assignment) {
        const std::size_t equals = assignment.find('=');
        if (equals == std::string::npos) {
            throw UsageError(fmt::format("--param needs NAME=VALUE, not '{}'", assignment));
        }
        parameters[assignment.substr(0, equals)] = assignment.substr(equals + 1);
    };
    addEach(app, "--param", take, help)->type_name("NAME=VALUE");
}

inline void addLimits(CLI::App& app, std::optional<double>& seconds,
                      std::optional<std::int64_t>& iterations) {
    addNumber<double>(app, "--time-limit", seconds, 0, "Stop a run after this time")
        ->type_name("SECONDS");
    addNumber<std::int64_t>(app, "--iterations", iterations, 0,
                            "Stop a run after this many iterations");
}

inline void addFormat(CLI::App& app, std::string& format) {
    std::vector<std::string> ids;
    std::ranges::transform(formatNames(), std::back_inserter(ids), &FormatName::id);
    app.add_option("--format", format, fmt::format("Read as one of {}", fmt::join(ids, ", ")))
        ->type_name("ID");
}

/// Adds the encoding, and the options for tables, whose words go to `tableWords` as they come.
inline void addReadingOptions(CLI::App& app, std::string& encoding,
                              std::vector<std::string>& tableWords) {
    app.add_option("--encoding", encoding, "Of a text file, if it is not Unicode")
        ->type_name("NAME");
    for (const TableOption& option : tableOptions()) {
        const auto take = [&tableWords, name = std::string(option.name)](const std::string& value) {
            tableWords.insert(tableWords.end(), {name, value});
        };
        addEach(app, std::string(option.name), take, std::string(option.help))
            ->type_name(std::string(option.valueName))
            ->group("Tables");
    }
}

/// They need the option that names the `file`.
void addPaperStyle(CLI::App& app, PaperStyle& style, CLI::Option* file, const std::string& group);
void addGanttStyle(CLI::App& app, GanttStyle& style, CLI::Option* file);

/// Makes `chosen` run the subcommand on the arguments that the returned reference holds.
template <typename Arguments>
Arguments& bindCommand(CLI::App& app, ExitStatus (*run)(const Arguments&), Command& chosen) {
    const auto arguments = std::make_shared<Arguments>();
    app.callback([=, &chosen] { chosen = [=] { return run(*arguments); }; });
    return *arguments;
}

/// Each adds its subcommands, and the one that is typed becomes `chosen`.
void addInstanceCommands(CLI::App& program, Command& chosen);
void addExperimentCommands(CLI::App& program, Command& chosen);
void addExerciseCommands(CLI::App& program, Command& chosen);
void addPluginCommands(CLI::App& program, Command& chosen);

} // namespace tabuscope::cli
