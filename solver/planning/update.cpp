#include "solver/planning/update.h"

#include "solver/text/moments.h"

#include <fmt/format.h>

#include <map>

namespace tabuscope {
namespace {

/// Calls `visit(before, after)` for the things of one name; either is null if there is none.
template <typename Named, typename Visit>
void forEachByName(const std::vector<Named>& earlier, const std::vector<Named>& today,
                   Visit visit) {
    std::multimap<std::string_view, const Named*> unmet;
    for (const Named& before : earlier) {
        unmet.emplace(before.name, &before);
    }
    for (const Named& after : today) {
        const auto found = unmet.lower_bound(after.name);
        const bool isKnown = found != unmet.end() && found->first == after.name;
        visit(isKnown ? unmet.extract(found).mapped() : nullptr, &after);
    }
    for (const auto& [name, before] : unmet) {
        visit(before, static_cast<const Named*>(nullptr));
    }
}

void keepDowntimes(const Instance& earlier, PinBoard& board) {
    const std::vector<Machine>& machines = board.instance().data().machines;
    const auto convert = [&](Time time) {
        return std::max<Time>(0, inUnits(board.units(), earlier.units(), time));
    };
    forEachByName(
        earlier.data().machines, machines, [&](const Machine* before, const Machine* after) {
            if (before == nullptr || after == nullptr) {
                return;
            }
            std::vector<Interval>& down =
                board.downtimesOf(static_cast<MachineId>(after - machines.data()));
            for (const Interval& old : before->down) {
                const Interval kept{convert(old.begin), convert(old.end)};
                const auto replacesIt = [&](const Interval& own) {
                    return own.begin < kept.end && kept.begin < own.end;
                };
                if (kept.length() > 0 &&
                    std::ranges::none_of(std::span(down).first(after->down.size()), replacesIt)) {
                    down.push_back(kept);
                    board.note(
                        fmt::format("{} stays down from {} to {}, which the file does not say.",
                                    after->name, shortTimeText(board.units(), kept.begin),
                                    shortTimeText(board.units(), kept.end)));
                }
            }
        });
}

void keepPin(PinBoard& board, OperationId id) {
    const std::optional<Pin> planned = board.plannedPin(id);
    const bool wasPinned = planned && board.planned(id)->isPinned;
    if (const std::optional<Pin> own = board.pinOf(id)) {
        // A table pins work in progress at time 0, for want of a better time.
        if (own->start == 0 && !own->end) {
            const bool hasBegun = wasPinned && planned->start < board.now();
            board.set(id, hasBegun ? *planned : Pin{own->machine, board.now()},
                      PinBoard::Certainty::Sure);
        }
    } else if (wasPinned && !board.pinPredecessors(id)) {
        board.set(id, *planned,
                  planned->end                   ? PinBoard::Certainty::Sure
                  : planned->start < board.now() ? PinBoard::Certainty::Assumed
                                                 : PinBoard::Certainty::Loose);
    }
}

/// What may differ, by name, in words that do not depend on the instance's units or ids.
using Traits = std::vector<std::pair<std::string, std::string>>;

Traits traitsOf(const Instance& instance, const Job& job) {
    const Units& units = instance.units();
    std::vector<std::string> steps;
    for (int step = 0; step < std::ssize(job.route); ++step) {
        std::vector<std::string> choices;
        for (const Operation& choice : listedChoices(job, step)) {
            choices.push_back(instance.machine(choice.machine).name + ' ' +
                              spanText(units, choice.duration));
        }
        const StepRules rules = job.rules.empty() ? StepRules() : job.rules[step];
        steps.push_back(
            fmt::format("{}{}{}", fmt::join(choices, " or "), rules.isUnbroken ? " unbroken" : "",
                        rules.wait > 0 ? " and a wait of " + spanText(units, rules.wait) : ""));
    }
    std::vector<std::string_view> parts(job.after.size());
    std::ranges::transform(job.after, parts.begin(),
                           [&](JobId part) -> std::string_view { return instance.job(part).name; });
    std::ranges::sort(parts);
    return {{"the due date", job.due ? shortDueText(units, job) : ""},
            {"the release", job.release > 0 ? shortTimeText(units, job.release) : ""},
            {"the weight", units.weight(job.weight).toString()},
            {"the list of parts", fmt::format("{}", fmt::join(parts, ", "))},
            {"the route", fmt::format("{}", fmt::join(steps, ", "))}};
}

Traits traitsOf(const Instance& instance, const Machine& machine) {
    const Units& units = instance.units();
    std::vector<std::string> down;
    down.reserve(machine.down.size());
    for (const auto& [begin, end] : machine.down) {
        down.push_back(shortTimeText(units, begin) + " to " + shortTimeText(units, end));
    }
    std::string hours = "round the clock";
    if (machine.shifts) {
        const Time worked = Calendar(0, machine.shifts, {}).workedBy(machine.shifts->period);
        hours = spanText(units, worked) + " in " + spanText(units, machine.shifts->period);
    }
    return {{"the working time", hours},
            {"the downtime", fmt::format("{}", fmt::join(down, ", "))},
            {"the time from which it is available",
             machine.availableFrom > 0 ? shortTimeText(units, machine.availableFrom) : ""},
            {"the longest setup",
             machine.setups.empty() ? "" : spanText(units, machine.setups.longest())}};
}

template <typename Named>
void addDifferences(const Instance& earlier, const Instance& today,
                    std::vector<Named> InstanceData::* list, std::vector<std::string>& sentences) {
    const auto orNone = [](const std::string& text) { return text.empty() ? "none" : text; };
    forEachByName(
        earlier.data().*list, today.data().*list, [&](const Named* before, const Named* after) {
            if (before == nullptr || after == nullptr) {
                sentences.push_back(after != nullptr ? after->name + " is new."
                                                     : before->name + " is gone.");
                return;
            }
            const Traits old = traitsOf(earlier, *before);
            for (std::size_t index = 0; const auto& [what, text] : traitsOf(today, *after)) {
                if (const std::string& was = old[index++].second; was != text) {
                    sentences.push_back(fmt::format("{}: {} is {}; it was {}.", after->name, what,
                                                    orNone(text), orNone(was)));
                }
            }
        });
}

} // namespace

Adjusted updated(const Instance& earlier, const WorkPlan& plan, const Instance& today) {
    PinBoard board(today, plan, PinBoard::Certainty::Sure);
    board.name() = earlier.name();
    if (earlier.has(Feature::Now)) {
        board.now() =
            std::max(board.now(), inUnits(board.units(), earlier.units(), earlier.data().now));
    }
    keepDowntimes(earlier, board);
    for (OperationId id = 0; id < today.operationCount(); ++id) {
        keepPin(board, id);
    }
    board.pinWhatHasBegun();
    return std::move(board).finish();
}

std::vector<std::string> differencesBetween(const Instance& earlier, const Instance& today) {
    std::vector<std::string> sentences;
    addDifferences(earlier, today, &InstanceData::jobs, sentences);
    addDifferences(earlier, today, &InstanceData::machines, sentences);
    return sentences;
}

} // namespace tabuscope
