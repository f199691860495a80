#include "solver/formats/tables/columns/roles.h"

#include <algorithm>

namespace tabuscope {
namespace {

/// Worse than that of any whole header.
constexpr int rankOfHint = 100'000;

struct Claim {
    int rank = 0;
    Role role = Role::Job;
    int column = 0;

    auto operator<=>(const Claim&) const = default;
};

Term termOf(Role role) {
    return termNamed(idOf(role));
}

bool isAboutSomethingElse(const Phrase& header) {
    return header.mentions(Term::Processing)
               ? header.mentions(Term::Money)
               : header.mentionsAny({Term::Other, Term::Date, Term::Result, Term::Rule, Term::Limit,
                                     Term::Overlap, Term::Made, Term::Stock});
}

bool isTimeForEach(const Phrase& header) {
    return header.mentions(Term::UnitTime) || header.isRate() ||
           (header.mentions(Term::Piece) &&
            (header.mentions(Term::Duration) || !header.unit().empty()));
}

bool hasLists(const Table& table, int column) {
    constexpr std::size_t mostSeen = 20;
    return std::ranges::any_of(
        std::span(table.rows).first(std::min(table.rows.size(), mostSeen)), [&](int row) {
            const std::string_view cell = table.sheet->at(row, column);
            const std::string_view inner = cell.substr(cell.empty() ? 0 : 1);
            return inner.find_first_of(">;,|([") != std::string_view::npos ||
                   inner.find("→") != std::string_view::npos ||
                   (!table.columns[column].holdsTimes() && std::ranges::count(inner, '-') > 1);
        });
}

bool doCellsBearOut(const Column& column, Role role) {
    switch (role) {
    case Role::Duration:
    case Role::UnitTime:
    case Role::Quantity:
    case Role::Setup:
    case Role::Wait:
        return column.holdsAmounts();
    case Role::Due:
    case Role::Release:
    case Role::ActualStart:
    case Role::ActualEnd:
    case Role::DownFrom:
    case Role::DownTo:
        return column.holdsTimes();
    case Role::Weight:
        return column.holdsAmounts() || column.phrase.mentions(Term::Priority);
    default:
        return column.mayHoldNames();
    }
}

/// A whole header is taken at its word, so that a bad cell is a fault. These are the exceptions.
std::optional<Claim> claimByWholeHeader(const Table& table, int index, Role role) {
    const Column& column = table.columns[index];
    const Phrase& header = column.phrase;
    const std::optional<int> rank = header.rankAs(termOf(role));
    const bool isTyped = table.sheet->source() == Sheet::Source::Program;
    if (!rank || (role == Role::Weight && header.mentions(Term::Mass)) ||
        (role == Role::Route && !hasLists(table, index)) ||
        (role == Role::Unit && 2 * column.units <= column.seen) ||
        (role == Role::Quantity && column.units > 0) ||
        (role == Role::Speed && (header.isRate() || !header.unit().empty()))) {
        return std::nullopt;
    }
    if ((role == Role::Duration || role == Role::Quantity) && isTimeForEach(header)) {
        return Claim{*rank, Role::UnitTime, index};
    }
    // "Setup: red" is a family, and "Transport: truck" is no wait.
    const bool holdsOnlyWords = column.seen > 0 && column.amounts + column.dates == 0 && !isTyped;
    if (holdsOnlyWords && role == Role::Setup) {
        return Claim{rankOfHint, Role::Family, index};
    }
    if (holdsOnlyWords &&
        (role == Role::Wait || role == Role::ActualStart || role == Role::ActualEnd)) {
        return std::nullopt;
    }
    // Numbers tell the order of steps, and names do not.
    const bool isSecondBest = role == Role::Step && !column.holdsAmounts();
    return Claim{*rank + (isSecondBest ? rankOfHint / 2 : 0), role, index};
}

int doubtAbout(const Phrase& header, Role role) {
    const int asOption = header.mentions(Term::Option) ? 1 : 0;
    if (role != Role::Duration || header.mentions(Term::Processing)) {
        return asOption;
    }
    // "Time" says less than "processing", and a mere unit less again.
    return asOption + (header.mentions(Term::Duration) ? 2 : 4);
}

void addClaims(const Table& table, int index, std::span<const Role> wanted,
               std::vector<Claim>& claims) {
    const Column& column = table.columns[index];
    const std::size_t earlier = claims.size();
    for (const Role role : wanted) {
        if (const std::optional<Claim> claim = claimByWholeHeader(table, index, role)) {
            claims.push_back(*claim);
        }
    }
    // In a table of setups, "From colour" and "Colour to" name the families.
    const std::vector<std::string> words = wordsOf(column.header);
    for (const Role end : {Role::From, Role::To}) {
        if (claims.size() == earlier && words.size() > 1 && column.mayHoldNames() &&
            !column.isMereText && std::ranges::count(wanted, Role::Setup) > 0 &&
            std::ranges::count(wanted, end) > 0 &&
            (says(words.front(), termOf(end)) || says(words.back(), termOf(end)))) {
            claims.push_back({rankOfHint, end, index});
        }
    }
    const std::optional<Role> role = roleHintedBy(column.phrase);
    if (claims.size() == earlier && role && doCellsBearOut(column, *role)) {
        claims.push_back({rankOfHint + doubtAbout(column.phrase, *role), *role, index});
    }
}

} // namespace

std::vector<int> Roles::columnsOf(Role role) const {
    std::vector<int> all(has(role) ? 1 : 0, columnOf(role));
    for (auto [each, end] = further.equal_range(role); each != end; ++each) {
        all.push_back(each->second);
    }
    return all;
}

std::optional<Role> Roles::roleOf(int column) const {
    const auto isIt = [column](const auto& each) { return each.second == column; };
    if (const auto first = std::ranges::find_if(columns, isIt); first != columns.end()) {
        return first->first;
    }
    const auto other = std::ranges::find_if(further, isIt);
    return other == further.end() ? std::nullopt : std::optional(other->first);
}

void Roles::remove(Role role) {
    columns.erase(role);
    rivals.erase(role);
    further.erase(role);
}

std::optional<Role> roleHintedBy(const Phrase& header) {
    // In "machine setup time", the most special word decides.
    for (const Role role : {Role::ActualStart, Role::ActualEnd, Role::DownFrom, Role::DownTo,
                            Role::Due, Role::Release, Role::Weight}) {
        if (header.mentions(termOf(role))) {
            return role == Role::Weight && header.mentions(Term::Mass) ? std::nullopt
                                                                       : std::optional(role);
        }
    }
    if (isAboutSomethingElse(header)) {
        return std::nullopt;
    }
    for (const Role role :
         {Role::Family, Role::Setup, Role::Wait, Role::After, Role::Before, Role::Status,
          Role::Shift, Role::UnitTime, Role::Quantity, Role::Duration}) {
        if (role == Role::UnitTime ? isTimeForEach(header) : header.mentions(termOf(role))) {
            return role;
        }
    }
    // A week is more often one of the calendar.
    const bool hasUnit = !header.unit().empty() && header.unit() != "weeks";
    if (hasUnit && !header.hasLetterForUnit()) {
        return Role::Duration;
    }
    for (const Role role :
         {Role::Machine, Role::Step, Role::Product, Role::Job, Role::Person, Role::Tool}) {
        if (header.mentions(termOf(role))) {
            return role;
        }
    }
    return hasUnit ? std::optional(Role::Duration) : std::nullopt;
}

Roles rolesIn(const Table& table, std::span<const Role> wanted,
              const std::map<Role, std::string>& assigned) {
    Roles roles;
    std::vector<bool> isTaken(table.columns.size());
    const auto isWanted = [&](Role role) { return std::ranges::count(wanted, role) > 0; };
    std::set<Role> settled;
    for (const auto& [role, name] : assigned) {
        const int column = table.columnNamed(name);
        if (column >= 0 && isWanted(role)) {
            roles.columns[role] = column;
            isTaken[column] = true;
        }
        // Another sheet may have the column that is named, and this one its own.
        if (column >= 0 || name.empty()) {
            settled.insert(role);
        }
    }
    std::vector<Claim> claims;
    for (int column = 0; column < table.columnCount(); ++column) {
        if (!table.columns[column].isComputed) {
            addClaims(table, column, wanted, claims);
        }
    }
    std::ranges::sort(claims);
    std::map<Role, int> ranks;
    for (const auto& [rank, role, column] : claims) {
        if (isTaken[column] || settled.contains(role) || !isWanted(role)) {
            continue;
        }
        const bool isOption = table.columns[column].phrase.mentions(Term::Option);
        if (roles.columns.try_emplace(role, column).second) {
            isTaken[column] = true;
            ranks[role] = rank;
        } else if (role == Role::Wait || role == Role::Unit || role == Role::Person ||
                   role == Role::Tool || (role == Role::Machine && isOption)) {
            isTaken[column] = true;
            roles.further.emplace(role, column);
        } else if (ranks[role] == rank || role == Role::Setup) {
            roles.rivals.try_emplace(role, column);
        }
    }
    // Beside completion times and the like, a waiting time is one more result.
    if (!settled.contains(Role::Wait) && !roles.has(Role::Machine) &&
        std::ranges::any_of(table.columns, [](const Column& each) {
            return each.phrase.mentions(Term::Result) && !each.phrase.mentions(Term::Weight);
        })) {
        roles.remove(Role::Wait);
    }
    return roles;
}

std::string nounFor(Role role) {
    std::string noun(idOf(role));
    std::ranges::replace(noun, '_', ' ');
    return role == Role::Due || role == Role::Release ? noun + " date"
           : role == Role::Before                     ? "successors"
                                                      : noun;
}

} // namespace tabuscope
