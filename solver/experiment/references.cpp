#include "solver/experiment/references.h"

#include "solver/system/read_file.h"
#include "solver/text/csv.h"

#include <fmt/core.h>

#include <algorithm>

namespace tabuscope {
namespace {

struct ReferenceColumns {
    int name = 0;
    int value = 1;
    int count = 2;
};

std::optional<int> columnCalled(const CsvReader& row, std::initializer_list<const char*> titles) {
    for (const char* title : titles) {
        for (int column = 0; column < row.size(); ++column) {
            std::string cell = lowerCase(row[column].text);
            std::ranges::replace(cell, '_', ' ');
            if (cell == title) {
                return column;
            }
        }
    }
    return std::nullopt;
}

std::optional<ReferenceColumns> columnsOfHeader(const CsvReader& row) {
    const std::optional<int> name = columnCalled(row, {"instance", "name", "problem"});
    const std::optional<int> value = columnCalled(
        row, {"reference", "best", "best known", "bks", "optimum", "upper bound", "ub", "value"});
    return name && value ? std::optional(ReferenceColumns{*name, *value, row.size()})
                         : std::nullopt;
}

/// Leaves the reader on the first row of values, or returns nothing.
std::optional<ReferenceColumns> findColumns(CsvReader& rows) {
    while (rows.next()) {
        if (const std::optional<ReferenceColumns> columns = columnsOfHeader(rows)) {
            return rows.next() ? columns : std::nullopt;
        }
        if (!rows[0].text.starts_with('#') && rows[1].isNumber()) {
            return ReferenceColumns();
        }
    }
    return std::nullopt;
}

} // namespace

References parseReferences(std::string_view bytes, const std::string& fileName) {
    const TextFile file(bytes, fileName);
    const char separator = separatorOf(file.text());
    CsvReader rows(file, file.text().find(separator) == std::string_view::npos ? ' ' : separator);
    const std::optional<ReferenceColumns> columns = findColumns(rows);
    if (!columns) {
        file.fail("it needs a line for each instance, with its name and its value: ta01,1231");
    }
    References references{References::Kind::File, fileName};
    for (bool hasRow = true; hasRow; hasRow = rows.next()) {
        const std::string_view name = withoutTextMark(rows[columns->name].text);
        const Field cell = rows[columns->value];
        if (name.starts_with('#') || (cell.text.empty() && rows.size() > 1)) {
            continue;
        }
        if (name.empty()) {
            cell.fail("the instance's name is missing");
        }
        if (!rows[columns->count].text.empty()) {
            cell.fail("the row has too many cells; write numbers without separators, and name "
                      "further columns in a header that has 'instance' and 'reference'");
        }
        const double value = cell.number("the reference value").toDouble();
        if (value < 0) {
            cell.fail(fmt::format("the reference value {} is negative", cell.text));
        }
        if (references.values.emplace(lowerCase(name), value).first->second != value) {
            cell.fail(fmt::format("{} has another value further up", excerpt(name)));
        }
    }
    return references;
}

References referencesNamed(const std::string& name) {
    if (name == "known" || name == "best") {
        return {name == "known" ? References::Kind::Known : References::Kind::BestOfRuns};
    }
    return parseReferences(readFile(name), displayNameOf(name));
}

} // namespace tabuscope
