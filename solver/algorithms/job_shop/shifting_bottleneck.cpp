#include "solver/algorithms/job_shop/shifting_bottleneck.h"

#include "solver/algorithms/job_shop/one_machine_problem.h"
#include "solver/search/objections.h"
#include "solver/search/run.h"

#include <fmt/core.h>

#include <ranges>

namespace tabuscope {
namespace {

/// Works on a graph in which only the machines that are fixed have an order.
class ShiftingBottleneck {
public:
    explicit ShiftingBottleneck(Run& run)
        : run_(run), instance_(run.instance()), orders_(instance_.machineCount()),
          previous_(instance_.operationCount(), noOperation), next_(previous_),
          heads_(previous_.size()), tails_(previous_.size()) {}

    void search() {
        measure();
        const Sequence first = completedSequence();
        run_.start(run_.recount(first).value(), first);
        std::vector<MachineId> open;
        for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
            if (!instance_.operationsOn(machine).empty()) {
                open.push_back(machine);
            }
        }
        while (!open.empty() && run_.continues()) {
            const std::optional<MachineId> machine = fixBottleneckAmong(open);
            if (!machine) {
                return;
            }
            std::erase(open, *machine);
            const Time lengthBefore = length_;
            reoptimise(open.empty() ? mostFinalRounds : run_.parameters().integer("rounds"));
            if (DecisionRecorder* recorder = run_.recorder()) {
                recorder->hear([&] { return boardOfFixed(lengthBefore); });
            }
            const Sequence sequence = completedSequence();
            const Cost value = run_.recount(sequence).value();
            run_.offer(value, sequence);
            run_.endIteration({value, sequence});
        }
    }

private:
    static constexpr int mostFinalRounds = 20;

    /// Computes heads, tails and the longest path. False if the orders make a cycle.
    bool measure() {
        topological_.clear();
        std::vector<int> waits(heads_.size());
        for (OperationId id = 0; id < instance_.operationCount(); ++id) {
            waits[id] = (instance_.stepOf(id) > 0 ? 1 : 0) + (previous_[id] != noOperation ? 1 : 0);
            heads_[id] = std::max(instance_.job(instance_.jobOf(id)).release,
                                  instance_.machine(instance_.operation(id).machine).availableFrom);
            if (waits[id] == 0) {
                topological_.push_back(id);
            }
        }
        for (std::size_t done = 0; done < topological_.size(); ++done) {
            const OperationId id = topological_[done];
            forEachSuccessor(id, [&](OperationId later) {
                heads_[later] = std::max(heads_[later], heads_[id] + durationOf(id));
                if (--waits[later] == 0) {
                    topological_.push_back(later);
                }
            });
        }
        length_ = 0;
        for (const OperationId id : topological_ | std::views::reverse) {
            tails_[id] = 0;
            forEachSuccessor(id, [&](OperationId later) {
                tails_[id] = std::max(tails_[id], durationOf(later) + tails_[later]);
            });
            length_ = std::max(length_, heads_[id] + durationOf(id) + tails_[id]);
        }
        return topological_.size() == heads_.size();
    }

    Time durationOf(OperationId id) const { return instance_.operation(id).duration; }

    template <typename Visit>
    void forEachSuccessor(OperationId id, Visit visit) const {
        for (const OperationId later : {instance_.jobSuccessor(id), next_[id]}) {
            if (later != noOperation) {
                visit(later);
            }
        }
    }

    std::vector<HeadAndTail> tasksOn(MachineId machine) const {
        std::vector<HeadAndTail> tasks(instance_.operationsOn(machine).size());
        std::ranges::transform(instance_.operationsOn(machine), tasks.begin(), [&](OperationId id) {
            return HeadAndTail{heads_[id], durationOf(id), tails_[id]};
        });
        return tasks;
    }

    static OneMachineOrder solveSubproblem(std::span<const HeadAndTail> tasks) {
        constexpr int mostWork = 100'000;
        return bestOrderOf(tasks, mostWork / static_cast<int>(tasks.size()));
    }

    OneMachineOrder bestOrderOn(MachineId machine) {
        const std::span<const OperationId> operations = instance_.operationsOn(machine);
        OneMachineOrder best = solveSubproblem(tasksOn(machine));
        for (int& task : best.order) {
            task = operations[task];
        }
        run_.countEvaluations(1);
        return best;
    }

    /// An empty order frees the machine.
    bool setOrder(MachineId machine, std::vector<OperationId> order) {
        for (const OperationId id : orders_[machine]) {
            previous_[id] = next_[id] = noOperation;
        }
        for (std::size_t place = 1; place < order.size(); ++place) {
            next_[order[place - 1]] = order[place];
            previous_[order[place]] = order[place - 1];
        }
        orders_[machine] = std::move(order);
        return measure();
    }

    /// Heads and tails do not tell of every path between two operations of the machine. If the best
    /// order contradicts one, the machine takes its operations by their heads.
    void fix(MachineId machine, std::vector<OperationId> order) {
        std::vector<OperationId> byHeads;
        std::ranges::copy_if(topological_, std::back_inserter(byHeads), [&](OperationId id) {
            return instance_.operation(id).machine == machine;
        });
        std::ranges::stable_sort(byHeads, {}, [&](OperationId id) { return heads_[id]; });
        if (!setOrder(machine, std::move(order))) {
            setOrder(machine, std::move(byHeads));
        }
    }

    /// Nothing if the run is interrupted.
    std::optional<MachineId> fixBottleneckAmong(std::span<const MachineId> open) {
        MachineId bottleneck = open.front();
        OneMachineOrder longest{{}, -1};
        for (const MachineId machine : open) {
            if (run_.isInterrupted()) {
                return std::nullopt;
            }
            if (OneMachineOrder best = bestOrderOn(machine); best.length > longest.length) {
                longest = std::move(best);
                bottleneck = machine;
            }
        }
        if (DecisionRecorder* recorder = run_.recorder()) {
            recorder->hear([&] { return boardOfSubproblems(open, bottleneck); });
        }
        run_.beginPhase("Bottleneck: " + instance_.machine(bottleneck).name);
        fix(bottleneck, std::move(longest.order));
        fixed_.push_back(bottleneck);
        return bottleneck;
    }

    /// Orders each fixed machine anew against the others, while that shortens the longest path.
    void reoptimise(int rounds) {
        for (Time before = length_ + 1; rounds-- > 0 && length_ < before;) {
            before = length_;
            for (const MachineId machine : fixed_) {
                if (run_.isInterrupted()) {
                    return;
                }
                const std::vector<OperationId> old = orders_[machine];
                const Time oldLength = length_;
                setOrder(machine, {});
                fix(machine, bestOrderOn(machine).order);
                if (length_ > oldLength) {
                    setOrder(machine, old);
                }
            }
        }
    }

    /// The machines that are still open take their operations by heads.
    Sequence completedSequence() const {
        Sequence sequence = topological_;
        std::ranges::stable_sort(sequence, {}, [&](OperationId id) { return heads_[id]; });
        return sequence;
    }

    Board boardOfSubproblems(std::span<const MachineId> open, MachineId bottleneck) const {
        const Names names{instance_};
        Board board{.title = "Each open machine alone",
                    .columns = {"Machine", "Value", "Status"},
                    .orders = orders_};
        for (const MachineId machine : open) {
            const std::vector<HeadAndTail> tasks = tasksOn(machine);
            const auto [order, length] = solveSubproblem(tasks);
            const std::string& name = instance_.machine(machine).name;
            const bool isChosen = machine == bottleneck;
            board.rows.push_back(
                {{name, names.time(length), isChosen ? "bottleneck" : "open"},
                 isChosen ? Board::Row::Kind::Chosen : Board::Row::Kind::Rival,
                 diagramOf(instance_, instance_.operationsOn(machine), tasks, order)});
            if (isChosen) {
                board.diagram = *board.rows.back().diagram;
                board.sentence =
                    fmt::format("With its heads and tails, {} needs {} in its best order. No open "
                                "machine needs more, so it is the bottleneck and keeps that order.",
                                name, names.time(length));
            }
        }
        return board;
    }

    Board boardOfFixed(Time lengthBefore) const {
        const Names names{instance_};
        Board board{.sentence =
                        fmt::format("The longest path is now {}.", names.time(lengthBefore)),
                    .title = "Fixed machines",
                    .columns = {"Machine", "Order"},
                    .diagram = diagramOf(instance_, {}),
                    .orders = orders_};
        if (fixed_.size() > 1 && run_.parameters().integer("rounds") > 0) {
            board.sentence += length_ < lengthBefore
                                  ? " Ordering each fixed machine anew shortens it to " +
                                        names.time(length_) + '.'
                                  : " Ordering each fixed machine anew gains nothing.";
        }
        board.diagram.moment = length_;
        for (const MachineId machine : fixed_) {
            board.rows.push_back({{instance_.machine(machine).name, names.jobs(orders_[machine])}});
            for (const OperationId id : orders_[machine]) {
                board.diagram.bars.push_back(
                    {machine, instance_.jobOf(id), {heads_[id], heads_[id] + durationOf(id)}});
            }
        }
        return board;
    }

    Run& run_;
    const Instance& instance_;
    MachineOrders orders_;
    std::vector<MachineId> fixed_;
    // By operation.
    std::vector<OperationId> previous_;
    std::vector<OperationId> next_;
    std::vector<Time> heads_;
    std::vector<Time> tails_;

    Sequence topological_;
    Time length_ = 0;
};

Objection objectionToBottlenecks(const Instance& instance, Objective objective) {
    constexpr int mostOperations = 100'000;
    if (instance.operationCount() > mostOperations) {
        return fmt::format("it takes at most {} operations", mostOperations);
    }
    return unlessMakespanWithoutSetups(instance, objective);
}

} // namespace

Algorithm shiftingBottleneckAlgorithm() {
    return {
        .id = "shifting-bottleneck",
        .title = "Shifting bottleneck",
        .summary = "Fixes the order on one machine at a time, always on the one that holds up the "
                   "shop most, and then reconsiders those that are fixed.",
        .citation = "Adams, Balas and Zawack (1988), with the one-machine method of Carlier (1982)",
        .parameters = {{.name = "rounds",
                        .title = "Rounds",
                        .help =
                            "How often the fixed machines are ordered anew after each further one.",
                        .defaultValue = std::int64_t{3},
                        .maximum = 100}},
        .objection = objectionToBottlenecks,
        .search = [](Run& run) { ShiftingBottleneck(run).search(); },
        .tellsDecisions = true};
}

} // namespace tabuscope
