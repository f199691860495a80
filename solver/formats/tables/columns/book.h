#pragma once

#include "solver/formats/tables/columns/table_reading.h"

namespace tabuscope {

/// The tables that are being read, what each is taken for, and all that is said of them. The
/// sheets, the options and the reading must outlive it.
class Book {
public:
    Book(const Sheets& sheets, const TableOptions& options, TableReading& reading);

    const TableOptions& options() const { return options_; }
    int sheetCount() const { return static_cast<int>(tables_.size()); }
    const Sheet& sheet(int index) const { return *tables_[index].sheet; }
    Table& table(int index) { return tables_[index]; }
    const Table& table(int index) const { return tables_[index]; }
    /// Reads the sheet as its transpose from now on.
    void turn(int index);
    bool isTurned(int index) const { return turned_.contains(index); }
    /// Whether the user leaves it out.
    bool isSkipped(int index) const;

    SheetKind kindOf(int index) const { return reading_.uses[index].kind; }
    /// The roles that its columns would have in a sheet of this kind.
    Roles rolesAs(int index, SheetKind kind) const;
    void takeAs(int index, SheetKind kind);
    Roles& roles(int index) { return reading_.uses[index].roles; }
    const Roles& roles(int index) const { return reading_.uses[index].roles; }
    std::vector<int> sheetsOf(SheetKind kind) const;
    /// The one with the durations.
    int mainSheet() const { return mainSheet_; }
    /// Whether the user has given the role a column, or left it unused.
    bool isSettled(Role role) const { return options_.columns.contains(role); }
    /// A workbook with settings is in Tabuscope's own layout, and needs no guesses.
    bool isOwnLayout() const { return !sheetsOf(SheetKind::Settings).empty(); }

    CellPlace placeOf(int sheet, int row, Role role) const {
        return {sheet, row, roles(sheet).columnOf(role)};
    }
    std::string_view text(CellPlace place) const {
        return place.sheet < 0 ? std::string_view()
                               : sheet(place.sheet).at(place.row, place.column);
    }
    std::string_view text(int sheet, int row, Role role) const {
        return text(placeOf(sheet, row, role));
    }
    /// Empty outside the table.
    const Column& columnAt(CellPlace place) const;
    const Column& columnOf(int sheet, Role role) const {
        return columnAt(placeOf(sheet, -1, role));
    }
    /// Those with cells, but without a role, that are not known to be mere text.
    std::vector<int> freeColumns(int sheet) const;

    /// For a message: "the columns are ...".
    std::string columnList(int sheet) const;
    /// The option that gives a column this role; with -1, that leaves the role unused.
    std::vector<std::string> wordsToAssign(Role role, int sheet, int column) const;

    /// Throws `TooManyFaults` at the limit.
    void fault(CellPlace place, std::string cause, std::vector<TableAnswer> answers = {});
    bool hasFaults() const { return !reading_.faults.empty(); }
    void askForStart(CellPlace place, std::string_view cause);
    /// Tells how something was read.
    void note(std::string text);
    /// Tells what was left out or guessed. That stays with the instance and its results.
    void caveat(std::string text);
    /// The same for a guess that has one other reading.
    void guess(const std::string& text, TableAnswer other);
    Coverage& coverage() { return reading_.coverage; }
    const std::vector<std::string>& caveats() const { return caveats_; }

    struct TooManyFaults : std::exception {};

private:
    void setTable(int index, const Sheet& sheet);

    const TableOptions& options_;
    TableReading& reading_;
    std::vector<Table> tables_;
    int mainSheet_ = 0;
    std::map<int, Sheet> turned_;
    std::set<std::pair<CellPlace, std::string>> faultsSeen_;
    std::vector<std::string> caveats_;
};

} // namespace tabuscope
