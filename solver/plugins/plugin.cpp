#include "solver/plugins/plugin.h"

#include "solver/formats/instance/strict_object.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tabuscope {
namespace {

using KeyKind = StrictObject::Kind;

double realIn(const StrictObject& object, std::string_view key, double usual) {
    const std::string text = object.text(key);
    const std::optional<double> number = text.empty() ? usual : parseReal(text);
    if (!number) {
        object.fail(fmt::format("\"{}\" must be a number, not {}", key, excerpt(text)));
    }
    return *number;
}

Parameter pluginParameterFrom(const JsonObject& json) {
    constexpr double most = 1e9;
    const StrictObject object(json, "a parameter",
                              {{"name"},
                               {"title"},
                               {"help"},
                               {"type"},
                               {"default"},
                               {"minimum"},
                               {"maximum"},
                               {"choices", KeyKind::Values}});
    Parameter parameter{.name = object.name("name"),
                        .title = object.text("title").empty() ? object.name("name")
                                                              : object.text("title"),
                        .help = object.text("help"),
                        .defaultValue = object.name("default"),
                        .minimum = std::max(realIn(object, "minimum", 0), -most),
                        .maximum = std::min(realIn(object, "maximum", most), most)};
    json.forEachIn("choices",
                   [&](std::string_view choice) { parameter.choices.emplace_back(choice); });
    const std::map<std::string, ParameterValue> types{{"integer", std::int64_t{0}},
                                                      {"number", 0.0},
                                                      {"boolean", false},
                                                      {"choice", std::string()}};
    if (!types.contains(object.text("type"))) {
        object.fail(R"("type" must be integer, number, boolean or choice)");
    }
    parameter.defaultValue = types.at(object.text("type"));
    parameter.defaultValue = parameter.parse(object.name("default"));
    return parameter;
}

void takeScope(const JsonObject& json, const StrictObject& object, Algorithm& algorithm) {
    json.forEachIn("handles", [&](std::string_view id) {
        const auto* const known = std::ranges::find(featureNames, id, &FeatureName::id);
        if (known == featureNames.end()) {
            object.fail(fmt::format("there is no rule {} to handle", excerpt(id)));
        }
        algorithm.handles.addIf(true, known->feature);
    });
    std::vector<std::string> ids;
    json.forEachIn("objectives", [&](std::string_view id) {
        if (!objectiveWithId(ids.emplace_back(id))) {
            object.fail(
                fmt::format("an objective must be {}, not {}", objectiveIds(), excerpt(id)));
        }
    });
    algorithm.objection = [ids](const Instance&, Objective objective) -> Objection {
        if (ids.empty() || std::ranges::count(ids, idOf(objective)) > 0) {
            return std::nullopt;
        }
        return fmt::format("it minimises only {}", fmt::join(ids, ", "));
    };
}

void takeDescription(const JsonObject& json, Plugin& plugin) {
    const StrictObject object(json, "the description",
                              {{"version"},
                               {"id"},
                               {"title"},
                               {"summary"},
                               {"citation"},
                               {"objectives", KeyKind::Values},
                               {"handles", KeyKind::Values},
                               {"takes_initial"},
                               {"control"},
                               {"patience"},
                               {"parameters", KeyKind::Objects}});
    if (realIn(object, "version", 1) != 1) {
        object.fail("it speaks a later version than 1, and needs a newer Tabuscope");
    }
    Algorithm& algorithm = plugin.algorithm;
    algorithm.id = object.name("id");
    algorithm.title = object.text("title").empty() ? algorithm.id : object.text("title");
    algorithm.summary = object.text("summary");
    algorithm.citation = object.text("citation");
    algorithm.takesInitial = object.flag("takes_initial");
    takeScope(json, object, algorithm);
    plugin.control = object.text("control");
    plugin.patience = realIn(object, "patience", plugin.patience);
    if (plugin.patience <= 0) {
        object.fail(R"("patience" must be a number of seconds above 0)");
    }
}

} // namespace

Plugin parsePlugin(std::string_view json, const std::string& fileName) {
    constexpr std::size_t mostParameters = 100;
    const TextFile file(json, fileName, "UTF-8");
    Plugin plugin;
    forEachJsonObject(file, [&](const JsonObject& object) {
        if (object.path == "/description/parameters") {
            plugin.algorithm.parameters.push_back(pluginParameterFrom(object));
        } else if (object.path == "/description") {
            takeDescription(object, plugin);
        } else if (object.path.empty()) {
            object.forEachIn("command",
                             [&](std::string_view word) { plugin.command.emplace_back(word); });
        }
    });
    if (plugin.command.empty() || plugin.algorithm.id.empty()) {
        file.fail("it does not describe a plug-in");
    }
    if (plugin.algorithm.parameters.size() > mostParameters) {
        file.fail(fmt::format("it has more than {} parameters", mostParameters));
    }
    return plugin;
}

} // namespace tabuscope
