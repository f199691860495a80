// The options of the subcommands that work on one instance.

#include "app/cli/options.h"
#include "solver/formats/convert.h"
#include "solver/instances/generators/generator.h"

namespace tabuscope::cli {
namespace {

/// Returns the option for INPUT itself.
CLI::Option* addInput(CLI::App& app, InputArguments& input) {
    CLI::Option* const source =
        app.add_option("INPUT", input.source, "A file, - for standard input, or sample:NAME")
            ->type_name("");
    app.add_option("--pick", input.selection,
                   "One of a file's instances, by number from 1 or by name")
        ->type_name("K|NAME");
    addFormat(app, input.reading.format);
    addDecimal(app, "--due-factor", input.dueFactor,
               "Set due dates to F times each job's total duration, and weights to 4, 2 and 1")
        ->type_name("F");
    addNumber<int>(app, "--run", input.run, 1,
                   "Of a project: the data of run K, and for solve also its start")
        ->type_name("K");
    addReadingOptions(app, input.reading.encoding, input.tableWords);
    return source;
}

CLI::Option* addSchedule(CLI::App& app, std::string& schedule) {
    return app.add_option("SCHEDULE", schedule, "Result JSON or schedule CSV")->type_name("");
}

void addSolve(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand("solve", "Search for a good schedule");
    SolveArguments& arguments = bindCommand(app, runSolve, chosen);
    addInput(app, arguments.input)->required();
    app.add_option("--algorithm", arguments.algorithm,
                   "See the algorithms subcommand (default auto)")
        ->type_name("ID");
    addObjective(app, arguments.objective);
    addParsed(app, "--then", arguments.then, secondObjectiveWithId,
              "total_setup, " + objectiveIds(),
              "A second objective, or total_setup, minimised at no cost to the first")
        ->type_name("ID");
    addLimits(app, arguments.timeLimit, arguments.iterations);
    addDecimal(app, "--target", arguments.target, "Stop at this value or a better one")
        ->type_name("VALUE");
    addSeed(app, arguments.seed);
    addNumber<int>(app, "--threads", arguments.threads, 0,
                   "The most threads to use (default 0: one for each core)");
    addParameters(app, arguments.parameters, "Set a parameter of the algorithm");
    CLI::Option* const initial = app.add_option("--initial", arguments.initial,
                                                "Start from this result JSON or schedule CSV")
                                     ->type_name("FILE");
    CLI::Option* const replan =
        app.add_option(
               "--replan", arguments.replan,
               "Fit this earlier result, schedule or project to the data, and search on from it; "
               "--algorithm repair only fits it")
            ->type_name("PLAN")
            ->excludes(initial);
    app.add_option("--now", arguments.now,
                   "Nothing new begins before this number or date; by default it is PLAN's now")
        ->type_name("TIME")
        ->needs(replan);
    addDecimal(app, "--move-cost", arguments.moveCost,
               "Minimise the objective plus C for each step that moves from PLAN")
        ->type_name("C")
        ->needs(replan);
    addDecimal(
        app, "--tolerance", arguments.tolerance,
        "A step that starts within T of PLAN, on its machine, has not moved (default 4 hours)")
        ->type_name("T")
        ->needs(replan);
    app.add_option("--freeze", arguments.freeze,
                   "What PLAN starts before this number or date keeps its machines and its order")
        ->type_name("TIME")
        ->needs(replan);
    app.add_flag("--json", arguments.json, "Print the result as JSON, and nothing else");
    addRepeatable(
        app, "--output", arguments.outputs,
        "Save the result (.json), schedule (.csv), a workbook (.xlsx) or a web page (.html)");
    addGanttStyle(app, arguments.ganttStyle,
                  addRepeatable(app, "--gantt", arguments.gantts,
                                "Draw the Gantt chart (.png, .svg, .pdf, .tex)"));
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
    app.add_option("--save-recipe", arguments.recipe, "Write how the table was read, for --recipe")
        ->type_name("FILE");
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
    addGanttStyle(
        app, arguments.style,
        addRepeatable(app, "--output", arguments.outputs, "The picture (.png, .svg, .pdf, .tex)")
            ->required());
}

void addConvert(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand("convert", "Write an instance in another format");
    ConvertArguments& arguments = bindCommand(app, runConvert, chosen);
    addInput(app, arguments.input)->required();
    app.add_option("OUTPUT", arguments.output,
                   ".tabuscope, .xlsx, .csv, .tsv, .json (JSPLib) or .txt (benchmark text)")
        ->type_name("")
        ->required();
    const auto parseTarget = [](const std::string& text) {
        return text == instanceJsonTarget ? std::optional(true) : std::nullopt;
    };
    addParsed(app, "--to", arguments.toInstance, parseTarget, "instance",
              "Write a .json in Tabuscope's own format, which holds any instance")
        ->type_name("instance");
}

void addTemplate(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand(
        "template", "Write a workbook to fill in, with an example in each sheet");
    TemplateArguments& arguments = bindCommand(app, runTemplate, chosen);
    app.add_option("OUTPUT", arguments.output, "The workbook (.xlsx)")->type_name("")->required();
}

void addExplain(CLI::App& program, Command& chosen) {
    CLI::App& app = *program.add_subcommand(
        "explain",
        "Say why jobs are late, and list the blocks and moves of a schedule or the start solution");
    ExplainArguments& arguments = bindCommand(app, runExplain, chosen);
    addInput(app, arguments.input)->required();
    addSchedule(app, arguments.schedule);
    addObjective(app, arguments.objective);
    addRepeatable(app, "--job", arguments.jobs,
                  "Say where this job's time goes (default: the 20 latest)")
        ->type_name("NAME");
    app.add_flag("--json", arguments.json, "Print JSON");
}

} // namespace

void addInstanceCommands(CLI::App& program, Command& chosen) {
    for (const auto add : {addSolve, addAlgorithms, addInfo, addGenerate, addCheck, addGantt,
                           addExplain, addConvert, addTemplate}) {
        add(program, chosen);
    }
}

} // namespace tabuscope::cli
