#include "solver/formats/tables/columns/written_numbers.h"
#include "solver/formats/tables/shapes/table_shape.h"
#include "solver/formats/tables/sheets/dates.h"
#include "solver/text/folding.h"

namespace tabuscope {
namespace {

/// A sheet's cells, counted from its first row and column with something in them.
class Matrix {
public:
    Matrix(const Book& book, int sheet)
        : sheet_(book.sheet(sheet)), corner_{sheet, sheet_.rowCount(), sheet_.columnCount()} {
        for (int row = 0; row < sheet_.rowCount(); ++row) {
            // A title is alone in its row.
            if (sheet_.filledCells(row) > 1) {
                int column = 0;
                while (sheet_.at(row, column).empty()) {
                    ++column;
                }
                corner_ = {sheet, std::min(corner_.row, row), std::min(corner_.column, column)};
            }
        }
    }

    CellPlace placeOf(int down, int across) const {
        return {corner_.sheet, corner_.row + down, corner_.column + across};
    }
    std::string_view at(int down, int across) const {
        return sheet_.at(corner_.row + down, corner_.column + across);
    }
    int height() const { return sheet_.rowCount() - corner_.row; }
    int lengthOf(int down) const { return sheet_.lengthOf(corner_.row + down) - corner_.column; }
    bool isEmpty(int down) const { return sheet_.filledCells(corner_.row + down) == 0; }

private:
    const Sheet& sheet_;
    CellPlace corner_;
};

bool isAmount(std::string_view cell) {
    return looksLikeNumber(cell) || parseClock(cell) || parseSpan(cell);
}

/// "M3", "Machine 3" and "3" are one machine here.
std::string keyOfMachine(std::string_view name) {
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    return digits < name.size() && (digits == 0 || says(name.substr(0, digits), Term::Machine))
               ? std::string(name.substr(digits))
               : folded(name);
}

class MatricesReader {
public:
    explicit MatricesReader(ShopDraft& shop)
        : shop_(shop), book_(shop.book), durations_(book_, book_.mainSheet()),
          machines_(book_, book_.sheetsOf(SheetKind::MachineMatrix).front()) {
        // Whatever it says, a corner with no digit is no job's name above a row that counts up.
        const std::string_view corner = durations_.at(0, 0);
        const bool isLabel = corner.find_first_of("0123456789") == std::string_view::npos;
        const bool isAboveNumbers =
            corner.empty() || (isLabel && (Phrase(corner).isKnown() || areFirstRowsAlike()));
        top_ = isAboveNumbers || !isAmount(durations_.at(0, 1)) ? 1 : 0;
        const bool hasNumberedJobs = isAboveNumbers && (Phrase(corner).mentions(Term::Job) ||
                                                        !Phrase(corner).mentions(Term::Step));
        left_ = hasNumberedJobs && areFirstColumnsAlike() ? 1
                : isAmount(durations_.at(top_, 0))        ? 0
                                                          : 1;
        findColumnsOfMachines();
    }

    void read() {
        const int height = std::max(durations_.height(), machines_.height());
        for (int down = top_; down < height; ++down) {
            for (int across = left_; across < machines_.lengthOf(down); ++across) {
                shop_.machines.foresee(machines_.at(down, across));
            }
        }
        for (int down = top_; down < height; ++down) {
            if (!durations_.isEmpty(down) || !machines_.isEmpty(down)) {
                readJob(down);
            }
        }
        shop_.jobs.readSheetForKnownJobs();
    }

private:
    bool areFirstRowsAlike() const {
        bool areAlike = durations_.lengthOf(0) > 2;
        for (int across = 1; across < durations_.lengthOf(0) && areAlike; ++across) {
            areAlike = durations_.at(0, across) == machines_.at(0, across) &&
                       parseCount(durations_.at(0, across)) ==
                           parseCount(durations_.at(0, 1)).value_or(0) + across - 1;
        }
        return areAlike;
    }

    bool areFirstColumnsAlike() const {
        return durations_.at(0, 0).empty() || Phrase(durations_.at(0, 0)).mentions(Term::Job) ||
               (durations_.at(1, 0) == machines_.at(1, 0) &&
                durations_.at(2, 0) == machines_.at(2, 0));
    }

    /// The durations go by machine, and not by step, if machines head their columns.
    void findColumnsOfMachines() {
        bool hasOwnHeaders = false;
        for (int across = left_; across < durations_.lengthOf(0) && top_ > 0; ++across) {
            const std::string_view header = durations_.at(0, across);
            columnOfMachine_.emplace(keyOfMachine(header), across);
            hasOwnHeaders |=
                header != machines_.at(0, across) &&
                (!parseCount(header) || Phrase(durations_.at(0, 0)).mentions(Term::Machine));
        }
        bool headsAll = !columnOfMachine_.empty();
        for (int down = top_; down < machines_.height() && headsAll; ++down) {
            for (int across = left_; across < machines_.lengthOf(down); ++across) {
                const std::string_view name = machines_.at(down, across);
                headsAll &= name.empty() || columnOfMachine_.contains(keyOfMachine(name));
            }
        }
        const bool areNames = !parseCount(durations_.at(0, left_));
        if (headsAll && !hasOwnHeaders && areNames) {
            book_.caveat("Both matrices are headed by machines, but their columns were read as the "
                         "steps of a route.");
        } else if (headsAll && hasOwnHeaders) {
            book_.note("The durations were read by the machines that head their columns.");
            return;
        }
        columnOfMachine_.clear();
    }

    void readJob(int down) {
        if (left_ > 0 && folded(durations_.at(down, 0)) != folded(machines_.at(down, 0))) {
            book_.fault(machines_.placeOf(down, 0),
                        "the sheet of durations has another job in this row");
        }
        CellPlace name = durations_.placeOf(down, 0);
        name.column = left_ > 0 ? name.column : -1;
        const JobId job = shop_.jobs.ofOwnRow(name, book_.text(name));
        const bool isByStep = columnOfMachine_.empty();
        for (int across = left_;
             across < std::max(durations_.lengthOf(down), machines_.lengthOf(down)); ++across) {
            const std::string_view machine = machines_.at(down, across);
            if (machine.empty() && (!isByStep || durations_.at(down, across).empty())) {
                continue;
            }
            const CellPlace time = durations_.placeOf(
                down, isByStep ? across : columnOfMachine_.at(keyOfMachine(machine)));
            const MachineList::Ids& choice =
                shop_.machines.choiceAt(machines_.placeOf(down, across), machine);
            shop_.addStep(job, across, choice, time, shop_.times.span(time, "the duration"), 0);
        }
    }

    ShopDraft& shop_;
    Book& book_;
    Matrix durations_;
    Matrix machines_;
    /// 1 if there are headers, and names of jobs.
    int top_ = 0;
    int left_ = 0;
    /// Empty if the durations go by step.
    std::map<std::string, int> columnOfMachine_;
};

/// Two sheets are matrices if their names say so, and neither is a table of named columns.
bool claimMatrices(Book& book) {
    const auto sheetCalled = [&](std::initializer_list<Term> terms, int other) {
        for (int index = 0; index < book.sheetCount(); ++index) {
            const Phrase name(book.sheet(index).name());
            if (index != other && !book.isSkipped(index) && name.mentionsAny(terms) &&
                !name.mentionsAny(
                    {Term::Setup, Term::Due, Term::Shift, Term::Downtime, Term::Release})) {
                return index;
            }
        }
        return -1;
    };
    const int durations = sheetCalled({Term::Duration}, -1);
    const int machines = sheetCalled({Term::Machine, Term::Route}, durations);
    if (std::min(machines, durations) < 0 || !book.options().sheet.empty() ||
        book.kindOf(machines) == SheetKind::Machines) {
        return false;
    }
    for (const int sheet : {machines, durations}) {
        const Roles roles = book.rolesAs(sheet, SheetKind::Operations);
        const Column& duration = book.columnAt({sheet, -1, roles.columnOf(Role::Duration)});
        if (duration.holdsAmounts() && !roles.rivals.contains(Role::Duration) &&
            roles.columnOf(Role::Duration) > 0) {
            return false;
        }
    }
    // A sheet that stood in for the operations, for want of a better one, is that no more.
    if (const int main = book.mainSheet(); main != machines && main != durations) {
        const Roles& roles = book.roles(main);
        book.takeAs(main,
                    roles.has(Role::Due) || roles.has(Role::Weight) || roles.has(Role::Release)
                        ? SheetKind::Jobs
                        : SheetKind::Unused);
    }
    book.takeAs(machines, SheetKind::MachineMatrix);
    book.takeAs(durations, SheetKind::DurationMatrix);
    return true;
}

} // namespace

constexpr TableShape matricesShape{"matrices", claimMatrices,
                                   [](ShopDraft& shop) { MatricesReader(shop).read(); }};

} // namespace tabuscope
