#include "solver/teaching/narrator.h"

#include "solver/analysis/schedule_analysis.h"
#include "solver/text/text_file.h"

#include <fmt/format.h>

namespace tabuscope {
namespace {

/// Up to `most` items, and then how many are left.
std::string shortList(std::vector<std::string> items, std::size_t most, std::string_view between) {
    if (items.size() > most) {
        const std::size_t left = items.size() - most + 1;
        items.resize(most);
        items.back() = fmt::format("{} more", left);
    }
    return fmt::format("{}", fmt::join(items, between));
}

} // namespace

std::string Narrator::value(Cost cost) const {
    return instance_.units().cost(objective_, cost).toString();
}

std::string Narrator::change(Cost cost) const {
    return fmt::format("{}{}", cost < 0 ? "−" : cost > 0 ? "+" : "", value(std::abs(cost)));
}

const std::string& Narrator::jobOf(OperationId id) const {
    return instance_.job(instance_.jobOf(id)).name;
}

const std::string& Narrator::machineOf(OperationId id) const {
    return instance_.machine(instance_.operation(choices_.empty() ? id : choices_[id]).machine)
        .name;
}

std::string Narrator::where(OperationId id) const {
    return instance_.shape() == Shape::SingleMachine ? "" : " on " + machineOf(id);
}

std::string Narrator::operation(OperationId id) const {
    return jobOf(id) + where(id);
}

std::string Narrator::move(const Move& move) const {
    const char* const relation = move.kind == Move::Kind::Before   ? "before"
                                 : move.kind == Move::Kind::Behind ? "behind"
                                                                   : "↔";
    if (move.toMachine) {
        return fmt::format("{} on {} instead of {}{}", jobOf(move.operation),
                           instance_.machine(*move.toMachine).name, machineOf(move.operation),
                           move.target == noOperation
                               ? ""
                               : fmt::format(" ({} {})", relation, jobOf(move.target)));
    }
    return fmt::format("{} {} {}", jobOf(move.operation), relation, operation(move.target));
}

std::string Narrator::entry(const TabuEntry& entry) const {
    if (const auto* order = std::get_if<KeptOrder>(&entry)) {
        return fmt::format("{} stays before {}", jobOf(order->first), operation(order->second));
    }
    if (const auto* left = std::get_if<LeftMachine>(&entry)) {
        return fmt::format("{} stays off {}", jobOf(left->operation),
                           instance_.machine(left->machine).name);
    }
    const auto& place = std::get<BannedPlace>(entry);
    return fmt::format("{} to place {} only below {}", instance_.job(place.job).name,
                       place.position + 1, value(place.cost));
}

std::string Narrator::status(const Step& step, const Candidate& candidate) const {
    switch (candidate.status) {
    case MoveStatus::Chosen:
        return candidate.tabuEntry ? fmt::format("chosen despite #{}", *candidate.tabuEntry + 1)
                                   : "chosen";
    case MoveStatus::Allowed:
        return !candidate.value      ? "cycle"
               : candidate.tabuEntry ? fmt::format("allowed despite #{}", *candidate.tabuEntry + 1)
                                     : "allowed";
    case MoveStatus::Tabu:
        return fmt::format("tabu: #{}, {} left", *candidate.tabuEntry + 1,
                           step.lifeOf(*candidate.tabuEntry));
    case MoveStatus::Unsafe:
        return candidate.value ? "unsafe" : "unsafe: cycle";
    case MoveStatus::AgainstPrecedence:
        return fmt::format("rule: {} before {}", jobOf(candidate.precedence->first),
                           jobOf(candidate.precedence->second));
    case MoveStatus::Neutral:
        break;
    }
    return "changes nothing";
}

std::string Narrator::outcome(Cost before, Cost after) const {
    const char* const subject = objective_ == Objective::Makespan ? "the makespan" : "the cost";
    if (after == before) {
        return fmt::format("{} stays at {}", subject, value(after));
    }
    return fmt::format("{} {} from {} to {}", subject, after < before ? "falls" : "rises",
                       value(before), value(after));
}

std::string Narrator::sentence(const Step& step) const {
    std::string text;
    if (step.jump == Jump::BackToElite) {
        text = "stuck, the search jumps back to an earlier best and ";
    } else if (step.jump == Jump::ToStart) {
        text = "the search restarts from a stored schedule and ";
    } else if (step.wasCornered && !step.moves.empty()) {
        text = "as every move is tabu, the search drops its oldest entries and ";
    } else {
        text = "the search ";
    }
    text.front() = static_cast<char>(std::toupper(text.front()));
    return text + choice(step) + aftermath(step) + '.';
}

std::string Narrator::choice(const Step& step) const {
    if (step.moves.empty()) {
        return "finds no allowed move";
    }
    const std::string result = outcome(step.valueBefore, step.valueAfterMoves);
    if (step.moves.size() == 1) {
        const Move& made = step.moves.front();
        const std::string deed =
            made.kind == Move::Kind::Swap
                ? fmt::format("swaps {} and {}", jobOf(made.operation), operation(made.target))
                : "puts " + move(made);
        return fmt::format("{}, {}: {}", deed, reasonFor(step, *step.candidateFor(made)), result);
    }
    if (step.choosesByBound) {
        return fmt::format("has not descended for a while, so it perturbs, with the promising "
                           "moves of {} blocks at once: {}",
                           step.moves.size(), result);
    }
    std::vector<std::string> gains;
    gains.reserve(step.moves.size());
    for (const Move& made : step.moves) {
        gains.push_back(value(step.valueBefore - *step.candidateFor(made)->value));
    }
    return fmt::format("makes {} moves at once, as they do not overlap and so their gains of {} "
                       "add up: {}",
                       step.moves.size(), shortList(gains, 6, " + "), result);
}

std::string Narrator::reasonFor(const Step& step, const Candidate& chosen) const {
    if (step.jump == Jump::BackToElite) {
        return "the best swap not yet tried from there";
    }
    const auto allowed = std::ranges::count_if(step.candidates.all(), [](const Candidate& each) {
        return each.status == MoveStatus::Allowed || each.status == MoveStatus::Chosen;
    });
    const std::string rivals = step.candidates.leftOut() > 0
                                   ? "all allowed moves"
                                   : fmt::format("{} allowed moves", allowed);
    const bool isOnly = allowed == 1 && step.candidates.leftOut() == 0;
    if (step.choosesByBound) {
        return isOnly
                   ? fmt::format("the only allowed move, with a bound of {}", value(*chosen.bound))
                   : fmt::format("whose bound of {} is the least of {}", value(*chosen.bound),
                                 rivals);
    }
    if (chosen.tabuEntry && !step.wasCornered) {
        return "which is tabu but beats the best since the last start";
    }
    std::string reason = isOnly ? "the only allowed move" : "the best of " + rivals;
    std::vector<std::string> jobs;
    jobs.reserve(step.searchedJobs.size());
    for (const JobId job : step.searchedJobs) {
        jobs.push_back(instance_.job(job).name);
    }
    if (!jobs.empty()) {
        reason += fmt::format(" on the paths of {}",
                              shortList(jobs, 4, jobs.size() == 2 ? " and " : ", "));
    }
    return reason;
}

std::string Narrator::aftermath(const Step& step) const {
    std::string text;
    const Cost settled = step.valueAfterMoves - step.gainOfSorting;
    if (step.gainOfSorting > 0) {
        text += fmt::format(", and sorting the T-blocks makes it {}", value(settled));
    }
    if (settled < step.bestBefore) {
        text += ", a new best";
    }
    if (step.jump == Jump::BackToBest) {
        text += fmt::format("; long without a new best, it then returns to the best, {}",
                            value(step.valueAfter));
    } else if (!step.kick.empty()) {
        text += fmt::format("; stuck, it then kicks itself to {} with {}", value(step.valueAfter),
                            plainCount(std::ssize(step.kick), "random swap"));
    }
    return text;
}

std::vector<std::string> Narrator::parts(const Step& step) const {
    std::vector<std::string> lines;
    if (step.moves.size() + step.kick.size() < 2) {
        return lines;
    }
    for (const Move& made : step.moves) {
        const Candidate* listed = step.candidateFor(made);
        lines.push_back(
            listed != nullptr && listed->value
                ? fmt::format("{}: {} alone", move(made), change(*listed->value - step.valueBefore))
                : move(made));
    }
    for (const Move& swap : step.kick) {
        lines.push_back(move(swap) + ": at random");
    }
    return lines;
}

std::string Narrator::cycle(std::span<const OperationId> operations) const {
    std::vector<std::string> names;
    for (const OperationId id : operations) {
        names.push_back(operation(id));
    }
    return fmt::format("{} → {}", shortList(names, 7, " → "), names.front());
}

std::string Narrator::verdict(const DropPlace& place, Cost before, const Trial& trial) const {
    if (trial.crowdedPin) {
        return fmt::format("{} is infeasible: it leaves no room for {}, which is pinned.",
                           move(place.move), operation(*trial.crowdedPin));
    }
    if (!trial.schedule) {
        return fmt::format("{} is infeasible: each would wait for the one before in {}.",
                           move(place.move), cycle(trial.cycle));
    }
    if (place.prospect == Prospect::MayImprove) {
        return fmt::format("{} is worth trying, {}: {}.", move(place.move),
                           trial.value < before ? "and it helps" : "but here it does not help",
                           outcome(before, trial.value));
    }
    const std::string hopeless =
        fmt::format("{} cannot improve, as {}", move(place.move), obstacle(place.prospect));
    if (objective_ != Objective::Makespan) {
        return fmt::format("{}: {}.", hopeless, outcome(before, trial.value));
    }
    return fmt::format("{}: the old path is still {} long{}.", hopeless, value(before),
                       trial.value > before ? ", and a new one is " + value(trial.value) : "");
}

std::string_view Narrator::obstacle(Prospect prospect) const {
    if (prospect == Prospect::OffPath) {
        return isDecidedByOneJob(objective_) ? "it is off the path"
                                             : "it is on no costly job's path";
    }
    return hasTardinessBlocks(instance_, objective_) ? "it stays in its block"
                                                     : "the blocks keep their ends";
}

} // namespace tabuscope
