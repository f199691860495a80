#pragma once

#include "solver/formats/common/input.h"
#include "solver/formats/tables/columns/roles.h"
#include "solver/model/instance.h"
#include "solver/planning/coverage.h"

namespace tabuscope {

/// Indices from 0; -1 where something concerns a whole column, a whole sheet, or all.
struct CellPlace {
    int sheet = -1;
    int row = -1;
    int column = -1;

    auto operator<=>(const CellPlace&) const = default;
};

/// One way to settle what a file leaves open.
struct TableAnswer {
    /// "they are one operation".
    std::string meaning;
    /// For `applyOptionWords`.
    std::vector<std::string> words;
    /// What came of trying it: "3 machines, 41 hours of work". Empty if more must be answered
    /// first.
    std::string gives{};
};

struct TableFault {
    CellPlace place;
    std::string cause;
    /// With these it is a question.
    std::vector<TableAnswer> answers{};
    /// The question is which column has this role.
    std::optional<Role> role{};
    enum class Kind {
        Fault,
        /// It is none if only its last answer works, which leaves all as it is.
        Doubt,
        /// The cells were read, and the result is unlikely.
        OfResult
    };
    Kind kind = Kind::Fault;
};

/// Those that the columns of such a sheet can have.
std::span<const Role> rolesOf(SheetKind kind);

struct SheetUse {
    static constexpr int mostColumnsNamed = 100;

    SheetKind kind = SheetKind::Unused;
    Roles roles{};
    /// -1 if there is none.
    int headerRow = -1;
    /// By column, what `--column` calls it.
    std::vector<std::string> columnNames{};
    /// Its headers run down the first column, and all of the above is of its transpose.
    bool isTurned = false;
    /// The sheet's column with which its range begins. The roles and names count from there.
    int firstColumn = 0;
};

/// What was understood of some sheets, and what was not.
struct TableReading {
    static constexpr std::size_t mostFaults = 1000;

    /// By sheet.
    std::vector<SheetUse> uses;
    std::vector<TableFault> faults;
    /// What was assumed or left out. The instance keeps those that bear on its results.
    std::vector<std::string> notes;
    /// What was guessed, each with the other way to read it.
    std::vector<TableFault> guesses;
    /// Questions that need no answer.
    std::vector<TableFault> followUps;
    /// The options that read it again, with no guess.
    TableOptions recipe;
    std::vector<RoleSource> sources;
    /// Dates were found, and no start to count them from.
    bool lacksStart = false;
    Coverage coverage;
    /// There exactly if there is no fault.
    std::optional<Instance> instance;
};

} // namespace tabuscope
