// The only file that includes CLI11, which is slow to compile.
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "solver/generate/generator.h"
#include "solver/io/numbers.h"
#include "solver/model/errors.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <charconv>
#include <csignal>

namespace tabuscope::cli {
namespace {

using Command = std::function<ExitStatus()>;

/// An option whose text `parse` turns into a value, or into nothing if it is not `expected`.
template <typename Target, typename Parse>
CLI::Option* addParsed(CLI::App& app, const std::string& name, Target& target, Parse parse,
                       const std::string& expected, const std::string& help) {
    const auto store = [=, &target](const std::string& text) {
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
        Number number{};
        const char* const end = text.data() + text.size();
        const auto [stop, error] = std::from_chars(text.data(), end, number);
        const bool valid = error == std::errc{} && stop == end && number >= lowest &&
                           number <= std::numeric_limits<Number>::max();
        return valid ? std::optional(number) : std::nullopt;
    };
    const std::string expected =
        fmt::format("a {}number, {} or more", std::is_integral_v<Number> ? "whole " : "", lowest);
    return addParsed(app, name, target, parse, expected, help)->type_name("N");
}

CLI::Option* addDecimal(CLI::App& app, const std::string& name, std::optional<Decimal>& target,
                        const std::string& help) {
    const auto parse = [](const std::string& text) {
        return text.starts_with('-') ? std::nullopt : parseNumber(text);
    };
    return addParsed(app, name, target, parse, "a number, 0 or more", help);
}

CLI::Option* addObjective(CLI::App& app, std::optional<Objective>& objective) {
    return addParsed(app, "--objective", objective, objectiveWithId, "makespan or twt",
                     "makespan, or twt for total weighted tardiness (the default with due dates)")
        ->type_name("ID");
}

void addSeed(CLI::App& app, std::uint64_t& seed) {
    addNumber<std::uint64_t>(app, "--seed", seed, 0, "Seed of the random choices (default 1)");
}

/// Each use of the option takes one value, so that INPUT may follow it.
CLI::Option* addRepeatable(CLI::App& app, const std::string& name, std::vector<std::string>& values,
                           const std::string& help) {
    return app.add_option(name, values, help)->allow_extra_args(false)->type_name("FILE");
}

void addTableOptions(CLI::App& app, InputArguments& input) {
    TableOptions& table = input.reading.table;
    const auto parseUnit = [](const std::string& text) {
        return secondsInUnit(text) ? std::optional(text) : std::nullopt;
    };
    const auto parseOrder = [](const std::string& text) {
        return text == "dmy"   ? DateOrder::DayFirst
               : text == "mdy" ? std::optional(DateOrder::MonthFirst)
                               : std::nullopt;
    };
    for (CLI::Option* option :
         {addRepeatable(
              app, "--column", input.columns,
              "Which column holds the job, step, machine, duration, due, weight, release or family")
              ->type_name("ROLE=HEADER"),
          app.add_option("--sheet", table.sheet, "The sheet with the jobs or operations")
              ->type_name("NAME"),
          app.add_option("--setups", input.reading.setups, "A table of setup times")
              ->type_name("FILE"),
          app.add_option("--start", table.start, "The date and time at which the schedule starts")
              ->type_name("DATE"),
          addParsed(app, "--time-unit", table.timeUnit, parseUnit,
                    "seconds, minutes, hours, days or weeks",
                    "Of the durations: minutes, hours, days")
              ->type_name("UNIT"),
          addParsed(app, "--date-order", table.dateOrder, parseOrder, "dmy or mdy",
                    "How to read 05/02/2027")
              ->type_name("dmy|mdy")}) {
        option->group("Tables");
    }
}

/// Returns the option for INPUT itself.
CLI::Option* addInput(CLI::App& app, InputArguments& input) {
    std::vector<std::string> formats;
    for (const FormatName& format : formatNames()) {
        formats.push_back(format.id);
    }
    CLI::Option* const source =
        app.add_option("INPUT", input.source, "A file, - for standard input, or sample:NAME")
            ->type_name("");
    app.add_option("--pick", input.pick, "One of a file's instances, by number from 1 or by name")
        ->type_name("K|NAME");
    app.add_option("--format", input.reading.format,
                   fmt::format("Read as one of {}", fmt::join(formats, ", ")))
        ->type_name("ID");
    addDecimal(app, "--due-factor", input.dueFactor,
               "Set due dates to F times each job's total duration, and weights to 4, 2 and 1")
        ->type_name("F");
    addNumber<int>(app, "--run", input.run, 1,
                   "Of a project: the data of run K, and for solve also its start")
        ->type_name("K");
    app.add_option("--encoding", input.reading.encoding, "Of a text file, if it is not Unicode")
        ->type_name("NAME");
    addTableOptions(app, input);
    return source;
}

CLI::Option* addSchedule(CLI::App& app, std::string& schedule) {
    return app.add_option("SCHEDULE", schedule, "Result JSON or schedule CSV")->type_name("");
}

/// Makes `chosen` run the subcommand on the arguments that the returned reference holds.
template <typename Arguments>
Arguments& bindCommand(CLI::App& app, ExitStatus (*run)(const Arguments&), Command& chosen) {
    const auto arguments = std::make_shared<Arguments>();
    app.callback([=, &chosen] { chosen = [=] { return run(*arguments); }; });
    return *arguments;
}

void addSolve(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand("solve", "Search for a good schedule");
    SolveArguments& arguments = bindCommand(app, runSolve, chosen);
    addInput(app, arguments.input)->required();
    app.add_option("--algorithm", arguments.algorithm,
                   "See the algorithms subcommand (default auto)")
        ->type_name("ID");
    addObjective(app, arguments.objective);
    addNumber<double>(app, "--time-limit", arguments.timeLimit, 0, "Stop after this time")
        ->type_name("SECONDS");
    addNumber<std::int64_t>(app, "--iterations", arguments.iterations, 0,
                            "Stop after this many iterations");
    addDecimal(app, "--target", arguments.target, "Stop at this value or a better one")
        ->type_name("VALUE");
    addSeed(app, arguments.seed);
    addNumber<int>(app, "--threads", arguments.threads, 0,
                   "The most threads to use (default 0: one for each core)");
    addRepeatable(app, "--param", arguments.parameters, "Set a parameter of the algorithm")
        ->type_name("NAME=VALUE");
    app.add_option("--initial", arguments.initial, "Start from this result JSON or schedule CSV")
        ->type_name("FILE");
    app.add_flag("--json", arguments.json, "Print the result as JSON, and nothing else");
    addRepeatable(app, "--output", arguments.outputs,
                  "Save the result (.json), schedule (.csv) or a workbook (.xlsx)");
    addRepeatable(app, "--gantt", arguments.gantts, "Draw the Gantt chart (.png, .svg, .pdf)");
    app.add_option("--trace", arguments.trace, "Save the course of the search (.csv)")
        ->type_name("FILE");
}

void addAlgorithms(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand(
        "algorithms", "List the algorithms and their parameters; with INPUT, which apply");
    AlgorithmsArguments& arguments = bindCommand(app, runAlgorithms, chosen);
    CLI::Option* const source = addInput(app, arguments.input);
    addObjective(app, arguments.objective)->needs(source);
    app.add_flag("--json", arguments.json, "Print JSON");
}

void addInfo(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand("info", "Say what a file or sample holds");
    InfoArguments& arguments = bindCommand(app, runInfo, chosen);
    addInput(app, arguments.input)->required();
    app.add_flag("--json", arguments.json, "Print JSON");
}

void addGenerator(CLI::App& parent, const Generator& generator, Command& chosen) {
    CLI::App& app = *parent.add_subcommand(generator.id, generator.title);
    app.footer(generator.summary);
    GenerateArguments& arguments = bindCommand(app, runGenerate, chosen);
    arguments.family = generator.id;
    for (const Parameter& parameter : generator.parameters) {
        std::string option = "--" + parameter.name;
        std::ranges::replace(option, '_', '-');
        const std::string usual =
            parameter.zeroMeans.empty() ? toString(parameter.defaultValue) : parameter.zeroMeans;
        app.add_option_function<std::string>(
               option,
               [&](const std::string& text) { arguments.parameters[parameter.name] = text; },
               fmt::format("{} (default: {})", parameter.help, usual))
            ->type_name("VALUE");
    }
    addSeed(app, arguments.seed);
    app.add_option("--output", arguments.output, "Save it here instead of printing it")
        ->type_name("FILE");
}

void addGenerate(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand("generate", "Make a random instance");
    for (const Generator& generator : generators()) {
        addGenerator(app, generator, chosen);
    }
}

void addCheck(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand("check", "Validate a schedule and print its measures");
    CheckArguments& arguments = bindCommand(app, runCheck, chosen);
    addInput(app, arguments.input)->required();
    addSchedule(app, arguments.schedule)->required();
}

void addGantt(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand("gantt", "Draw a stored schedule");
    GanttArguments& arguments = bindCommand(app, runGantt, chosen);
    addInput(app, arguments.input)->required();
    addSchedule(app, arguments.schedule)->required();
    addObjective(app, arguments.objective);
    addRepeatable(app, "--output", arguments.outputs, "The picture (.png, .svg, .pdf)")->required();
}

void addConvert(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand("convert", "Write an instance in another format");
    ConvertArguments& arguments = bindCommand(app, runConvert, chosen);
    addInput(app, arguments.input)->required();
    app.add_option("OUTPUT", arguments.output,
                   ".tabuscope, .xlsx, .csv, .tsv, .json (JSPLib) or .txt (benchmark text)")
        ->type_name("")
        ->required();
}

void addExplain(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand(
        "explain", "List the blocks and candidate moves of a schedule, or of the start solution");
    ExplainArguments& arguments = bindCommand(app, runExplain, chosen);
    addInput(app, arguments.input)->required();
    addSchedule(app, arguments.schedule);
    addObjective(app, arguments.objective);
    app.add_flag("--json", arguments.json, "Print JSON");
}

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
    program.footer("Try: tabuscope-cli solve sample:ta01 --time-limit 2 --gantt ta01.png");
    program.set_version_flag("--version", "tabuscope-cli " TABUSCOPE_VERSION);
    program.require_subcommand(0, 1);
    Command chosen;
    for (const auto add : {addSolve, addAlgorithms, addInfo, addGenerate, addCheck, addGantt,
                           addExplain, addConvert}) {
        add(program, chosen);
    }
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
    // A limit on file size should fail the write, not end the program with its result unprinted.
    std::signal(SIGXFSZ, SIG_IGN);
    return static_cast<int>(tabuscope::cli::runAndReport(argc, argv));
}
