#include "solver/algorithms/dispatch/named_rules.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tabuscope {
namespace {

Board boardOfDispatching(const Instance& instance, const NamedRule& rule, const Dispatched& made,
                         Diagram diagram) {
    constexpr std::size_t mostRows = 500;
    constexpr std::size_t mostLanes = 7;
    const Names names{instance};
    std::vector<std::pair<double, ChoiceId>> waiting = made.waiting();
    const double best = waiting.front().first;
    const std::string choice = waiting.size() == 1
                                   ? "the only one that waits"
                                   : fmt::format("which has {} of the {} that wait: {}", rule.merit,
                                                 waiting.size(), rule.text(best, instance.units()));
    Board board{.sentence = fmt::format("At time {}, {} takes {}, {}.", names.time(made.now),
                                        names.machine(made.taken), names.job(made.taken), choice),
                .title = "Waiting for " + names.machine(made.taken),
                .columns = {"Job", std::string(rule.column), "Status"},
                .diagram = std::move(diagram),
                .isTie =
                    std::ranges::count(waiting, best, &std::pair<double, ChoiceId>::first) > 1};
    board.sentence += board.isTie ? " The tie goes to the job that is listed first." : "";
    board.sentence +=
        made.placed != made.taken
            ? fmt::format(" It goes to {}, which ends it first.", names.machine(made.placed))
            : "";
    board.diagram.bars.back().mark = Diagram::Mark::Chosen;
    board.diagram.moment = made.now;

    std::sort(waiting.begin() + 1, waiting.end());
    waiting.resize(std::min(waiting.size(), mostRows));
    const bool hasLanes = waiting.size() <= mostLanes;
    std::ranges::sort(waiting, {}, [&](const auto& each) { return instance.jobOf(each.second); });
    for (const auto& [priority, id] : waiting) {
        const bool isTaken = id == made.taken;
        board.rows.push_back(
            {{names.job(id), rule.text(priority, instance.units()), isTaken ? "chosen" : "waits"},
             isTaken ? Board::Row::Kind::Chosen : Board::Row::Kind::Rival});
        if (hasLanes && !isTaken) {
            board.diagram.addAlone(instance, instance.jobOf(id),
                                   {made.now, made.now + instance.operation(id).duration},
                                   Diagram::Mark::NotPlaced);
        }
    }
    return board;
}

} // namespace

std::string NamedRule::text(double priority, const Units& units) const {
    const double time = units.time(1).toDouble();
    const double perWeight = time / units.weight(1).toDouble();
    const double value = figure == Figure::Time            ? priority * time
                         : figure == Figure::NegatedTime   ? -priority * time
                         : figure == Figure::TimePerWeight ? priority * perWeight
                         : figure == Figure::Ratio         ? priority
                                                           : std::exp(-priority) / perWeight;
    const bool isExact =
        figure == Figure::Time || figure == Figure::NegatedTime || std::abs(value) >= 1000;
    return std::isinf(value) ? "∞" : fmt::format("{:.{}g}", value + 0.0, isExact ? 12 : 3);
}

std::span<const NamedRule> namedRules() {
    using enum NamedRule::Figure;
    static constexpr std::array<NamedRule, 13> all{{
        {"edd", Rule::EarliestDueDate, "Due", "the earliest due date"},
        {"wedd", Rule::WeightedDueDate, "Due / weight", "the least due date per weight",
         TimePerWeight},
        {"mdd", Rule::ModifiedDueDate, "Modified due", "the earliest modified due date"},
        {"spt", Rule::ShortestProcessing, "Duration", "the shortest duration"},
        {"wspt", Rule::WeightedShortestProcessing, "Duration / weight",
         "the least duration per weight", TimePerWeight},
        {"lpt", Rule::LongestProcessing, "Duration", "the longest duration", NegatedTime},
        {"fcfs", Rule::FirstComeFirstServed, "Arrival", "the earliest arrival"},
        {"ms", Rule::MinimumSlack, "Latest start",
         "the least slack, and so the earliest latest start"},
        {"cr", Rule::CriticalRatio, "Critical ratio", "the least critical ratio", Ratio},
        {"atc", Rule::ApparentTardinessCost, "Index", "the highest ATC index", NegatedLogarithm},
        {"atcs", Rule::ApparentTardinessCostWithSetups, "Index", "the highest ATCS index",
         NegatedLogarithm},
        {"au", Rule::ApparentUrgency, "Index", "the highest apparent urgency", NegatedLogarithm},
        {"mwkr", Rule::MostWorkRemaining, "Work left", "the most work left", NegatedTime},
    }};
    return all;
}

const NamedRule& ruleWithId(std::string_view id) {
    return *std::ranges::find(namedRules(), id, &NamedRule::id);
}

void tellDispatching(const Instance& instance, const NamedRule& rule, double lookahead,
                     CancellationPoll poll, DecisionRecorder& recorder) {
    Diagram diagram = diagramOf(instance, {});
    dispatch(instance, rule.rule, lookahead, std::move(poll), [&](const Dispatched& made) {
        diagram.bars.push_back(
            {instance.operation(made.placed).machine, instance.jobOf(made.placed), made.times});
        recorder.hear([&] { return boardOfDispatching(instance, rule, made, diagram); });
    });
}

} // namespace tabuscope
