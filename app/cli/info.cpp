#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/output_files.h"
#include "solver/analysis/lower_bound.h"
#include "solver/formats/common/recipe_file.h"
#include "solver/formats/project/project.h"
#include "solver/formats/results/measure_list.h"
#include "solver/formats/tables/sheets/sheet.h"
#include "solver/instances/samples/best_known.h"
#include "solver/model/errors.h"
#include "solver/teaching/problem_class.h"
#include "solver/text/json_writer.h"
#include "solver/text/text_file.h"

#include <fmt/format.h>

#include <cmath>

namespace tabuscope::cli {
namespace {

std::string_view shapeId(Shape shape) {
    switch (shape) {
    case Shape::SingleMachine:
        return "single_machine";
    case Shape::FlowShop:
        return "flow_shop";
    case Shape::ParallelMachines:
        return "parallel_machines";
    case Shape::FlexibleShop:
        return "flexible_shop";
    case Shape::JobShop:
        break;
    }
    return "job_shop";
}

void writeInstanceInfo(JsonWriter& json, const Instance& instance) {
    const Objective objective = instance.defaultObjective();
    const Units& units = instance.units();
    const std::optional<BestKnown> best = bestKnown(instance, objective);
    json.beginObject()
        .member("name", instance.name())
        .member("shape", shapeId(instance.shape()))
        .member("jobs", instance.jobCount())
        .member("machines", instance.machineCount())
        .member("operations", instance.operationCount())
        .member("due_dates", instance.hasDueDates())
        .member("release_dates", instance.hasReleaseDates())
        .member("setups", instance.hasSetups())
        .member("reentrant", instance.isReentrant());
    for (const FeatureName& each : featureNames) {
        json.member(each.id, instance.has(each.feature));
    }
    const ProblemClass known = classOf(instance, objective);
    json.member("objective", idOf(objective))
        .member("notation", known.notation)
        .member("complexity",
                known.complexity.empty() ? std::nullopt : std::optional(known.complexity))
        .list("exact_methods", known.exactMethods)
        .member("lower_bound", units.cost(objective, lowerBound(instance, objective)))
        .member("best_known",
                best ? std::optional(units.cost(objective, best->value)) : std::nullopt)
        .member("best_known_proven", best && best->proven)
        .end();
}

/// By machine, with each step's time shared out among the machines that can do it.
std::vector<double> workByMachine(const Instance& instance) {
    std::vector<double> work(instance.machineCount());
    for (ChoiceId id = 0; id < instance.choiceCount(); ++id) {
        const Operation& choice = instance.operation(id);
        work[choice.machine] += instance.units().time(choice.duration).toDouble() /
                                instance.choiceCountOf(instance.operationOf(id));
    }
    return work;
}

void writeReading(JsonWriter& json, const Input& input) {
    json.key("reading").beginObject().key("roles").beginArray();
    for (const auto& [sheet, role, source, firstValues] : input.sources) {
        json.beginObject(oneLine)
            .member("sheet", sheet)
            .member("role", idOf(role))
            .member("source", source)
            .list("first_values", firstValues)
            .end();
    }
    json.end().key("work").beginObject();
    for (MachineId machine = 0; const double work : workByMachine(input.instances.front())) {
        json.member(input.instances.front().machine(machine++).name, work);
    }
    json.end().key("recipe").literal(recipeLine(*input.recipe)).end();
}

std::string readingText(const Input& input) {
    constexpr int mostMachines = 40;
    const Instance& instance = input.instances.front();
    std::string text = "\nRead as\n";
    for (const auto& [sheet, role, source, firstValues] : input.sources) {
        text += row(idOf(role), fmt::format("{}{}: {}", input.sheets->size() > 1 ? sheet + '!' : "",
                                            source, fmt::join(firstValues, ", ")));
    }
    text += "\nWork\n";
    const std::vector<double> work = workByMachine(instance);
    for (MachineId machine = 0; machine < std::min(instance.machineCount(), mostMachines);
         ++machine) {
        text += row(instance.machine(machine).name,
                    trimmed(fmt::format("{:.10g} {}", std::round(100 * work[machine]) / 100,
                                        instance.units().timeName)));
    }
    return text;
}

std::string infoJson(const Input& input) {
    JsonWriter json;
    json.beginObject().member("input_format", input.format).key("notes").beginArray();
    for (const std::string& note : input.notes) {
        json.value(note);
    }
    json.end();
    if (input.recipe) {
        writeReading(json, input);
    }
    json.key("instances").beginArray();
    for (const Instance& instance : input.instances) {
        writeInstanceInfo(json, instance);
    }
    return json.end().end().text();
}

/// "lower bound 977, known optimum 1231".
std::string describeBounds(const Instance& instance, Objective objective) {
    std::string text =
        "lower bound " + costText(instance, objective, lowerBound(instance, objective));
    if (const std::optional<BestKnown> best = bestKnown(instance, objective)) {
        text += fmt::format(", {} {}", best->proven ? "known optimum" : "best known",
                            costText(instance, objective, best->value));
    }
    return text;
}

std::string instanceDetails(const Instance& instance) {
    std::string text = fmt::format("{}: {}\n", instance.name(), describeSize(instance));
    std::vector<std::string_view> features;
    for (const auto& [has, feature] : {std::pair{instance.hasDueDates(), "due dates"},
                                       std::pair{instance.hasReleaseDates(), "release dates"},
                                       std::pair{instance.hasSetups(), "setups"},
                                       std::pair{instance.isReentrant(), "re-entrant routes"}}) {
        if (has) {
            features.emplace_back(feature);
        }
    }
    for (const FeatureName& each : featureNames) {
        if (instance.has(each.feature)) {
            features.push_back(each.name);
        }
    }
    if (!features.empty()) {
        text += row("With", fmt::format("{}", fmt::join(features, ", ")));
    }
    const ProblemClass known = classOf(instance, instance.defaultObjective());
    text += row("Notation", known.notation);
    if (!known.complexity.empty()) {
        text += row("Complexity", known.complexity);
    }
    if (!known.exactMethods.empty()) {
        text += row("Exact methods", fmt::format("{}", fmt::join(known.exactMethods, ", ")));
    }
    if (!instance.units().timeName.empty()) {
        text += row("Times in", instance.units().timeName);
    }
    for (const Objective objective : {Objective::WeightedTardiness, Objective::Makespan}) {
        if (objective == Objective::Makespan || instance.hasDueDates()) {
            text += row(titleOf(objective), describeBounds(instance, objective));
        }
    }
    return text;
}

std::string instanceList(const std::vector<Instance>& instances) {
    std::string text = fmt::format("{} instances; choose one with --pick\n", instances.size());
    int number = 0;
    for (const Instance& instance : instances) {
        text +=
            fmt::format("{:5}  {:<12} {}; {}\n", ++number, instance.name(), describeSize(instance),
                        describeBounds(instance, instance.defaultObjective()));
    }
    return text;
}

std::string infoText(const Input& input) {
    std::string text = input.instances.size() == 1 ? instanceDetails(input.instances.front())
                                                   : instanceList(input.instances);
    for (const FormatName& format : formatNames()) {
        if (format.id == input.format) {
            text += row("Format", fmt::format("{} ({})", format.title, format.id));
        }
    }
    for (const std::string& note : input.notes) {
        text += row("Note", note);
    }
    return input.recipe ? text + readingText(input) : text;
}

} // namespace

ExitStatus runInfo(const InfoArguments& arguments) {
    const Input input = loadInput(arguments.input);
    OutputFiles files(filesOf(arguments.input));
    if (arguments.recipe) {
        ReadOptions recipe = input.recipe ? *input.recipe : ReadOptions();
        if (input.project && !input.project->recipe.json.empty()) {
            applyRecipe(recipe, input.project->recipe.json);
        }
        if (recipe.table.tables.empty()) {
            throw UsageError("--save-recipe needs a table, or a project that was read from one");
        }
        files.add("--save-recipe", *arguments.recipe, {"json", "recipe"},
                  [recipe, &arguments] { return recipeJson(recipe, *arguments.recipe); });
    }
    print(arguments.json ? infoJson(input) : infoText(input));
    return files.write();
}

} // namespace tabuscope::cli
