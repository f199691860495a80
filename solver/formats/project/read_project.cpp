#include "solver/formats/project/read_project.h"

#include "solver/algorithms/guests.h"
#include "solver/algorithms/registry.h"
#include "solver/formats/project/project.h"
#include "solver/formats/project/stored_fields.h"
#include "solver/formats/tables/instance_sheets.h"
#include "solver/formats/tables/sheets/dates.h"
#include "solver/model/due_dates.h"
#include "solver/model/errors.h"
#include "solver/model/instance_checks.h"
#include "solver/search/formulas.h"

#include <fmt/core.h>

#include <utility>

namespace tabuscope {
namespace {

std::vector<Interval> intervalsFrom(const StoredFields& fields, std::string_view begins,
                                    std::string_view ends) {
    std::vector<Interval> intervals(fields.numbers<Time>(begins).size());
    fields.fill(intervals, begins, &Interval::begin);
    fields.fill(intervals, ends, &Interval::end);
    return intervals;
}

template <typename Worker>
Worker workerFrom(const StoredFields& fields) {
    Worker worker{.name = fields.text("name"),
                  .availableFrom = fields.number<Time>("available_from"),
                  .down = intervalsFrom(fields, "down_begins", "down_ends"),
                  .extra = intervalsFrom(fields, "extra_begins", "extra_ends")};
    if (const std::optional<Time> period = fields.optionalNumber<Time>("shift_period")) {
        worker.shifts = {*period, intervalsFrom(fields, "shift_begins", "shift_ends")};
    }
    return worker;
}

Machine machineFrom(const StoredFields& fields) {
    auto machine = workerFrom<Machine>(fields);
    machine.families = fields.texts("families");
    machine.workCentre = fields.optionalText("work_centre").value_or("");
    machine.isUnlimited = fields.optionalText("unlimited") == "true";
    const std::vector<Time> times = fields.numbers<Time>("setups");
    const std::size_t families = machine.families.size();
    if (times.size() != (families + 1) * families || families > limits::familiesPerMachine) {
        fields.fail("a machine's setups do not fit its families");
    }
    machine.setups = SetupTimes(static_cast<int>(families));
    for (std::size_t cell = 0; cell < times.size(); ++cell) {
        machine.setups.set(static_cast<FamilyId>(cell / families) - 1,
                           static_cast<FamilyId>(cell % families), times[cell]);
    }
    return machine;
}

std::vector<Operation> operationsFrom(const StoredFields& fields) {
    std::vector<Operation> operations(fields.numbers<int>("machines").size());
    fields.fill(operations, "machines", &Operation::machine);
    fields.fill(operations, "durations", &Operation::duration);
    if (!fields.numbers<int>("families").empty()) {
        fields.fill(operations, "families", &Operation::family);
    }
    return operations;
}

StepRules rulesFrom(const StoredFields& fields) {
    StepRules rules{operationsFrom(fields), fields.number<Time>("wait"),
                    fields.text("unbroken") == "true"};
    if (const std::optional<MachineId> machine = fields.optionalNumber<MachineId>("pin_machine")) {
        rules.pin = {*machine, fields.number<Time>("pin_start"),
                     fields.optionalNumber<Time>("pin_end"),
                     fields.optionalNumber<Time>("pin_paused").value_or(0),
                     fields.numbers<ResourceId>("pin_with")};
    }
    return rules;
}

Job jobFrom(const StoredFields& fields, std::vector<StepRules> rules,
            std::vector<StepDetails> details) {
    return {.name = fields.text("name"),
            .route = operationsFrom(fields),
            .release = fields.number<Time>("release"),
            .due = fields.optionalNumber<Time>("due", -limits::magnitude),
            .weight = fields.number<Weight>("weight"),
            .rules = std::move(rules),
            .after = fields.numbers<JobId>("after"),
            .details = std::move(details),
            .isDueAllDay = fields.optionalText("due_all_day") == "true"};
}

Trace traceFrom(const StoredFields& fields) {
    std::vector<TracePoint> points(fields.numbers<unsigned>("events").size());
    fields.fill(points, "iteration", &TracePoint::iteration);
    fields.fill(points, "seconds", &TracePoint::seconds);
    fields.fill(points, "best", &TracePoint::best);
    fields.fill(points, "current", [](TracePoint& point) -> Cost& { return point.current.last; });
    fields.fill(points, "lowest", [](TracePoint& point) -> Cost& { return point.current.lowest; });
    fields.fill(points, "highest",
                [](TracePoint& point) -> Cost& { return point.current.highest; });
    const auto fillExtent = [&](const std::string& key, Extent<float> TracePoint::* extent) {
        for (const auto& [ending, part] : storedExtent) {
            fields.fill(points, key + ending, [extent, part = part](TracePoint& point) -> float& {
                return point.*extent.*part;
            });
        }
    };
    fillExtent("control", &TracePoint::control);
    if (!fields.numbers<float>("tabu_entries").empty()) {
        fillExtent("tabu_entries", &TracePoint::tabuEntries);
    }
    for (std::size_t index = 0; const unsigned bits : fields.numbers<unsigned>("events")) {
        points[index++].events = Events::fromBits(bits);
    }
    std::vector<Improvement> improvements(fields.numbers<Cost>("improvement_value").size());
    fields.fill(improvements, "improvement_iteration", &Improvement::iteration);
    fields.fill(improvements, "improvement_seconds", &Improvement::seconds);
    fields.fill(improvements, "improvement_value", &Improvement::value);
    std::vector<Phase> phases;
    for (std::string& name : fields.texts("phase_name")) {
        phases.push_back({.name = std::move(name)});
    }
    fields.fill(phases, "phase_iteration", &Phase::iteration);
    fields.fill(phases, "phase_seconds", &Phase::seconds);
    if (points.empty() || improvements.empty() ||
        !std::ranges::is_sorted(points, {}, &TracePoint::iteration)) {
        fields.fail("a trace is empty or out of order");
    }
    Trace trace(std::move(points), std::move(improvements), std::move(phases),
                fields.text("control_name"), fields.number<std::int64_t>("bucket_width", 1));
    std::vector<Improvement> bounds(fields.numbers<Cost>("bound_value").size());
    fields.fill(bounds, "bound_iteration", &Improvement::iteration);
    fields.fill(bounds, "bound_seconds", &Improvement::seconds);
    fields.fill(bounds, "bound_value", &Improvement::value);
    for (const Improvement& bound : bounds) {
        trace.recordBound(bound);
    }
    return trace;
}

Sheet sheetFrom(const JsonObject& object) {
    const StoredFields fields(object);
    Sheet sheet(fields.text("name"));
    const int columns = fields.number<int>("columns", 1);
    object.forEachIn("cells", [&](std::string_view cell) {
        if (sheet.rowCount() == 0 || sheet.lengthOf(sheet.rowCount() - 1) == columns) {
            sheet.addRow();
        }
        sheet.addCell(cell);
    });
    return sheet;
}

Budget budgetFrom(const StoredFields& fields) {
    return {fields.optionalNumber<double>("time_limit"),
            fields.optionalNumber<std::int64_t>("iteration_limit"),
            fields.optionalNumber<Cost>("target")};
}

std::optional<Decimal> dueFactorFrom(const StoredFields& fields) {
    const std::optional<std::string> text = fields.optionalText("due_factor");
    if (text && !Decimal::parse(*text)) {
        fields.fail("the due-date factor is no number");
    }
    return Decimal::parse(text.value_or(""));
}

Objective objectiveFrom(const StoredFields& fields) {
    const std::optional<Objective> objective = objectiveWithId(fields.text("objective"));
    if (!objective) {
        fields.fail("there is no such objective");
    }
    return *objective;
}

std::optional<Objective> thenFrom(const StoredFields& fields) {
    const std::optional<std::string> id = fields.optionalText("then");
    if (id && !secondObjectiveWithId(*id)) {
        fields.fail("there is no such objective");
    }
    return secondObjectiveWithId(id.value_or(""));
}

StopReason stopReasonFrom(const StoredFields& fields) {
    const std::optional<StopReason> reason = stopReasonWithId(fields.text("stopped_by"));
    if (!reason) {
        fields.fail("there is no such end of a run");
    }
    return *reason;
}

/// Objects close from the inside out, so parts wait here for the object that they belong to.
class ProjectReader {
public:
    void take(const JsonObject& object) {
        const StoredFields fields(object);
        if (object.path == "/instances/machines") {
            data_.machines.emplace_back(machineFrom(fields)).needs = std::exchange(needs_, {});
        } else if (object.path == "/instances/resources") {
            data_.resources.emplace_back(workerFrom<Resource>(fields)).count =
                fields.number<int>("count");
        } else if (object.path == "/instances/machines/needs" ||
                   object.path == "/instances/jobs/rules/needs") {
            needs_.push_back(
                {fields.numbers<ResourceId>("any"), fields.text("setup_only") == "true"});
        } else if (object.path == "/instances/jobs/rules") {
            rules_.emplace_back(rulesFrom(fields)).needs = std::exchange(needs_, {});
        } else if (object.path == "/instances/jobs/details") {
            details_.push_back({fields.numbers<Time>("included_setups"), fields.texts("texts"),
                                Decimal::parse(fields.optionalText("number").value_or("")),
                                fields.optionalText("family").value_or("")});
        } else if (object.path == "/instances/jobs") {
            data_.jobs.push_back(
                jobFrom(fields, std::exchange(rules_, {}), std::exchange(details_, {})));
            operations_ += data_.jobs.back().route.size();
        } else if (object.path == "/instances") {
            addInstance(fields);
        } else if (object.path == "/runs/parameters" || object.path == "/settings/parameters") {
            parameters_ = {object.members.begin(), object.members.end()};
        } else if (object.path == "/runs/trace") {
            trace_ = traceFrom(fields);
        } else if (object.path == "/runs") {
            addRun(fields);
        } else if (object.path == "/settings") {
            takeSettings(fields);
        } else if (object.path == "/draft") {
            project_.draft.push_back(sheetFrom(object));
        } else if (object.path.empty()) {
            project_.shownRun = fields.optionalNumber<int>("shown_run");
            imported_ = fields.optionalNumber<std::size_t>("imported");
        }
        if (data_.jobs.size() > limits::jobs || data_.machines.size() > limits::machines ||
            operations_ + std::max(rules_.size(), details_.size()) > limits::operations) {
            throw InputError(
                fmt::format("it is past the limit of {} jobs, {} machines or {} operations",
                            limits::jobs, limits::machines, limits::operations));
        }
    }

    Project finish() && {
        if (allData_.empty() || imported_ >= allData_.size() ||
            project_.shownRun >= std::ssize(runs_) ||
            !(project_.draft.empty() || project_.draft.size() == DataSheetCount ||
              project_.draft.size() == sheetsOfVersionOne ||
              project_.draft.size() == sheetsOfVersionTwo)) {
            throw InputError("the project is damaged: a part of it is missing");
        }
        instances_.resize(allData_.size());
        project_.instance = instanceAt(0);
        for (PendingRun& run : runs_) {
            finishRun(run);
        }
        if (imported_ && instances_[*imported_]) {
            project_.imported = {instances_[*imported_], &instances_[*imported_]->data()};
        } else if (imported_) {
            // It need not be feasible without what was entered by hand.
            checkConsistency(allData_[*imported_]);
            project_.imported =
                std::make_shared<const InstanceData>(std::move(allData_[*imported_]));
        }
        return std::move(project_);
    }

private:
    struct PendingRun {
        std::string name;
        std::size_t instance = 0;
        std::optional<Decimal> dueFactor;
        Sequence sequence;
        Cost value = 0;
        ParameterTexts parameters{};
        Result result{};
    };

    void addInstance(const StoredFields& fields) {
        data_.name = fields.text("name");
        data_.units = {fields.number<int>("time_places"), fields.number<int>("weight_places"),
                       fields.text("time_unit")};
        if (const std::optional<std::string> start = fields.optionalText("start")) {
            data_.units.start = parseDate(*start).value_or(WrittenDate()).dayFirst;
            if (!data_.units.start) {
                fields.fail("the start is no date");
            }
        }
        data_.setupWaitsForJob = fields.text("setup_waits_for_job") == "true";
        data_.now = fields.optionalNumber<Time>("now").value_or(0);
        data_.carriedColumns = fields.texts("carried_columns");
        for (const std::string& note : fields.texts("notes")) {
            data_.notes.push_back(printable(note));
        }
        allData_.push_back(std::exchange(data_, {}));
        operations_ = 0;
    }

    const std::shared_ptr<const Instance>& instanceAt(std::size_t place) {
        if (!instances_[place]) {
            instances_[place] = std::make_shared<const Instance>(std::move(allData_[place]));
        }
        return instances_[place];
    }

    void takeSettings(const StoredFields& fields) {
        project_.dueFactor = dueFactorFrom(fields);
        project_.isOwnData = fields.optionalText("origin") == "own";
        project_.recipe.isChosen = fields.optionalText("chosen_recipe").has_value();
        project_.recipe.json =
            fields.optionalText(project_.recipe.isChosen ? "chosen_recipe" : "recipe").value_or("");
        // Only its JSON, as a project must not name a file to be read as one.
        project_.recipe =
            project_.recipe.json.starts_with(R"({")") ? project_.recipe : StoredRecipe();
        if (fields.optionalNumber<double>("frozen_for")) {
            project_.frozenFor = Decimal::parse(fields.text("frozen_for")).value_or(Decimal());
        }
        project_.settings = {.algorithm = fields.text("algorithm"),
                             .objective = fields.optionalText("objective")
                                              ? std::optional(objectiveFrom(fields))
                                              : std::nullopt,
                             .budget = budgetFrom(fields),
                             .seed = fields.number<std::uint64_t>("seed"),
                             .threads = fields.number<int>("threads"),
                             .parameters = std::exchange(parameters_, {}),
                             .then = thenFrom(fields)};
        if (const SolveOptions& settings = project_.settings; isBuiltIn(settings.algorithm)) {
            valuesWithoutFormulas(algorithmWithId(settings.algorithm).parameters,
                                  settings.parameters);
        }
    }

    void addRun(const StoredFields& fields) {
        Result& result =
            runs_
                .emplace_back(fields.text("name"), fields.number<std::size_t>("instance"),
                              dueFactorFrom(fields), fields.numbers<OperationId>("sequence"),
                              fields.number<Cost>("value"))
                .result;
        result.algorithm = printable(fields.text("algorithm"));
        runs_.back().parameters = std::exchange(parameters_, {});
        result.budget = budgetFrom(fields);
        result.seed = fields.number<std::uint64_t>("seed");
        result.threads = fields.number<int>("threads");
        result.objective = objectiveFrom(fields);
        result.then = thenFrom(fields);
        result.isAnchored = fields.optionalText("stays_close_to").has_value();
        result.initial = fields.numbers<OperationId>("initial");
        result.lowerBound = fields.number<Cost>("lower_bound");
        result.iterations = fields.number<std::int64_t>("iterations");
        result.evaluations = fields.number<std::int64_t>("evaluations");
        result.seconds = fields.number<double>("seconds");
        result.secondsToBest = fields.number<double>("seconds_to_best");
        result.stoppedBy = stopReasonFrom(fields);
        result.fault = fields.optionalText("fault").value_or("");
        result.trace = std::exchange(trace_, {});
    }

    void finishRun(PendingRun& run) {
        Result& result = run.result;
        if (run.instance >= instances_.size() || result.trace.points().empty()) {
            throw InputError("the project is damaged: a run lacks its instance or its trace");
        }
        const Instance& original = *instanceAt(run.instance);
        const std::optional<Instance> withFactor =
            run.dueFactor ? std::optional(withDueFactor(original, *run.dueFactor)) : std::nullopt;
        const Instance& instance = withFactor ? *withFactor : original;
        if (!isSequenceOf(instance, run.sequence) ||
            (!result.initial.empty() && !isSequenceOf(instance, result.initial))) {
            throw InputError("a run's sequence does not fit its instance");
        }
        result.parameters = storedParameters(result.algorithm, instance, run.parameters);
        result.schedule = scheduleOf(instance, run.sequence);
        result.measures = measure(instance, result.schedule);
        if (result.value() != run.value || result.lowerBound > run.value ||
            (isBuiltIn(result.algorithm) &&
             objectionTo(algorithmWithId(result.algorithm), instance, result.objective))) {
            throw InputError("the project is damaged: a run does not fit its instance");
        }
        project_.runs.push_back({run.name, instances_[run.instance], run.dueFactor,
                                 std::make_shared<const Result>(std::move(result))});
    }

    Project project_;
    std::vector<InstanceData> allData_;
    /// Made of those when they are first needed.
    std::vector<std::shared_ptr<const Instance>> instances_;
    std::optional<std::size_t> imported_;
    std::vector<PendingRun> runs_;
    InstanceData data_;
    std::vector<StepRules> rules_;
    std::vector<Need> needs_;
    std::vector<StepDetails> details_;
    std::size_t operations_ = 0;
    ParameterTexts parameters_;
    Trace trace_;
};

/// From the file's beginning, as nothing else in a newer file can be relied on.
void checkProjectVersion(const TextFile& file) {
    std::string_view text = file.head();
    const std::size_t key = text.find("\"version\"");
    text = trimmed(text.substr(key == std::string_view::npos ? text.size() : key + 9), " \t\n:");
    const std::string_view version = text.substr(0, text.find_first_not_of("0123456789"));
    if (version.empty()) {
        file.fail("the project is damaged: it does not begin with its version");
    }
    if (version.size() > 1 || version < "1" || version > std::to_string(Project::version)) {
        file.fail(fmt::format("this project has version {} of the format, and needs a newer "
                              "Tabuscope; this one reads up to version {}",
                              excerpt(version), Project::version));
    }
}

void readProject(Reading& reading) {
    const TextFile& file = reading.file();
    checkProjectVersion(file);
    try {
        ProjectReader reader;
        forEachJsonObject(file, [&](const JsonObject& object) { reader.take(object); });
        auto project = std::make_shared<const Project>(std::move(reader).finish());
        reading.addWhole(project->dueFactor ? withDueFactor(*project->instance, *project->dueFactor)
                                            : *project->instance);
        reading.afterwards([project](Input& input) { input.project = project; });
    } catch (const Error& error) {
        if (std::string_view(error.what()).starts_with(file.name())) {
            throw;
        }
        file.fail(error.what());
    }
}

Fit recogniseProject(const TextFile& file) {
    return looksLikeJson(file) && file.head().substr(0, 200).find("\"tabuscope-project\"") !=
                                      std::string_view::npos
               ? Fit::Keywords
               : Fit::None;
}

} // namespace

constexpr Format projectFormat{"project", "Tabuscope project", recogniseProject, readProject};

} // namespace tabuscope
