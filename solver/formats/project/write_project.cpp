#include "solver/algorithms/guests.h"
#include "solver/algorithms/registry.h"
#include "solver/formats/common/option_words.h"
#include "solver/formats/common/recipe_file.h"
#include "solver/formats/project/project.h"
#include "solver/formats/project/stored_fields.h"
#include "solver/formats/tables/instance_sheets.h"
#include "solver/search/formulas.h"
#include "solver/text/json_writer.h"
#include "solver/text/moments.h"

namespace tabuscope {
namespace {

template <typename Worker>
void writeStoredHours(JsonWriter& json, const Worker& worker) {
    if (worker.shifts) {
        json.member("shift_period", worker.shifts->period);
        json.list("shift_begins", worker.shifts->open, &Interval::begin);
        json.list("shift_ends", worker.shifts->open, &Interval::end);
    }
    if (!worker.down.empty()) {
        json.list("down_begins", worker.down, &Interval::begin);
        json.list("down_ends", worker.down, &Interval::end);
    }
    if (!worker.extra.empty()) {
        json.list("extra_begins", worker.extra, &Interval::begin);
        json.list("extra_ends", worker.extra, &Interval::end);
    }
}

void writeStoredNeeds(JsonWriter& json, const std::vector<Need>& needs) {
    if (needs.empty()) {
        return;
    }
    json.key("needs").beginArray(oneLine);
    for (const Need& need : needs) {
        json.beginObject(oneLine)
            .list("any", need.any)
            .member("setup_only", need.isForSetupOnly)
            .end();
    }
    json.end();
}

void writeMachine(JsonWriter& json, const Machine& machine) {
    json.beginObject(oneLine)
        .member("name", machine.name)
        .member("available_from", machine.availableFrom);
    if (!machine.setups.empty()) {
        json.list("families", machine.families);
        json.key("setups").beginArray(oneLine);
        for (FamilyId from = SetupTimes::initialState; from < machine.setups.familyCount();
             ++from) {
            for (FamilyId to = 0; to < machine.setups.familyCount(); ++to) {
                json.value(machine.setups.between(from, to));
            }
        }
        json.end();
    }
    writeStoredHours(json, machine);
    writeStoredNeeds(json, machine.needs);
    if (machine.isUnlimited) {
        json.member("unlimited", true);
    }
    if (!machine.workCentre.empty()) {
        json.member("work_centre", machine.workCentre);
    }
    json.end();
}

void writeOperations(JsonWriter& json, const std::vector<Operation>& operations) {
    json.list("machines", operations, &Operation::machine);
    json.list("durations", operations, &Operation::duration);
    if (std::ranges::any_of(operations, &Operation::family)) {
        json.list("families", operations, &Operation::family);
    }
}

void writeRules(JsonWriter& json, const StepRules& rules) {
    json.beginObject(oneLine);
    writeOperations(json, rules.alternatives);
    json.member("wait", rules.wait).member("unbroken", rules.isUnbroken);
    if (rules.pin) {
        json.member("pin_machine", rules.pin->machine)
            .member("pin_start", rules.pin->start)
            .member("pin_end", rules.pin->end);
        if (rules.pin->paused > 0 || !rules.pin->with.empty()) {
            json.member("pin_paused", rules.pin->paused).list("pin_with", rules.pin->with);
        }
    }
    writeStoredNeeds(json, rules.needs);
    json.end();
}

void writeDetails(JsonWriter& json, const Job& job) {
    if (job.isDueAllDay) {
        json.member("due_all_day", true);
    }
    if (job.details.empty()) {
        return;
    }
    json.key("details").beginArray();
    for (const auto& [includedSetups, texts, number, family] : job.details) {
        json.beginObject(oneLine).list("included_setups", includedSetups);
        json.list("texts", texts);
        if (number) {
            json.member("number", *number);
        }
        if (!family.empty()) {
            json.member("family", family);
        }
        json.end();
    }
    json.end();
}

void writeThen(JsonWriter& json, std::optional<Objective> then) {
    if (then) {
        json.member("then", idOf(*then));
    }
}

bool needsVersion3(const InstanceData* data) {
    const auto hasChoices = [](const Job& job) {
        return std::ranges::any_of(
            job.rules, [](const StepRules& rules) { return !rules.alternatives.empty(); });
    };
    const auto hasCentre = [](const Machine& machine) { return !machine.workCentre.empty(); };
    const auto hasNames = [](const Job& job) {
        return std::ranges::any_of(job.details, [](const StepDetails& each) {
            return each.number || !each.family.empty();
        });
    };
    const auto hasNewRules = [](const Machine& machine) {
        return machine.isUnlimited || !machine.extra.empty();
    };
    return !data->resources.empty() || std::ranges::any_of(data->machines, hasNewRules) ||
           std::ranges::any_of(data->jobs, hasNames) ||
           (std::ranges::any_of(data->machines, hasCentre) &&
            std::ranges::none_of(data->jobs, hasChoices));
}

/// Release 2 refuses an algorithm, a parameter or a formula that it does not know.
constexpr std::string_view parameterOfVersion3 = "pick_interval";

bool isSearchOfVersion3(const std::string& algorithm, const ParameterTexts& parameters) {
    return !isBuiltIn(algorithm) || parameters.contains(parameterOfVersion3) ||
           std::ranges::any_of(algorithmWithId(algorithm).parameters, [&](const Parameter& each) {
               return parameters.contains(each.name) && isFormula(each, parameters.at(each.name));
           });
}

bool isRunOfVersion3(const KeptResult& run) {
    return isFromSearch(*run.result) &&
           isSearchOfVersion3(run.result->algorithm, changedParametersOf(*run.result));
}

int versionFor(const Project& project, std::span<const InstanceData* const> instances) {
    const SolveOptions& settings = project.settings;
    if (project.frozenFor.scaled > 0 || project.recipe.isChosen ||
        project.draft.size() > sheetsOfVersionTwo ||
        std::ranges::any_of(instances, needsVersion3) ||
        isSearchOfVersion3(settings.algorithm, settings.parameters) ||
        std::ranges::any_of(project.runs, isRunOfVersion3)) {
        return 3;
    }
    const bool isAllClassic =
        isClassic(*project.instance, settings.objective.value_or(Objective::Makespan)) &&
        !settings.then && project.draft.size() <= sheetsOfVersionOne &&
        std::ranges::all_of(project.runs, [](const KeptResult& run) {
            return isClassic(*run.instance, run.result->objective) && !run.result->then &&
                   run.result->algorithm != byRepair;
        });
    return isAllClassic ? 1 : 2;
}

void writeInstance(JsonWriter& json, const InstanceData& data) {
    const Units& units = data.units;
    json.beginObject()
        .member("name", data.name)
        .member("time_places", units.timePlaces)
        .member("weight_places", units.weightPlaces)
        .member("time_unit", units.timeName)
        .member("start", units.start ? std::optional(momentText(*units.start)) : std::nullopt)
        .member("setup_waits_for_job", data.setupWaitsForJob);
    if (data.now > 0) {
        json.member("now", data.now);
    }
    if (!data.carriedColumns.empty()) {
        json.list("carried_columns", data.carriedColumns);
    }
    if (!data.notes.empty()) {
        json.list("notes", data.notes);
    }
    if (!data.resources.empty()) {
        json.key("resources").beginArray();
        for (const Resource& resource : data.resources) {
            json.beginObject(oneLine)
                .member("name", resource.name)
                .member("count", resource.count)
                .member("available_from", resource.availableFrom);
            writeStoredHours(json, resource);
            json.end();
        }
        json.end();
    }
    json.key("machines").beginArray();
    for (const Machine& machine : data.machines) {
        writeMachine(json, machine);
    }
    json.end().key("jobs").beginArray();
    for (const Job& job : data.jobs) {
        json.beginObject(oneLine)
            .member("name", job.name)
            .member("release", job.release)
            .member("due", job.due)
            .member("weight", job.weight);
        writeOperations(json, job.route);
        if (!job.after.empty()) {
            json.list("after", job.after);
        }
        if (!job.rules.empty()) {
            json.key("rules").beginArray();
            for (const StepRules& rules : job.rules) {
                writeRules(json, rules);
            }
            json.end();
        }
        writeDetails(json, job);
        json.end();
    }
    json.end().end();
}

void writeBudget(JsonWriter& json, const Budget& budget) {
    json.member("time_limit", budget.seconds)
        .member("iteration_limit", budget.iterations)
        .member("target", budget.target);
}

void writeWholeTrace(JsonWriter& json, const Trace& trace) {
    json.beginObject()
        .member("control_name", trace.controlName())
        .member("bucket_width", trace.bucketWidth());
    const auto column = [&](std::string_view key, auto part) {
        json.list(key, trace.points(), part);
    };
    column("iteration", &TracePoint::iteration);
    column("seconds", &TracePoint::seconds);
    column("best", &TracePoint::best);
    column("current", [](const TracePoint& point) { return point.current.last; });
    column("lowest", [](const TracePoint& point) { return point.current.lowest; });
    column("highest", [](const TracePoint& point) { return point.current.highest; });
    const auto columns = [&](const std::string& key, Extent<float> TracePoint::* extent) {
        for (const auto& [ending, part] : storedExtent) {
            column(key + ending,
                   [extent, part = part](const TracePoint& point) { return point.*extent.*part; });
        }
    };
    columns("control", &TracePoint::control);
    if (trace.hasTabuEntries()) {
        columns("tabu_entries", &TracePoint::tabuEntries);
    }
    column("events", [](const TracePoint& point) { return point.events.bits(); });
    json.list("improvement_iteration", trace.improvements(), &Improvement::iteration);
    json.list("improvement_seconds", trace.improvements(), &Improvement::seconds);
    json.list("improvement_value", trace.improvements(), &Improvement::value);
    if (!trace.bounds().empty()) {
        json.list("bound_iteration", trace.bounds(), &Improvement::iteration);
        json.list("bound_seconds", trace.bounds(), &Improvement::seconds);
        json.list("bound_value", trace.bounds(), &Improvement::value);
    }
    json.list("phase_iteration", trace.phases(), &Phase::iteration);
    json.list("phase_seconds", trace.phases(), &Phase::seconds);
    json.list("phase_name", trace.phases(), &Phase::name);
    json.end();
}

/// As fine as fits the room, which is enough for a point in each pixel or two of a chart.
void writeTrace(JsonWriter& json, const Trace& whole) {
    constexpr std::size_t mostBytes = 120'000;
    constexpr std::size_t fewestPoints = 64;
    for (std::size_t mostPoints = 4096;; mostPoints /= 2) {
        const Trace trace = whole.coarsened(mostPoints);
        JsonWriter trial;
        writeWholeTrace(trial, trace);
        if (trial.text().size() <= mostBytes || mostPoints == fewestPoints) {
            writeWholeTrace(json.key("trace"), trace);
            return;
        }
    }
}

void writeRun(JsonWriter& json, const KeptResult& run, std::size_t instance) {
    const Result& result = *run.result;
    json.beginObject()
        .member("name", run.name)
        .member("instance", instance)
        .member("due_factor", run.dueFactor)
        .member("objective", idOf(result.objective))
        .member("algorithm", result.algorithm);
    writeThen(json, result.then);
    if (result.isAnchored) {
        json.member("stays_close_to", "initial");
    }
    json.key("parameters").beginObject(oneLine);
    for (const auto& [name, value] : result.parameters.all()) {
        if (name != parameterOfVersion3 || isRunOfVersion3(run)) {
            json.member(name, toString(value));
        }
    }
    writeBudget(json.end(), result.budget);
    json.member("seed", result.seed)
        .member("threads", result.threads)
        .member("value", result.value())
        .member("lower_bound", result.lowerBound)
        .member("iterations", result.iterations)
        .member("evaluations", result.evaluations)
        .member("seconds", result.seconds)
        .member("seconds_to_best", result.secondsToBest)
        .member("stopped_by", idOf(result.stoppedBy));
    if (!result.fault.empty()) {
        json.member("fault", result.fault);
    }
    json.list("sequence", sequenceOf(*run.instance, result.schedule));
    json.list("initial", result.initial);
    writeTrace(json, result.trace);
    json.end();
}

void writeSettings(JsonWriter& json, const Project& project) {
    const SolveOptions& settings = project.settings;
    json.key("settings")
        .beginObject()
        .member("due_factor", project.dueFactor)
        .member("objective",
                settings.objective ? std::optional(idOf(*settings.objective)) : std::nullopt)
        .member("algorithm", settings.algorithm);
    writeThen(json, settings.then);
    if (!project.recipe.json.empty()) {
        json.member(project.recipe.isChosen ? "chosen_recipe" : "recipe", project.recipe.json);
    }
    if (project.isOwnData) {
        json.member("origin", "own");
    }
    if (project.frozenFor.scaled > 0) {
        json.member("frozen_for", project.frozenFor);
    }
    json.key("parameters").beginObject(oneLine);
    for (const auto& [name, text] : settings.parameters) {
        json.member(name, text);
    }
    writeBudget(json.end(), settings.budget);
    json.member("seed", settings.seed).member("threads", settings.threads).end();
}

void writeSheet(JsonWriter& json, const Sheet& sheet) {
    json.beginObject().member("name", sheet.name()).member("columns", sheet.columnCount());
    json.key("cells").beginArray(oneLine);
    for (int row = 0; row < sheet.rowCount(); ++row) {
        for (int column = 0; column < sheet.columnCount(); ++column) {
            json.value(sheet.at(row, column));
        }
    }
    json.end().end();
}

} // namespace

std::string projectJson(const Project& project) {
    std::vector<const InstanceData*> instances;
    const auto placeOf = [&](const InstanceData* data) {
        const std::size_t place = std::ranges::find(instances, data) - instances.begin();
        instances.resize(std::max(instances.size(), place + 1), data);
        return place;
    };
    placeOf(&project.instance->data());
    for (const KeptResult& run : project.runs) {
        placeOf(&run.instance->data());
    }
    const std::size_t imported = project.imported ? placeOf(project.imported.get()) : 0;
    JsonWriter json;
    json.beginObject()
        .member("format", "tabuscope-project")
        .member("version", versionFor(project, instances))
        .member("shown_run", project.shownRun);
    if (project.imported) {
        json.member("imported", imported);
    }
    writeSettings(json, project);
    json.key("instances").beginArray();
    for (const InstanceData* data : instances) {
        writeInstance(json, *data);
    }
    json.end().key("runs").beginArray();
    for (const KeptResult& run : project.runs) {
        writeRun(json, run, placeOf(&run.instance->data()));
    }
    json.end().key("draft").beginArray();
    for (const Sheet& sheet : project.draft) {
        writeSheet(json, sheet);
    }
    return json.end().end().text();
}

StoredRecipe recipeOf(const Input& input, ReadOptions given) {
    if (!input.recipe) {
        return input.project ? input.project->recipe : StoredRecipe();
    }
    // These hold for one day.
    ReadOptions lasting = *input.recipe;
    lasting.table.start = given.table.start = {};
    given.table.cells = {};
    return {recipeLine(lasting), hasTableOptions(given)};
}

} // namespace tabuscope
