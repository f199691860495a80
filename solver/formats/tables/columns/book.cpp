#include "solver/formats/tables/columns/book.h"

#include "solver/model/errors.h"
#include "solver/text/folding.h"
#include "solver/text/shell_words.h"
#include "solver/text/text_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace tabuscope {

Book::Book(const Sheets& sheets, const TableOptions& options, TableReading& reading)
    : options_(options), reading_(reading) {
    reading_.uses.resize(sheets.size());
    for (const Sheet& sheet : sheets) {
        origins_.push_back(sheetCount());
        setTable(sheetCount(), sheet);
    }
}

void Book::setTable(int index, const Sheet& sheet, std::optional<int> top,
                    std::span<const std::string> headers) {
    std::vector<std::string> assigned(headers.begin(), headers.end());
    for (const auto& [role, name] : options_.columns) {
        assigned.push_back(name);
    }
    Table made(sheet, options_.carried, assigned, top);
    made.firstColumn = reading_.uses[index].firstColumn;
    const Table& table = index < sheetCount() ? tables_[index] = std::move(made)
                                              : tables_.emplace_back(std::move(made));
    SheetUse& use = reading_.uses[index];
    use.headerRow = table.headerRow;
    use.columnNames.clear();
    for (int column = 0; column < std::min(table.columnCount(), SheetUse::mostColumnsNamed);
         ++column) {
        use.columnNames.push_back(table.nameOf(column));
    }
}

int Book::addTableBeside(int index) {
    origins_.push_back(index);
    reading_.uses.emplace_back();
    tables_.push_back(tables_[index]);
    return sheetCount() - 1;
}

void Book::narrow(int index, const std::string& range, std::optional<int> top,
                  std::span<const std::string> headers) {
    const CellRange cells = range.empty() ? CellRange() : rangeCalled(range);
    reading_.uses[index].firstColumn = cells.left;
    setTable(index, range.empty() ? sheet(index) : keep(sheet(index).within(cells)), top, headers);
}

int Book::sheetNamed(std::string_view name) const {
    const auto found = std::ranges::find(
        tables_, folded(name), [](const Table& each) { return folded(each.sheet->name()); });
    return found == tables_.end() ? -1 : static_cast<int>(found - tables_.begin());
}

int Book::neededSheet(std::string_view name) const {
    const int index = sheetNamed(name);
    if (index < 0) {
        throw InputError(fmt::format("it has no sheet {}", excerpt(name)));
    }
    return index;
}

void Book::turn(int index) {
    setTable(index, keep(sheet(index).transposed()));
    reading_.uses[index].isTurned = true;
}

bool Book::isSkipped(int index) const {
    const auto isIt = [&](const std::string& name) { return sheetNamed(name) == index; };
    return followsRecipe() || std::ranges::any_of(options_.skippedSheets, isIt) ||
           std::ranges::any_of(options_.holds, [&](const auto& each) {
               return each.second == SheetKind::Unused && isIt(each.first);
           });
}

bool Book::isSettled(Role role) const {
    return options_.columns.contains(role) ||
           std::ranges::any_of(options_.sheetColumns, [&](const auto& each) {
               return sheetNamed(each.first) == mainSheet_ && each.second.contains(role);
           });
}

Roles Book::rolesAs(int index, SheetKind kind) const {
    std::map<Role, std::string> assigned = options_.columns;
    // A column's letters, and a role that is left unused, are meant for the sheet of operations.
    if (kind != SheetKind::Operations && kind != SheetKind::Unused) {
        std::erase_if(assigned, [&](const auto& each) {
            const auto& [role, name] = each;
            const bool isByLetters =
                name == columnLetters(table(index).firstColumn +
                                      std::max(table(index).columnNamed(name), 0));
            const bool isShared = kind == SheetKind::Jobs
                                      ? role == Role::Job
                                      : std::ranges::count(assignableRoles, role) > 0;
            return isShared && (name.empty() || isByLetters);
        });
    }
    for (const auto& [name, columns] : options_.sheetColumns) {
        for (const auto& [role, source] : columns) {
            if (sheetNamed(name) == index) {
                assigned[role] = source;
            }
        }
    }
    return rolesIn(table(index), rolesOf(kind), assigned);
}

void Book::takeAs(int index, SheetKind kind) {
    reading_.uses[index].kind = kind;
    if (kind == SheetKind::Operations || kind == SheetKind::DurationMatrix) {
        mainSheet_ = index;
    }
    roles(index) = kind == SheetKind::Unused ? Roles() : rolesAs(index, kind);
}

std::vector<int> Book::sheetsOf(SheetKind kind) const {
    std::vector<int> indices;
    for (int index = 0; index < sheetCount(); ++index) {
        if (kindOf(index) == kind) {
            indices.push_back(index);
        }
    }
    return indices;
}

const Column& Book::columnAt(CellPlace place) const {
    static const Column none;
    return place.sheet >= 0 && place.column >= 0 && place.column < table(place.sheet).columnCount()
               ? table(place.sheet).columns[place.column]
               : none;
}

std::vector<int> Book::freeColumns(int sheet) const {
    std::vector<int> free;
    for (int index = 0; index < table(sheet).columnCount(); ++index) {
        const Column& column = table(sheet).columns[index];
        if (column.filled > 0 && !column.isMereText && !column.isInFormula && !column.isComputed &&
            !roles(sheet).roleOf(index)) {
            free.push_back(index);
        }
    }
    return free;
}

std::string Book::columnList(int sheet) const {
    return table(sheet).headerRow < 0 ? "the table has no header, so name a column by its letter"
                                      : "the columns are " + excerpts(table(sheet).headers());
}

std::vector<std::string> Book::wordsToAssign(Role role, int sheet, int column) const {
    return {"--column",
            fmt::format("{}={}", idOf(role), column < 0 ? "" : table(sheet).nameOf(column))};
}

std::vector<TableAnswer> Book::answersOn(int sheet, int column,
                                         std::initializer_list<Role> roles) const {
    std::vector<TableAnswer> answers;
    for (const Role role : roles) {
        if (!this->roles(sheet).has(role)) {
            answers.push_back({fmt::format("it holds the {}", nounFor(role)),
                               wordsToAssign(role, sheet, column)});
        }
    }
    answers.push_back({"it is only text", {"--carry", table(sheet).nameOf(column)}});
    return answers;
}

void Book::fault(CellPlace place, std::string cause, std::vector<TableAnswer> answers,
                 std::optional<Role> role) {
    if (place.sheet >= 0) {
        if (columnAt(place).isComputed) {
            cause += ", by " + excerpt(columnAt(place).header);
            place.column = -1;
        }
        if (isTurned(place.sheet)) {
            std::swap(place.row, place.column);
        }
        place.column += place.column < 0 ? 0 : table(place.sheet).firstColumn;
        place.sheet = origins_[place.sheet];
    }
    if (faultsSeen_.emplace(place, cause).second) {
        reading_.faults.push_back({place, std::move(cause), std::move(answers), role});
    }
    if (reading_.faults.size() >= TableReading::mostFaults) {
        throw TooManyFaults();
    }
}

void Book::askForStart(CellPlace place, std::string_view cause) {
    // One answer settles all of them.
    if (!std::exchange(reading_.lacksStart, true)) {
        fault(place, fmt::format("{}, which needs the schedule's start (--start)", cause));
    }
}

void Book::note(std::string text) {
    constexpr std::size_t mostNotes = 20;
    if (reading_.notes.size() < mostNotes + caveats_.size() &&
        std::ranges::count(reading_.notes, text) == 0) {
        reading_.notes.push_back(std::move(text));
    }
}

void Book::caveat(std::string text) {
    if (std::ranges::count(caveats_, text) == 0) {
        caveats_.push_back(text);
        reading_.notes.push_back(std::move(text));
    }
}

void Book::guess(const std::string& text, TableAnswer other) {
    caveat(fmt::format("{} ({} if {}).", text, shellLine(other.words), other.meaning));
    reading_.guesses.push_back({{}, text, {std::move(other)}});
}

} // namespace tabuscope
