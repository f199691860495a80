#include "solver/formats/common/recipe_file.h"

#include "solver/formats/common/option_words.h"
#include "solver/model/errors.h"
#include "solver/system/read_file.h"
#include "solver/text/json_reader.h"
#include "solver/text/text_file.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <filesystem>

namespace tabuscope {

namespace {

using RecipeJson = nlohmann::ordered_json;

constexpr std::string_view recipeFormatName = "tabuscope-recipe";
constexpr int recipeVersion = 1;

/// "time_unit" for "--time-unit".
std::string keyOf(const TableOption& option) {
    std::string key(option.name.substr(2));
    std::ranges::replace(key, '-', '_');
    return key;
}

bool namesFile(const TableOption& option) {
    return option.valueName == "FILE";
}

std::string textIn(const RecipeJson& value, std::string_view key) {
    if (!value.is_string()) {
        throw UsageError(fmt::format("{} must be a text in quotation marks", excerpt(key)));
    }
    return value.get<std::string>();
}

/// One text, or a list of them.
std::vector<std::string> textsIn(const RecipeJson& value, std::string_view key) {
    std::vector<std::string> texts;
    for (const RecipeJson& each : value.is_array() ? value : RecipeJson::array({value})) {
        texts.push_back(textIn(each, key));
    }
    return texts;
}

template <typename Enum>
Enum enumIn(std::span<const std::string_view> ids, const std::string& id) {
    if (const std::optional<Enum> found = enumWithId<Enum>(ids, id)) {
        return *found;
    }
    throw UsageError(fmt::format("{} is none of {}", excerpt(id), fmt::join(ids, ", ")));
}

auto membersOf(const RecipeJson& value, std::string_view what) {
    if (!value.is_object()) {
        throw UsageError(fmt::format("{} must stand in braces", what));
    }
    return value.items();
}

constexpr std::array<std::pair<std::string_view, std::string TableRecipe::*>, 4> textsOfTable{
    {{"sheet", &TableRecipe::sheet},
     {"range", &TableRecipe::range},
     {"where", &TableRecipe::where},
     {"join", &TableRecipe::join}}};

TableRecipe tableRecipeIn(const RecipeJson& object) {
    constexpr int lastRow = 1 << 20;
    TableRecipe table;
    for (const auto& [key, value] : membersOf(object, "a table")) {
        if (const auto* text =
                std::ranges::find(textsOfTable, key, [](const auto& each) { return each.first; });
            text != textsOfTable.end()) {
            table.*text->second = textIn(value, key);
        } else if (key == "holds") {
            table.holds = enumIn<SheetKind>(sheetKindIds, textIn(value, key));
        } else if (key == "header_row" && value.is_number_unsigned() && value <= lastRow) {
            table.headerRow = value.get<int>();
        } else if (key == "turned" && value.is_boolean()) {
            table.isTurned = value.get<bool>();
        } else if (key == "text") {
            table.text = textsIn(value, key);
        } else if (key == "roles") {
            for (const auto& [role, sources] : membersOf(value, "the roles")) {
                table.roles[enumIn<Role>(roleIds, role)] = textsIn(sources, role);
            }
        } else {
            throw UsageError(
                fmt::format("a table has no key {}, or not with such a value", excerpt(key)));
        }
    }
    return table;
}

void takeOption(ReadOptions& options, const std::string& key, const RecipeJson& value,
                const std::filesystem::path& folder) {
    const auto option = std::ranges::find(tableOptions(), key, keyOf);
    if (option == tableOptions().end() || option->name == recipeOption) {
        throw UsageError(fmt::format("a recipe has no key {}", excerpt(key)));
    }
    for (const std::string& text : textsIn(value, key)) {
        const std::string whole =
            namesFile(*option) ? (folder / text).lexically_normal().string() : text;
        applyOptionWords(options, std::array{std::string(option->name), whole});
    }
}

void takeWords(ReadOptions& options, const RecipeJson& value) {
    for (const auto& [role, words] : membersOf(value, "the words")) {
        for (const auto& [word, meaning] : membersOf(words, "a role's words")) {
            options.table.words[enumIn<Role>(roleIds, role)][word] =
                meaning.is_number() ? meaning.dump() : textIn(meaning, word);
        }
    }
}

void takeRecipe(ReadOptions& options, const RecipeJson& recipe,
                const std::filesystem::path& folder) {
    if (!recipe.is_object() || recipe.value("format", RecipeJson()) != recipeFormatName) {
        throw UsageError(
            fmt::format(R"(it is no recipe, which has "format": "{}")", recipeFormatName));
    }
    if (recipe.value("version", RecipeJson()) != recipeVersion) {
        throw UsageError(fmt::format("this release reads recipes of version {}", recipeVersion));
    }
    options.table.tables.clear();
    options.table.shape.clear();
    for (const auto& [key, value] : recipe.items()) {
        if (key == "tables" && value.is_array()) {
            std::ranges::transform(value, std::back_inserter(options.table.tables), tableRecipeIn);
        } else if (key == "shape") {
            options.table.shape = textIn(value, key);
        } else if (key == "encoding") {
            options.encoding = options.encoding.empty() ? textIn(value, key) : options.encoding;
        } else if (key == "words") {
            takeWords(options, value);
        } else if (key != "format" && key != "version") {
            takeOption(options, key, value, folder);
        }
    }
}

RecipeJson oneOrAll(const std::vector<std::string>& texts) {
    return texts.size() == 1 ? RecipeJson(texts.front()) : RecipeJson(texts);
}

RecipeJson jsonOfTable(const TableRecipe& table) {
    RecipeJson json;
    for (const auto& [key, text] : textsOfTable) {
        if (!(table.*text).empty()) {
            json[std::string(key)] = table.*text;
        }
    }
    json["holds"] = sheetKindIds[static_cast<std::size_t>(table.holds)];
    if (table.headerRow) {
        json["header_row"] = *table.headerRow;
    }
    if (table.isTurned) {
        json["turned"] = true;
    }
    for (const auto& [role, sources] : table.roles) {
        json["roles"][std::string(idOf(role))] = oneOrAll(sources);
    }
    if (!table.text.empty()) {
        json["text"] = table.text;
    }
    return json;
}

std::string recipeText(ReadOptions options, const std::string& path, int indent) {
    RecipeJson json{{"format", recipeFormatName}, {"version", recipeVersion}};
    if (!options.encoding.empty()) {
        json["encoding"] = options.encoding;
    }
    const std::vector<TableRecipe> tables = std::exchange(options.table.tables, {});
    const auto words = std::exchange(options.table.words, {});
    options.table.cells.clear();
    for (const TableOption& option : tableOptions()) {
        std::vector<std::string> values = option.valuesIn(options);
        for (std::string& file : namesFile(option) ? std::span(values) : std::span<std::string>()) {
            const std::filesystem::path whole = std::filesystem::absolute(file);
            file = (path.empty()
                        ? whole
                        : whole.lexically_proximate(std::filesystem::absolute(path).parent_path()))
                       .generic_string();
        }
        if (!values.empty()) {
            json[keyOf(option)] = oneOrAll(values);
        }
    }
    if (!options.table.shape.empty()) {
        json["shape"] = options.table.shape;
    }
    for (const TableRecipe& table : tables) {
        json["tables"].push_back(jsonOfTable(table));
    }
    for (const auto& [role, meanings] : words) {
        json["words"][std::string(idOf(role))] = meanings;
    }
    return json.dump(indent, ' ', false, RecipeJson::error_handler_t::replace);
}

} // namespace

void applyRecipe(ReadOptions& options, const std::string& pathOrJson) {
    const bool isJson = pathOrJson.starts_with('{') && pathOrJson.find('"') != std::string::npos;
    const TextFile file(isJson ? pathOrJson : readFile(pathOrJson),
                        isJson ? "the recipe" : displayNameOf(pathOrJson));
    // This names the line of a slip, and refuses deep nesting.
    forEachJsonObject(file, [](const JsonObject&) {});
    try {
        takeRecipe(options, RecipeJson::parse(file.text(), nullptr, false),
                   isJson ? std::filesystem::path()
                          : std::filesystem::path(pathOrJson).parent_path());
    } catch (const UsageError& error) {
        file.fail(error.what());
    }
}

std::string recipeJson(const ReadOptions& options, const std::string& path) {
    return recipeText(options, path, 2) + '\n';
}

std::string recipeLine(const ReadOptions& options) {
    return recipeText(options, {}, -1);
}

} // namespace tabuscope
