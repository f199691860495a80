#include "solver/algorithms/classical/active_schedule.h"
#include "solver/algorithms/classical/classical.h"
#include "solver/search/board.h"
#include "solver/search/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <numeric>

namespace tabuscope {
namespace {

class GifflerThompson {
public:
    explicit GifflerThompson(Run& run)
        : run_(run), instance_(run.instance()), rule_(ruleWithId(run.parameters().choice("rule"))),
          schedule_(instance_, run.objective(), rule_) {
        constexpr std::size_t mostReserved = 1 << 16;
        conflicts_.reserve(std::min(mostReserved, std::size_t{1} * instance_.operationCount() *
                                                      instance_.jobCount()));
    }

    void search() {
        const bool branches = run_.parameters().flag("branch");
        followRule(branches ? nullptr : run_.recorder());
        if (branches && run_.continues()) {
            schedule_.shrinkTo(0);
            visit(0);
            if (run_.continues()) {
                run_.raiseLowerBound(run_.best());
            }
        }
    }

private:
    void followRule(DecisionRecorder* recorder) {
        while (!schedule_.isComplete()) {
            if (recorder != nullptr) {
                recorder->hear([this] { return schedule_.board(false); });
            }
            schedule_.addConflictSet(conflicts_);
            schedule_.place(conflicts_.front());
            conflicts_.clear();
        }
        if (recorder != nullptr) {
            recorder->hear([this] { return boardOfThreeKinds(); });
        }
        run_.start(schedule_.bound(), schedule_.placed());
    }

    /// A node reaches from one branch to the next conflict.
    void visit(int depth) {
        const std::size_t placed = schedule_.placed().size();
        const std::size_t begin = conflicts_.size();
        while (!schedule_.isComplete()) {
            schedule_.addConflictSet(conflicts_);
            if (conflicts_.size() > begin + 1) {
                break;
            }
            schedule_.place(conflicts_.back());
            conflicts_.pop_back();
        }
        const Cost bound = schedule_.bound();
        run_.countEvaluations(1);
        if (run_.recorder() != nullptr) {
            tellNode(depth, depth == 0 ? noOperation : schedule_.placed()[placed - 1], bound);
        }
        if (schedule_.isComplete() && bound < incumbent_) {
            incumbent_ = bound;
            run_.offer(bound, schedule_.placed());
        }
        run_.endIteration({run_.best(), run_.bestSequence()});

        const std::size_t end = bound < incumbent_ ? conflicts_.size() : begin;
        const std::size_t forced = schedule_.placed().size();
        for (std::size_t at = begin; at < end && run_.continues(); ++at) {
            schedule_.place(conflicts_[at]);
            visit(depth + 1);
            schedule_.shrinkTo(forced);
        }
        conflicts_.resize(begin);
    }

    std::string costText(Cost cost) const {
        return instance_.units().cost(run_.objective(), cost).toString();
    }

    void tellNode(int depth, OperationId taken, Cost bound) const {
        using Fate = TreeNode::Fate;
        const Names names{instance_};
        const Fate fate = bound >= incumbent_      ? Fate::Cut
                          : schedule_.isComplete() ? Fate::Solved
                                                   : Fate::Branched;
        const std::string label =
            depth == 0 ? "Start" : fmt::format("{} on {}", names.job(taken), names.machine(taken));
        const auto writeOut = [&] {
            Board board = schedule_.board(true);
            const std::string outcome =
                fate == Fate::Cut
                    ? fmt::format(
                          "The bound of {} cannot beat the incumbent, {}, so this node is cut.",
                          costText(bound), costText(incumbent_))
                : fate == Fate::Solved
                    ? fmt::format("The schedule is complete, and its {} is the new incumbent.",
                                  costText(bound))
                    : fmt::format("The bound is {}. {}", costText(bound), board.sentence);
            board.sentence =
                (depth == 0 ? "" : fmt::format("This branch takes {}. ", label)) + outcome;
            if (depth > 0) {
                board.diagram
                    .bars[std::ranges::find(schedule_.placed(), taken) - schedule_.placed().begin()]
                    .mark = Diagram::Mark::Chosen;
            }
            return board;
        };
        run_.recorder()->hear(writeOut, TreeNode{depth, label, costText(bound), fate,
                                                 fate == Fate::Solved ? costText(bound) : ""});
    }

    Board boardOfThreeKinds() const {
        Sequence jobByJob(instance_.operationCount());
        std::iota(jobByJob.begin(), jobByJob.end(), 0);
        Board board{
            .sentence =
                "Semi-active: no bar can start earlier in the same order. Active: none fits an "
                "earlier gap either. Non-delay: no machine idles while a job waits.",
            .title = "Three kinds of schedule",
            .columns = {"Kind", "Value", "Made"}};
        for (const auto& [kind, origin, sequence] :
             {std::tuple("Semi-active", "job by job", jobByJob),
              {"Active", "just now", schedule_.placed()},
              {"Non-delay", "by the rule", dispatch(instance_, rule_.rule)}}) {
            const Diagram own = diagramOf(instance_, sequence);
            board.diagram.lanes.emplace_back(kind);
            for (Diagram::Bar bar : own.bars) {
                bar.lane += static_cast<int>(board.diagram.lanes.size());
                board.diagram.bars.push_back(bar);
            }
            std::ranges::copy(own.lanes, std::back_inserter(board.diagram.lanes));
            board.rows.push_back({{kind, costText(run_.recount(sequence).value()), origin},
                                  Board::Row::Kind::Rival,
                                  own});
        }
        return board;
    }

    Run& run_;
    const Instance& instance_;
    const NamedRule& rule_;
    ActiveSchedule schedule_;
    /// The conflict sets of the nodes from the root down.
    std::vector<OperationId> conflicts_;
    Cost incumbent_ = std::numeric_limits<Cost>::max();
};

Objection objectionToGifflerThompson(const Instance& instance, Objective /*objective*/) {
    constexpr int mostOperations = 2000;
    if (instance.operationCount() > mostOperations) {
        return fmt::format("it takes at most {} operations", mostOperations);
    }
    return instance.hasSetups() ? Objection("it cannot handle setup times") : std::nullopt;
}

} // namespace

Algorithm gifflerThompsonAlgorithm() {
    return {.id = "giffler-thompson",
            .title = "Giffler and Thompson",
            .summary = "Builds active schedules, one conflict at a time. Branching on each "
                       "conflict finds an optimum of a small shop.",
            .citation = "Giffler and Thompson (1960)",
            .parameters = {{.name = "branch",
                            .title = "Branch and bound",
                            .help = "Try each operation of a conflict. Without it, the rule makes "
                                    "one active schedule.",
                            .defaultValue = true},
                           {.name = "rule",
                            .title = "Rule",
                            .help = "Which operation of a conflict is taken, or tried, first.",
                            .defaultValue = "mwkr",
                            .choices = {"mwkr", "spt", "lpt", "wspt", "edd", "fcfs"}}},
            .objection = objectionToGifflerThompson,
            .defaultBudget = [](const Instance&,
                                const ParameterValues&) { return Budget{.seconds = 10}; },
            .search = [](Run& run) { GifflerThompson(run).search(); },
            .tellsDecisions = true};
}

} // namespace tabuscope
