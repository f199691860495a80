#include "solver/algorithms/classical/classical.h"
#include "solver/algorithms/job_shop/one_machine_problem.h"
#include "solver/search/board.h"
#include "solver/search/objections.h"
#include "solver/search/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

namespace tabuscope {
namespace {

/// One machine as tasks with heads and tails. A tail is the wait after a job and, for maximum
/// tardiness, also the time from its due date to the latest one.
class HeadsAndTails {
public:
    explicit HeadsAndTails(Run& run) : run_(run), instance_(run.instance()), names_{instance_} {
        const bool hasDues = run.objective() == Objective::MaximumTardiness;
        for (const Job& job : instance_.data().jobs) {
            latestDue_ = hasDues ? std::max(latestDue_, job.due.value_or(0)) : 0;
        }
        const Time available = instance_.machine(instance_.operation(0).machine).availableFrom;
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            tasks_.push_back({std::max(instance_.job(job).release, available),
                              instance_.totalDuration(job),
                              instance_.waitAfter(job) +
                                  (hasDues ? latestDue_ - instance_.dueOrHorizon(job) : 0)});
        }
    }

    void followSchrage() {
        const std::vector<int> order = schrageOrder(tasks_);
        if (DecisionRecorder* recorder = run_.recorder()) {
            for (std::size_t place = 0; place < order.size(); ++place) {
                recorder->hear([&] { return boardOfChoice(order, place); });
            }
            recorder->hear([&] { return boardOfBlock(tasks_, order); });
        }
        run_.start(run_.recount(order).value(), order);
        const auto [head, duration, tail] = CriticalBlock(tasks_, order).rest;
        run_.raiseLowerBound(valueOf(head + duration + tail));
    }

    void branchAndBound() {
        const std::vector<int> start = schrageOrder(tasks_);
        run_.start(run_.recount(start).value(), start);
        if (!run_.continues()) {
            return;
        }
        bestOrderOf(tasks_, std::numeric_limits<int>::max(), [this](const CarlierNode& node) {
            if (DecisionRecorder* recorder = run_.recorder()) {
                recorder->hear([&] { return boardOfNode(node); }, treeNodeOf(node));
            }
            if (node.isNewBest) {
                run_.offer(valueOf(node.best), node.order);
            }
            run_.endIteration({run_.best(), run_.bestSequence()});
            return run_.continues();
        });
        if (run_.continues()) {
            run_.raiseLowerBound(run_.best());
        }
    }

private:
    Cost valueOf(Time length) const { return std::max<Time>(0, length - latestDue_); }

    Board tableOf(std::span<const HeadAndTail> tasks) const {
        Board board{.title = latestDue_ > 0
                                 ? fmt::format("Tails count up to {}", names_.time(latestDue_))
                                 : "Heads and tails",
                    .columns = {"Job", "Head", "Takes", "Tail", "Status"}};
        for (const auto& [head, duration, tail] : tasks) {
            board.rows.push_back(
                {{names_.job(static_cast<JobId>(board.rows.size())), names_.time(head),
                  names_.time(duration), tail < 0 ? "–" : names_.time(tail), ""},
                 Board::Row::Kind::Bystander});
        }
        return board;
    }

    Board boardOfChoice(std::span<const int> order, std::size_t place) const {
        using Mark = Diagram::Mark;
        const Diagram whole = diagramOf(instance_, jobs(), tasks_, order);
        const Time now = whole.bars[place].times.begin;
        Board board = tableOf(tasks_);
        board.diagram = {.lanes = whole.lanes, .moment = now};
        int waiting = 0;
        for (std::size_t at = 0; at < order.size(); ++at) {
            Diagram::Bar bar = whole.bars[at];
            const bool waits = at >= place && bar.head <= now;
            bar.lane = bar.job;
            bar.mark = at < place ? Mark::Placed : at == place ? Mark::Chosen : Mark::NotPlaced;
            bar.times.begin = at < place ? bar.times.begin : std::max(now, *bar.head);
            bar.times.end = bar.times.begin + tasks_[bar.job].duration;
            board.diagram.lanes[bar.job] = names_.job(bar.job);
            board.diagram.bars.push_back(bar);
            Board::Row& row = board.rows[bar.job];
            row.cells.back() = at < place    ? "placed"
                               : at == place ? "chosen"
                               : waits       ? "waits"
                                             : "";
            row.kind = at == place ? Board::Row::Kind::Chosen
                       : waits     ? Board::Row::Kind::Rival
                                   : row.kind;
            waiting += static_cast<int>(waits);
        }
        board.sentence = fmt::format(
            "At time {} the machine takes {}, {}.", names_.time(now), names_.job(order[place]),
            waiting == 1
                ? "the only job that is there"
                : fmt::format("which has the longest tail of the {} jobs that are there", waiting));
        return board;
    }

    Board boardOfBlock(std::span<const HeadAndTail> tasks, std::span<const int> order) const {
        const CriticalBlock block(tasks, order);
        Board board = tableOf(tasks);
        board.diagram = diagramOf(instance_, jobs(), tasks, order);
        const auto members = order.subspan(block.first, block.last - block.first + 1);
        for (const JobId job : members) {
            board.rows[job].cells.back() = "block";
            board.rows[job].kind = Board::Row::Kind::Rival;
        }
        board.sentence = fmt::format("The length is {}, by the critical block {}. ",
                                     names_.time(block.length), names_.jobs(members));
        if (!block.interfering) {
            board.sentence +=
                "None of it has a shorter tail than its last, so no order does better.";
            return board;
        }
        const JobId job = order[*block.interfering];
        board.rows[job].cells.back() = "interferes";
        board.rows[job].kind = Board::Row::Kind::Chosen;
        board.diagram.bars[*block.interfering].mark = Diagram::Mark::Flagged;
        board.diagram.flag = "Interferes";
        board.sentence +=
            fmt::format("{} interferes: it holds up jobs with longer tails.", names_.job(job));
        return board;
    }

    Board boardOfNode(const CarlierNode& node) const {
        const bool isCut = node.order.empty();
        const std::vector<int> order = schrageOrder(node.tasks);
        Board board = isCut ? tableOf(node.tasks) : boardOfBlock(node.tasks, order);
        if (isCut) {
            board.diagram = diagramOf(instance_, jobs(), node.tasks, order);
            board.sentence =
                fmt::format("The bound of {} cannot beat the incumbent, {}, so this node is cut.",
                            names_.time(node.bound), names_.time(node.best));
        }
        if (node.depth > 0) {
            const HeadAndTail& task = node.tasks[node.moved];
            board.sentence.insert(
                0, fmt::format("{} goes {}, with a {} of {}. ", names_.job(node.moved),
                               node.isBehind ? "behind" : "before", node.isBehind ? "head" : "tail",
                               names_.time(node.isBehind ? task.head : task.tail)));
        }
        return board;
    }

    TreeNode treeNodeOf(const CarlierNode& node) const {
        using Fate = TreeNode::Fate;
        return {node.depth,
                node.depth == 0 ? "Start"
                                : names_.job(node.moved) + (node.isBehind ? " behind" : " before"),
                names_.time(node.bound),
                node.order.empty()                                  ? Fate::Cut
                : CriticalBlock(node.tasks, node.order).interfering ? Fate::Branched
                                                                    : Fate::Solved,
                node.isNewBest ? names_.time(node.best) : ""};
    }

    std::span<const OperationId> jobs() const {
        return instance_.operationsOn(instance_.operation(0).machine);
    }

    Run& run_;
    const Instance& instance_;
    Names names_;
    Time latestDue_ = 0;
    std::vector<HeadAndTail> tasks_;
};

Objection unlessHeadsAndTails(const Instance& instance, Objective objective) {
    return unlessOneMachineFor(objective == Objective::MaximumTardiness ? objective
                                                                        : Objective::Makespan,
                               instance, objective, true);
}

} // namespace

Algorithm schrageAlgorithm() {
    return {.id = "schrage",
            .title = "Schrage's rule",
            .summary = "Whenever the machine is free, it takes the waiting job with the longest "
                       "tail, or the earliest due date.",
            .citation = "Schrage (1971), as Carlier (1982) gives it",
            .objection = unlessHeadsAndTails,
            .search = [](Run& run) { HeadsAndTails(run).followSchrage(); },
            .handles = {Feature::Waits},
            .tellsDecisions = true};
}

Algorithm carlierAlgorithm() {
    return {.id = "carlier",
            .title = "Carlier's branch and bound",
            .summary = "Finds the job that interferes in the critical block of Schrage's order, "
                       "and tries it before and behind the rest of the block.",
            .citation = "Carlier (1982)",
            .objection =
                [](const Instance& instance, Objective objective) {
                    // Each level of its recursion keeps an order.
                    const Objection objection = unlessHeadsAndTails(instance, objective);
                    return objection ? objection : ifMoreJobsThan(2000, instance);
                },
            .defaultBudget = [](const Instance&,
                                const ParameterValues&) { return Budget{.seconds = 10}; },
            .search = [](Run& run) { HeadsAndTails(run).branchAndBound(); },
            .handles = {Feature::Waits},
            .tellsDecisions = true};
}

} // namespace tabuscope
