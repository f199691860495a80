#pragma once

#include "solver/formats/common/table_options.h"
#include "solver/formats/tables/columns/table.h"

namespace tabuscope {

/// What the columns of a table hold.
struct Roles {
    std::map<Role, int> columns{};
    /// Roles for which a second column has as good a claim.
    std::map<Role, int> rivals{};
    /// Columns that go with a role's first: other machines, more waits, each machine's durations.
    std::multimap<Role, int> further{};

    bool has(Role role) const { return columns.contains(role); }
    /// -1 if there is none.
    int columnOf(Role role) const { return has(role) ? columns.at(role) : -1; }
    /// The first and the further ones.
    std::vector<int> columnsOf(Role role) const;
    std::optional<Role> roleOf(int column) const;
    void remove(Role role);
    /// As the first, or as a further one.
    void add(Role role, int column) {
        if (!columns.try_emplace(role, column).second) {
            further.emplace(role, column);
        }
    }
};

/// Gives the columns some of the `wanted` roles. It goes by what the user has `assigned`, then by
/// whole headers, and then by words within headers whose cells bear them out.
Roles rolesIn(const Table& table, std::span<const Role> wanted,
              const std::map<Role, std::string>& assigned);

/// The role that a header points to by some of its words, whatever the cells hold.
std::optional<Role> roleHintedBy(const Phrase& header);

/// "due date", for a sentence.
std::string nounFor(Role role);

} // namespace tabuscope
