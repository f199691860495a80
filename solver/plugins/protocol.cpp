#include "solver/plugins/protocol.h"

#include "solver/formats/instance/instance_json.h"
#include "solver/formats/instance/strict_object.h"
#include "solver/model/errors.h"
#include "solver/model/limits.h"
#include "solver/search/event_names.h"
#include "solver/text/json_writer.h"
#include "solver/text/numbers.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace tabuscope {
namespace {

template <typename Number>
Number numberInLine(std::string_view key, std::string_view text) {
    const std::optional<Number> number = parseStrictly<Number>(text);
    if (!number) {
        throw Error(fmt::format("\"{}\" needs a {}number, not {}", key,
                                std::is_integral_v<Number> ? "whole " : "", excerpt(text)));
    }
    return *number;
}

template <typename Number>
Number memberOr(const JsonObject& line, std::string_view key, Number usual) {
    const std::optional<Field> field = line.find(key);
    return field ? numberInLine<Number>(key, field->text) : usual;
}

std::vector<int> listInLine(const JsonObject& line, std::string_view key) {
    std::vector<int> numbers;
    line.forEachIn(key,
                   [&](std::string_view item) { numbers.push_back(numberInLine<int>(key, item)); });
    return numbers;
}

std::optional<Cost> claimedValueIn(const JsonObject& line, const Search& search) {
    const std::optional<Field> field = line.find("value");
    if (!field) {
        return std::nullopt;
    }
    // A sum of doubles is a little off, so it is taken to the nearest unit.
    const Decimal unit = search.instance().units().cost(search.objective(), 1);
    const double units = std::round(numberInLine<double>("value", field->text) / unit.toDouble());
    if (std::isnan(units) || std::abs(units) > static_cast<double>(limits::magnitude)) {
        throw Error(fmt::format("no schedule has the value {}", excerpt(field->text)));
    }
    const std::optional<Decimal> exact = Decimal::parse(field->text);
    return exact && exact->places <= unit.places ? exact->scaledTo(unit.places)
                                                 : static_cast<Cost>(units);
}

Events eventsInLine(const JsonObject& line) {
    Events events;
    line.forEachIn("events", [&](std::string_view id) {
        const auto* const known = std::ranges::find(eventNames, id, &EventName::id);
        if (known == eventNames.end()) {
            throw Error(fmt::format("there is no event {}", excerpt(id)));
        }
        // The run knows better which are new bests.
        events.add(known->event == Event::NewBest ? Events() : known->event);
    });
    return events;
}

void visitAsTold(const JsonObject& line, Search& search) {
    constexpr std::size_t longestText = 300;
    constexpr auto list = StrictObject::Kind::Values;
    const StrictObject texts(line, "the line",
                             {{"sequence", list},
                              {"machines", list},
                              {"value"},
                              {"iteration"},
                              {"control"},
                              {"tabu_entries"},
                              {"events", list},
                              {"phase"},
                              {"error"}});
    const auto textAt = [&](std::string_view key) {
        return asUtf8(texts.text(key).substr(0, longestText));
    };
    if (line.find("error")) {
        throw Error("it says: " + textAt("error"));
    }
    const Sequence sequence = sequenceFrom(
        search.instance(), {listInLine(line, "sequence"), listInLine(line, "machines")});
    const auto iteration = memberOr<std::int64_t>(line, "iteration", search.iterations() + 1);
    if (line.find("phase")) {
        search.beginPhase(textAt("phase"));
    }
    search.visit({.sequence = sequence,
                  .value = claimedValueIn(line, search),
                  .control = memberOr<double>(line, "control", 0),
                  .tabuEntries = memberOr<int>(line, "tabu_entries", 0),
                  .events = eventsInLine(line),
                  .iterations = std::max<std::int64_t>(iteration, 0) - search.iterations()});
}

} // namespace

std::string taskJson(const Search& search) {
    const Instance& instance = search.instance();
    JsonWriter json;
    json.beginObject()
        .member("format", "tabuscope-task")
        .member("version", 1)
        .member("objective", idOf(search.objective()))
        .member("seed", search.seed())
        .member("threads", search.threads())
        .member("time_limit", search.budget().seconds)
        .member("iteration_limit", search.budget().iterations);
    json.key("parameters").beginObject(oneLine);
    for (const auto& [name, value] : search.parameters().all()) {
        json.member(name, value);
    }
    json.end();
    if (!search.initial().empty()) {
        const auto [operations, machines] = plainSequenceOf(instance, search.initial());
        json.key("initial")
            .beginObject()
            .list("sequence", operations)
            .list("machines", machines)
            .end();
    }
    return json.key("instance").literal(trimmed(instanceJson(instance))).end().text();
}

void takePluginLine(std::string_view line, Search& search) {
    std::optional<TextFile> text;
    std::optional<JsonObject> outermost;
    int objects = 0;
    try {
        forEachJsonObject(text.emplace(line, "", "UTF-8"), [&](const JsonObject& object) {
            outermost = object;
            ++objects;
        });
    } catch (const InputError&) {
        objects = 0;
    }
    if (objects != 1 || !trimmed(line).starts_with('{')) {
        throw Error(fmt::format("it wrote {}, which is no flat JSON object; other text belongs on "
                                "standard error",
                                excerpt(asUtf8(line.substr(0, 200)))));
    }
    try {
        visitAsTold(*outermost, search);
    } catch (const InputError& error) {
        // A line has no file and line of its own to name.
        const std::string message = error.what();
        throw Error(message.substr(message.find(": ") + 2));
    }
}

PlainSequence plainSequenceOf(const Instance& instance, std::span<const ChoiceId> sequence) {
    PlainSequence plain{{}, std::vector<MachineId>(instance.operationCount())};
    for (const ChoiceId choice : sequence) {
        plain.operations.push_back(instance.operationOf(choice));
        plain.machines[plain.operations.back()] = instance.operation(choice).machine;
    }
    return plain;
}

Sequence sequenceFrom(const Instance& instance, const PlainSequence& plain) {
    const auto& [operations, machines] = plain;
    if (!machines.empty() && std::ssize(machines) != instance.operationCount()) {
        throw Error(fmt::format("it gives {} machines for {} operations", machines.size(),
                                instance.operationCount()));
    }
    Sequence sequence;
    sequence.reserve(operations.size());
    for (const OperationId operation : operations) {
        if (operation < 0 || operation >= instance.operationCount()) {
            throw Error(fmt::format("there is no operation {}; they count from 0 to {}", operation,
                                    instance.operationCount() - 1));
        }
        const std::optional<ChoiceId> choice =
            machines.empty() ? operation : instance.choiceOn(operation, machines[operation]);
        if (!choice) {
            throw Error(fmt::format("operation {} cannot run on machine {}", operation,
                                    machines[operation]));
        }
        sequence.push_back(*choice);
    }
    return sequence;
}

} // namespace tabuscope
