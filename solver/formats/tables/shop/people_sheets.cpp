#include "solver/formats/tables/shop/people_sheets.h"

#include "solver/formats/tables/columns/written_numbers.h"
#include "solver/text/phrase.h"
#include "solver/text/text_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <set>

namespace tabuscope {

namespace {

struct NamedInCell {
    std::vector<std::string> any{};
    bool isForSetupOnly = false;
};

/// Returns the place of the closing mark. A mark inside is written twice.
std::size_t takeQuoted(std::string_view text, std::size_t opening, std::string& name) {
    std::size_t at = opening + 1;
    for (; at < text.size() && (text[at] != '"' || text.substr(at).starts_with("\"\"")); ++at) {
        name += text[at];
        at += text[at] == '"' ? 1 : 0;
    }
    return at;
}

/// "+" and "&" part needs, and ",", ";", "/", "|" and "or" those of one need. A name may be quoted.
std::vector<NamedInCell> splitNeeds(std::string_view text) {
    std::vector<NamedInCell> needs(1);
    std::string name;

    const auto endName = [&] {
        const std::size_t bracket = name.rfind('(');
        if (bracket != std::string::npos &&
            says(trimmed(std::string_view(name).substr(bracket), "() "), Term::Setup)) {
            needs.back().isForSetupOnly = true;
            name.resize(bracket);
        }
        if (!trimmed(name).empty()) {
            needs.back().any.emplace_back(trimmed(name));
        }
        name.clear();
    };
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view word =
            text[at] == ' ' ? text.substr(at + 1, text.find(' ', at + 1) - at - 1) : "";
        const bool joins = !word.empty() && at + word.size() + 2 < text.size() && word.size() > 1;
        if (text[at] == '"' && trimmed(name).empty()) {
            name.clear();
            at = takeQuoted(text, at, needs.back().any.emplace_back());
        } else if (text[at] == '+' || text[at] == '&' || (joins && says(word, Term::And))) {
            endName();
            needs.emplace_back();
            at += word.size();
        } else if (std::string_view(",;/|").find(text[at]) != std::string_view::npos ||
                   (joins && says(word, Term::Or))) {
            endName();
            at += word.size();
        } else {
            name += text[at];
        }
    }
    endName();
    std::erase_if(needs, [](const NamedInCell& need) { return need.any.empty(); });
    return needs;
}

} // namespace

PeopleSheets::PeopleSheets(Book& book, CellReader& cells, TimeReader& times, MachineList& machines)
    : book_(book), cells_(cells), times_(times), machines_(machines) {
    for (const int sheet : book.sheetsOf(SheetKind::People)) {
        for (const int row : book.table(sheet).rows) {
            readRow(sheet, row);
        }
    }
    addNeedsOfMachines();
    for (const int row : book.table(book.mainSheet()).rows) {
        needsIn(book.mainSheet(), row);
    }
}

void PeopleSheets::readRow(int sheet, int row) {
    const Roles& roles = book_.roles(sheet);
    const bool isTool =
        book_.text(sheet, row, Role::Person).empty() ||
        (Phrase(book_.sheet(sheet).name()).mentions(Term::Tool) && !book_.isOwnLayout());
    const CellPlace name = book_.placeOf(
        sheet, row,
        book_.text(sheet, row, Role::Person).empty() && roles.has(Role::Tool) ? Role::Tool
                                                                              : Role::Person);
    if (book_.text(name).empty()) {
        book_.fault(name, "the name of the person or tool is missing");
        return;
    }
    const MachineId id = machines_.addResource(book_.text(name));
    const ResourceId resource = id - MachineList::firstResource;
    machines_.inRow(sheet, row) = {id};
    if (const CellPlace count = book_.placeOf(sheet, row, Role::Count);
        !book_.text(count).empty()) {
        const std::int64_t amount = cells_.number(count, "the count");
        if (amount < amountOfOne || amount % amountOfOne != 0 ||
            amount / amountOfOne > limits::resourceUnits) {
            book_.fault(count, fmt::format("the count of {} must be a whole number from 1 to {}",
                                           excerpt(book_.text(name)), limits::resourceUnits));
        } else {
            counts_[resource] = static_cast<int>(amount / amountOfOne);
        }
    }
    if (const CellPlace from = book_.placeOf(sheet, row, Role::Release);
        !book_.text(from).empty()) {
        machines_.worker(id).availableFrom = times_.beginning(from, "the first day");
    }
    // The machines that a tool fits do not need it for all their work.
    if (!isTool) {
        addOnce(people_, resource);
        readSkills(sheet, row, resource);
    }
}

void PeopleSheets::readSkills(int sheet, int row, ResourceId person) {
    for (const int column : book_.roles(sheet).columnsOf(Role::Skills)) {
        const CellPlace place{sheet, row, column};
        const std::string_view cell = book_.text(place);
        const Column& cells = book_.columnAt(place);
        if (saysNothing(cell) || says(cell, Term::No)) {
            continue;
        }
        if (const MachineList::Ids headed = machines_.find(cells.header); !headed.empty()) {
            addSkill(person, headed);
        } else if (!cells.phrase.mentionsAny({Term::Skills, Term::Machine}) &&
                   !book_.isSettled(Role::Skills)) {
            book_.caveat(
                fmt::format("The skill {} was not used, as no machine or work centre is called so.",
                            excerpt(cells.header)));
        } else if (std::optional<MachineList::Ids> listed = machines_.knownAt(place)) {
            if (listed->empty()) {
                listed->resize(machines_.size());
                std::iota(listed->begin(), listed->end(), 0);
            }
            addSkill(person, *listed);
        }
    }
}

void PeopleSheets::addSkill(ResourceId person, const MachineList::Ids& machines) {
    for (const MachineId machine : machines) {
        addOnce(skilled_[machine], person);
    }
}

bool PeopleSheets::readStaffing(CellPlace place, MachineId machine) {
    const std::string_view cell = book_.text(place);
    const bool isForSetup =
        Phrase(cell).mentions(Term::Setup) && cell.find('(') == std::string_view::npos;
    const std::optional<int> count =
        saysNothing(cell) || says(cell, Term::No)                         ? 0
        : isForSetup || says(cell, Term::Always) || says(cell, Term::Yes) ? 1
                                                                          : parseCount(cell);
    if (!count || machines_.findResource(cell) >= 0) {
        return false;
    }
    const std::vector<ResourceId>& able = skilled_.empty() ? people_ : skilled_[machine];
    if (*count > 0 && people_.empty()) {
        book_.caveat(fmt::format("{} has no effect, as no sheet lists the people.",
                                 excerpt(book_.columnAt(place).header)));
    } else if (*count > limits::needsPerStep || (*count > 0 && able.empty())) {
        book_.fault(place, fmt::format("{} needs {}", machines_.worker(machine).name,
                                       able.empty() ? "someone, and nobody has that skill"
                                                    : fmt::format("more than {} people",
                                                                  limits::needsPerStep)));
    } else {
        machines_.worker(machine).needs.assign(*count, {able, isForSetup});
    }
    return true;
}

/// Unless its row says otherwise, a machine needs one of those who can work it, all the time.
void PeopleSheets::addNeedsOfMachines() {
    std::set<MachineId> settled;
    for (const int sheet : book_.sheetsOf(SheetKind::Machines)) {
        for (const int row : book_.table(sheet).rows) {
            for (const MachineId id : machines_.inRow(sheet, row)) {
                const CellPlace people = book_.placeOf(sheet, row, Role::Person);
                if (!book_.text(people).empty() && settled.insert(id).second &&
                    !readStaffing(people, id)) {
                    machines_.worker(id).needs = needsAt(people);
                }
                for (const Need& tool : needsAt(book_.placeOf(sheet, row, Role::Tool))) {
                    if (std::vector<Need>& needs = machines_.worker(id).needs;
                        std::ranges::count(needs, tool) == 0) {
                        needs.push_back(tool);
                    }
                }
            }
        }
    }
    needTheSkilled(settled);
}

/// For all machines but those whose rows say who they need.
void PeopleSheets::needTheSkilled(const std::set<MachineId>& settled) {
    std::vector<std::string> unattended;
    for (MachineId id = 0; id < machines_.size() && !skilled_.empty(); ++id) {
        Machine& machine = machines_.worker(id);
        if (settled.contains(id) || machine.isUnlimited) {
            continue;
        }
        if (skilled_[id].empty()) {
            unattended.push_back(machine.name);
        } else {
            machine.needs.insert(machine.needs.begin(), {skilled_[id]});
        }
    }
    if (!unattended.empty()) {
        book_.caveat(
            fmt::format("Nobody has the skill for these, so they were taken to need nobody: {}.",
                        excerpts(unattended)));
    }
}

std::vector<Need> PeopleSheets::needsIn(int sheet, int row) {
    std::vector<Need> needs;
    for (const Role role : {Role::Person, Role::Tool}) {
        for (const int column : book_.roles(sheet).columnsOf(role)) {
            std::ranges::copy(needsAt({sheet, row, column}), std::back_inserter(needs));
        }
    }
    return needs;
}

std::vector<Need> PeopleSheets::needsAt(CellPlace place) {
    const std::string_view text = book_.text(place);
    if (saysNothing(text) || needsByText_.contains(text)) {
        return needsByText_[text];
    }
    // With a sheet of people, a new name is more likely a slip.
    const bool isClosed =
        book_.isOwnLayout() ||
        (!people_.empty() && book_.roles(place.sheet).roleOf(place.column) != Role::Tool);
    std::vector<Need> needs;
    for (const auto& [any, isForSetupOnly] : machines_.findResource(text) >= 0
                                                 ? std::vector{NamedInCell{{std::string(text)}}}
                                                 : splitNeeds(text)) {
        Need& need = needs.emplace_back(std::vector<ResourceId>(), isForSetupOnly);
        for (const std::string& name : any) {
            const ResourceId known = machines_.findResource(name);
            if (known < 0 && isClosed) {
                book_.fault(place, excerpt(name) + " is not among the people and tools");
                return {};
            }
            addOnce(need.any,
                    known >= 0 ? known : machines_.addResource(name) - MachineList::firstResource);
        }
    }
    if (!book_.isOwnLayout()) {
        book_.caveat(fmt::format("Each step waits for what {} names, which does one thing at a "
                                 "time (--carry if it is mere text).",
                                 excerpt(book_.columnAt(place).header)));
    }
    return needsByText_[text] = std::move(needs);
}

std::vector<Resource> PeopleSheets::resources() {
    std::vector<Resource> resources;
    for (Machine& each : machines_.resources()) {
        const auto id = static_cast<ResourceId>(resources.size());
        resources.push_back({std::move(each.name), counts_.contains(id) ? counts_.at(id) : 1,
                             each.availableFrom, std::move(each.shifts), std::move(each.down),
                             std::move(each.extra)});
    }
    return resources;
}

} // namespace tabuscope
