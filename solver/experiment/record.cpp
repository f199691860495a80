#include "solver/experiment/record.h"

#include "solver/algorithms/registry.h"
#include "solver/instances/samples/best_known.h"
#include "solver/model/errors.h"
#include "solver/search/formulas.h"
#include "solver/text/json_reader.h"
#include "solver/text/json_writer.h"
#include "solver/text/numbers.h"

#include <fmt/core.h>

#include <cmath>

namespace tabuscope {
namespace {

/// The late ones tell when a good value was reached, so half of the room is theirs.
std::vector<Improvement> thinned(std::span<const Improvement> all) {
    constexpr std::size_t half = Record::mostMilestones / 2;
    if (all.size() <= 2 * half) {
        return {all.begin(), all.end()};
    }
    std::vector<Improvement> kept;
    kept.reserve(2 * half);
    for (std::size_t index = 0; index < half; ++index) {
        kept.push_back(all[index * (all.size() - half) / half]);
    }
    kept.insert(kept.end(), all.end() - half, all.end());
    return kept;
}

double toMicroseconds(double seconds) {
    return std::round(seconds * 1e6) / 1e6;
}

void writeContender(JsonWriter& json, const Contender& contender) {
    json.member("algorithm", contender.algorithm).key("parameters").beginObject(oneLine);
    const std::span<const Parameter> parameters = algorithmWithId(contender.algorithm).parameters;
    for (const auto& [name, text] : contender.parameters) {
        const auto known = std::ranges::find(parameters, name, &Parameter::name);
        json.member(
            name, known == parameters.end() || isFormula(*known, text) ? text : known->parse(text));
    }
    json.end()
        .member("time_limit", contender.allowance.seconds)
        .member("iteration_limit", contender.allowance.iterations)
        .member("threads", contender.allowance.threads)
        .member("stops_at_known", contender.allowance.stopsAtKnown);
}

[[noreturn]] void failOnValue(std::string_view name, std::string_view text) {
    throw InputError(fmt::format("\"{}\" cannot be {}", name, excerpt(text)));
}

/// No number of a record is negative.
template <typename Number>
Number parseAs(std::string_view name, std::string_view text, auto... base) {
    if constexpr (std::is_same_v<Number, Decimal>) {
        const std::optional<Decimal> number = parseNumber(text);
        if (number && number->scaled >= 0) {
            return *number;
        }
    } else {
        const std::optional<Number> number = parseStrictly<Number>(text, base...);
        if (number && !text.starts_with('-') && std::isfinite(static_cast<double>(*number))) {
            return *number;
        }
    }
    failOnValue(name, text);
}

/// The members of one of a line's objects.
class Members {
public:
    explicit Members(const JsonObject& object) : object_(object) {}

    std::string text(std::string_view name) const {
        if (!object_.find(name)) {
            throw InputError(fmt::format("\"{}\" is missing", name));
        }
        return std::string(object_.at(name).text);
    }
    template <typename Number>
    Number number(std::string_view name) const {
        return parseAs<Number>(name, text(name));
    }
    template <typename Number>
    std::optional<Number> numberIfAny(std::string_view name) const {
        return object_.find(name) ? std::optional(number<Number>(name)) : std::nullopt;
    }
    template <typename Number>
    std::vector<Number> list(std::string_view name) const {
        std::vector<Number> numbers;
        object_.forEachIn(
            name, [&](std::string_view item) { numbers.push_back(parseAs<Number>(name, item)); });
        return numbers;
    }
    template <typename Choice>
    Choice choice(std::string_view name, std::optional<Choice> (*withId)(std::string_view)) const {
        const std::optional<Choice> chosen = withId(text(name));
        if (!chosen) {
            failOnValue(name, text(name));
        }
        return *chosen;
    }

private:
    const JsonObject& object_;
};

std::vector<Milestone> readMilestones(const Members& members) {
    const auto iterations = members.list<std::int64_t>("iterations");
    const auto seconds = members.list<double>("seconds");
    const auto values = members.list<Decimal>("values");
    if (values.empty() || iterations.size() != values.size() || seconds.size() != values.size()) {
        throw InputError("the lists of \"improvements\" are empty or differ in length");
    }
    std::vector<Milestone> milestones;
    milestones.reserve(values.size());
    for (std::size_t index = 0; index < values.size(); ++index) {
        milestones.push_back({iterations[index], seconds[index], values[index]});
    }
    return milestones;
}

void checkFormat(const Members& members) {
    if (members.text("format") != "tabuscope-run") {
        failOnValue("format", members.text("format"));
    }
    if (const int version = members.number<int>("version"); version > Record::newestVersion) {
        throw UsageError(fmt::format("it is in version {} of the format, and this program reads up "
                                     "to version {}; install a newer Tabuscope",
                                     version, Record::newestVersion));
    }
}

Record readRun(std::map<std::string, JsonObject>& objects) {
    const Members run(objects[""]);
    const Members source(objects["/source"]);
    checkFormat(run);
    Record record;
    record.version = run.number<int>("version");
    const auto& parameters = objects["/parameters"].members;
    record.key = {
        parseAs<std::uint64_t>("fingerprint", run.text("fingerprint"), 16),
        {printable(run.text("algorithm")),
         {parameters.begin(), parameters.end()},
         {run.numberIfAny<double>("time_limit"), run.numberIfAny<std::int64_t>("iteration_limit"),
          run.number<int>("threads"), run.text("stops_at_known") == "true"}},
        run.number<std::uint64_t>("seed")};
    if (const std::optional<Field> former = objects[""].find("former_fingerprint")) {
        record.formerFingerprint = parseAs<std::uint64_t>("former_fingerprint", former->text, 16);
    }
    record.instance = printable(run.text("instance"));
    record.source = {source.text("input"), source.number<int>("pick"), source.text("format"),
                     source.numberIfAny<Decimal>("due_factor")};
    if (const std::optional<Field> encoding = objects["/source"].find("encoding")) {
        record.source.encoding = encoding->text;
    }
    objects["/source"].forEachIn("table_options", [&](std::string_view word) {
        record.source.tableOptions.emplace_back(word);
    });
    objects[""].forEachIn("notes",
                          [&](std::string_view note) { record.notes.push_back(printable(note)); });
    record.jobs = run.number<int>("jobs");
    record.machines = run.number<int>("machines");
    record.objective = run.choice("objective", objectiveWithId);
    record.bestKnown = run.numberIfAny<Decimal>("best_known");
    record.lowerBound = run.number<Decimal>("lower_bound");
    record.iterations = run.number<std::int64_t>("iterations");
    record.evaluations = run.number<std::int64_t>("evaluations");
    record.seconds = run.number<double>("seconds");
    record.stoppedBy = run.choice("stopped_by", stopReasonWithId);
    record.milestones = readMilestones(Members(objects["/improvements"]));
    if (record.value().toString() != run.number<Decimal>("value").toString()) {
        throw InputError(R"("value" is not the last of "improvements")");
    }
    record.sequence = run.list<OperationId>("sequence");
    return record;
}

} // namespace

Record recordOf(const SuiteInstance& entry, const Instance& instance, const Contender& contender,
                const Result& result) {
    const auto inUsersUnits = [&](Cost cost) {
        return instance.units().cost(result.objective, cost);
    };
    Record record;
    record.version = isClassic(instance, result.objective) ? 1 : Record::newestVersion;
    record.key = {entry.fingerprint, contender, result.seed};
    record.formerFingerprint = entry.formerFingerprint;
    record.instance = entry.name;
    record.source = entry.source;
    record.notes = instance.data().notes;
    record.jobs = instance.jobCount();
    record.machines = instance.machineCount();
    record.objective = result.objective;
    if (const std::optional<BestKnown> known = bestKnown(instance, result.objective)) {
        record.bestKnown = inUsersUnits(known->value);
    }
    record.lowerBound = inUsersUnits(result.lowerBound);
    record.iterations = result.iterations;
    record.evaluations = result.evaluations;
    record.seconds = toMicroseconds(result.seconds);
    record.stoppedBy = result.stoppedBy;
    for (const auto& [iteration, seconds, value] : thinned(result.trace.improvements())) {
        record.milestones.push_back({iteration, toMicroseconds(seconds), inUsersUnits(value)});
    }
    record.sequence = sequenceOf(instance, result.schedule);
    return record;
}

bool scoresAsRecorded(const Record& record, const Instance& instance) {
    const int places = instance.units().cost(record.objective, 0).places;
    return isSequenceOf(instance, record.sequence) &&
           valueOf(instance, record.objective, record.sequence) == record.value().scaledTo(places);
}

std::string recordLine(const Record& record) {
    JsonWriter json;
    json.beginObject(oneLine)
        .member("format", "tabuscope-run")
        .member("version", record.version)
        .member("instance", record.instance)
        .member("fingerprint", fmt::format("{:016x}", record.key.fingerprint));
    if (record.formerFingerprint) {
        json.member("former_fingerprint", fmt::format("{:016x}", *record.formerFingerprint));
    }
    json.member("jobs", record.jobs)
        .member("machines", record.machines)
        .member("objective", idOf(record.objective))
        .member("best_known", record.bestKnown);
    writeContender(json, record.key.contender);
    json.member("seed", record.key.seed)
        .member("value", record.value())
        .member("lower_bound", record.lowerBound)
        .member("optimal", record.value() == record.lowerBound)
        .member("iterations", record.iterations)
        .member("evaluations", record.evaluations)
        .member("seconds", record.seconds)
        .member("seconds_to_best", record.secondsToBest())
        .member("stopped_by", idOf(record.stoppedBy));
    json.key("source")
        .beginObject(oneLine)
        .member("input", record.source.input)
        .member("pick", record.source.number)
        .member("format", record.source.format)
        .member("due_factor", record.source.dueFactor);
    if (!record.source.encoding.empty()) {
        json.member("encoding", record.source.encoding);
    }
    if (!record.source.tableOptions.empty()) {
        json.list("table_options", record.source.tableOptions);
    }
    json.end();
    if (!record.notes.empty()) {
        json.list("notes", record.notes);
    }
    json.key("improvements").beginObject(oneLine);
    json.list("iterations", record.milestones, &Milestone::iteration);
    json.list("seconds", record.milestones, &Milestone::seconds);
    json.list("values", record.milestones, &Milestone::value);
    json.end().list("sequence", record.sequence);
    return json.end().text();
}

Record parseRecordLine(std::string_view line) {
    std::map<std::string, JsonObject> objects;
    std::optional<TextFile> text;
    try {
        forEachJsonObject(text.emplace(line, "record", "UTF-8"),
                          [&](const JsonObject& object) { objects[object.path] = object; });
    } catch (const InputError&) {
        throw InputError("it is cut short or is not JSON");
    }
    return readRun(objects);
}

} // namespace tabuscope
