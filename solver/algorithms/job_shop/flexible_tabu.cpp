#include "solver/algorithms/job_shop/flexible_tabu.h"

#include "solver/algorithms/dispatch/dispatch.h"
#include "solver/algorithms/job_shop/critical_path.h"
#include "solver/algorithms/job_shop/pick_parameters.h"
#include "solver/algorithms/job_shop/shop_candidates.h"
#include "solver/algorithms/job_shop/transfers.h"
#include "solver/search/objections.h"
#include "solver/search/pick_cycle.h"
#include "solver/search/stepwise_search.h"
#include "solver/search/tabu_list.h"

namespace tabuscope {
namespace {

PickCycle flexiblePicks(const Instance& instance, const ParameterValues& parameters) {
    const int jobs = instance.jobCount();
    return {parameters.integerOr("tenure", jobs + 2),
            parameters.integerOr("pick_tenure", 2 * (jobs + 2)),
            parameters.integerOr("pick_width", jobs), parameters.integer("pick_interval")};
}

/// Finds the true makespan after each move by making it, so what is shown is why it chooses.
class FlexibleTabu final : public StepwiseSearch {
public:
    explicit FlexibleTabu(Run& run)
        : run_(run), instance_(run.instance()), poll_(run.cancellationPoll()),
          returnAfter_(run.parameters().integer("return_after")), graph_(instance_),
          path_(instance_), picks_(flexiblePicks(instance_, run.parameters())),
          tabu_(picks_.longest()),
          sequence_(run.initial().empty()
                        ? dispatch(instance_, Rule::MostWorkRemaining, 0, run.cancellationPoll())
                        : run.initial()) {
        trials_.reserve(instance_.choiceCount() + instance_.operationCount());
        graph_.assign(sequence_);
        run.nameControl("Tabu-list length");
        run.start(graph_.makespan(), sequence_);
    }

    bool iterate(Step* step) override {
        const Time before = graph_.makespan();
        path_.traceLongest(graph_, before, &run_.random());
        if (!tryAllMoves()) {
            return false;
        }
        picks_.advance(2 * std::ssize(path_.operations()));
        tabu_.setLength(picks_.length());
        const std::size_t entries = tabu_.entries().size();
        const Trial* best = bestAllowed();
        while (best == nullptr && !tabu_.empty() && !poll_.hasGivenUp()) {
            tabu_.dropOldest();
            best = bestAllowed();
        }
        if (best == nullptr || poll_.hasGivenUp()) {
            return false;
        }
        if (step != nullptr) {
            step->wasCornered = tabu_.entries().size() < entries;
            tellChoice(*step, before, *best);
        }
        perform(*best);
        Events events = picks_.inPick() ? Events(Event::Pick) : Events();
        withoutNewBest_ = run_.offer(*best->value, sequence_) ? 0 : withoutNewBest_ + 1;
        if (returnAfter_ > 0 && withoutNewBest_ >= returnAfter_) {
            sequence_ = run_.bestSequence();
            graph_.assign(sequence_);
            tabu_.clear();
            withoutNewBest_ = 0;
            events.add(Event::Restart);
        }
        if (step != nullptr) {
            step->jump = events.contains(Event::Restart) ? Jump::BackToBest : Jump::None;
            step->after = sequence_;
            step->valueAfter = graph_.makespan();
        }
        run_.endIteration({graph_.makespan(), sequence_}, tabu_, events);
        return true;
    }

    Checkpoint checkpoint() override {
        return [this, sequence = sequence_, tabu = tabu_.contents(), picks = picks_,
                withoutNewBest = withoutNewBest_] {
            sequence_ = sequence;
            graph_.assign(sequence);
            tabu_.restore(tabu);
            picks_ = picks;
            withoutNewBest_ = withoutNewBest;
        };
    }

private:
    struct Trial {
        std::variant<ShopMove, Transfer> change;
        /// Nothing if it closes a cycle.
        std::optional<Time> value{};
    };

    /// False if the run is interrupted.
    bool tryAllMoves() {
        listMoves();
        run_.countEvaluations(std::ssize(trials_));
        for (Trial& trial : trials_) {
            if (poll_.givesUpAfter(instance_.operationCount())) {
                return false;
            }
            if (const auto* transfer = std::get_if<Transfer>(&trial.change)) {
                const Transfer back = graph_.placeOf(instance_.operationOf(transfer->choice));
                graph_.transfer(*transfer);
                graph_.updateHeads();
                trial.value = graph_.makespan();
                graph_.transfer(back);
                continue;
            }
            const auto& move = std::get<ShopMove>(trial.change);
            const ShopMove back = graph_.inverseOf(move);
            if (graph_.move(move)) {
                graph_.updateHeads();
                trial.value = graph_.makespan();
                graph_.move(back);
            }
        }
        return true;
    }

    /// TSGW's block moves, and for each other machine of a critical operation its likeliest place.
    void listMoves() {
        trials_.clear();
        for (const CriticalPath::Operations block : path_.blocks()) {
            forEachMoveOf(block, [&]<Toward Direction>(Way<Direction>, OperationId operation,
                                                       OperationId target, bool /*isInner*/) {
                trials_.push_back({ShopMove{operation, target, Direction}});
            });
        }
        transfers_.rewind();
        for (const OperationId operation : path_.operations()) {
            for (int index = 0; index < instance_.choiceCountOf(operation); ++index) {
                const ChoiceId choice = instance_.choice(operation, index);
                if (choice != graph_.choiceOf(operation) && !poll_.hasGivenUp()) {
                    listLikeliestPlace(operation, choice);
                }
            }
        }
    }

    void listLikeliestPlace(OperationId operation, ChoiceId choice) {
        std::optional<Transfer> likeliest;
        Time lowest = Calendar::never;
        transfers_.forEachPlace(operation, choice, [&](const Transfer& transfer, Time estimate) {
            poll_.givesUpAfter(1);
            if (estimate < lowest) {
                lowest = estimate;
                likeliest = transfer;
            }
        });
        if (likeliest) {
            trials_.push_back({*likeliest});
        }
    }

    const Trial* bestAllowed() {
        const Trial* best = nullptr;
        for (const Trial& trial : trials_) {
            if (trial.value && (best == nullptr || *trial.value < *best->value) &&
                !poll_.givesUpAfter(tabu_.length()) &&
                (*trial.value < run_.best() || !entryAgainst(trial))) {
                best = &trial;
            }
        }
        return best;
    }

    /// The youngest tabu entry that the move would break.
    std::optional<int> entryAgainst(const Trial& trial) const {
        for (int entry = static_cast<int>(tabu_.entries().size()) - 1; entry >= 0; --entry) {
            if (breaks(trial, tabu_.entries()[entry])) {
                return entry;
            }
        }
        return std::nullopt;
    }

    bool breaks(const Trial& trial, const TabuEntry& entry) const {
        if (const auto* transfer = std::get_if<Transfer>(&trial.change)) {
            return entry == TabuEntry(LeftMachine{instance_.operationOf(transfer->choice),
                                                  instance_.operation(transfer->choice).machine});
        }
        const auto* kept = std::get_if<KeptOrder>(&entry);
        if (kept == nullptr || graph_.machineOf(kept->first) != graph_.machineOf(kept->second) ||
            graph_.position(kept->first) > graph_.position(kept->second)) {
            return false;
        }
        const auto [operation, target, direction] = std::get<ShopMove>(trial.change);
        return direction == Toward::End
                   ? kept->first == operation &&
                         graph_.position(kept->second) <= graph_.position(target)
                   : kept->second == operation &&
                         graph_.position(kept->first) >= graph_.position(target);
    }

    void perform(const Trial& trial) {
        if (const auto* transfer = std::get_if<Transfer>(&trial.change)) {
            const OperationId operation = instance_.operationOf(transfer->choice);
            tabu_.add(LeftMachine{operation, graph_.machineOf(operation)});
            graph_.transfer(*transfer);
        } else {
            const auto& move = std::get<ShopMove>(trial.change);
            const OperationId passed = graph_.inverseOf(move).target;
            tabu_.add(move.direction == Toward::End ? KeptOrder{passed, move.operation}
                                                    : KeptOrder{move.operation, passed});
            graph_.move(move);
        }
        graph_.update();
        graph_.copySequenceTo(sequence_);
    }

    Move moveOf(const Trial& trial) const {
        const auto* transfer = std::get_if<Transfer>(&trial.change);
        return transfer != nullptr ? asMove(graph_, *transfer)
                                   : asMove(std::get<ShopMove>(trial.change));
    }

    void tellChoice(Step& step, Time before, const Trial& best) const {
        step.before = sequence_;
        step.valueBefore = before;
        step.path.assign(path_.operations().begin(), path_.operations().end());
        step.tabu.assign(tabu_.entries().begin(), tabu_.entries().end());
        step.tabuLength = tabu_.length();
        for (const Trial& trial : trials_) {
            Candidate candidate{.move = moveOf(trial), .value = trial.value};
            candidate.tabuEntry = trial.value ? entryAgainst(trial) : std::nullopt;
            if (&trial == &best) {
                candidate.status = MoveStatus::Chosen;
            } else if (!trial.value) {
                candidate.status = MoveStatus::Unsafe;
            } else if (candidate.tabuEntry && *trial.value >= run_.best()) {
                candidate.status = MoveStatus::Tabu;
            }
            step.candidates.add(candidate);
        }
        step.candidates.trim();
        step.moves = {moveOf(best)};
        step.valueAfterMoves = *best.value;
    }

    Run& run_;
    const Instance& instance_;
    CancellationPoll poll_;
    int returnAfter_;
    ShopGraph graph_;
    CriticalPath path_;
    Transfers transfers_{graph_};
    PickCycle picks_;
    TabuList<TabuEntry> tabu_;
    Sequence sequence_;
    std::vector<Trial> trials_;
    std::int64_t withoutNewBest_ = 0;
};

Objection unlessFlexibleMakespan(const Instance& instance, Objective objective) {
    return instance.has(Feature::Choices) ? unlessMakespan(instance, objective)
                                          : "it needs a choice of machines";
}

} // namespace

Algorithm flexibleTabuAlgorithm() {
    return {.id = "flexible-tabu",
            .title = "Flexible tabu search",
            .summary = "Tabu search that moves a critical operation to an end of its block or to "
                       "another of its machines, choosing by the true makespan.",
            .parameters = {tenureParameter("n + 2"), pickTenureParameter("2n + 4"),
                           pickWidthParameter(), pickIntervalParameter("2 × critical path"),
                           returnAfterParameter()},
            .takesInitial = true,
            .objection = unlessFlexibleMakespan,
            .defaultBudget =
                [](const Instance& instance, const ParameterValues&) {
                    return Budget{.iterations = 300 * instance.jobCount()};
                },
            .search = [](Run& run) { FlexibleTabu(run).iterateToTheEnd(run); },
            .beginStepwise = [](Run& run) { return std::make_unique<FlexibleTabu>(run); },
            .warning =
                [](const Instance& instance, const ParameterValues& parameters) {
                    // The default pick stays two entries short, which is nothing to warn of.
                    const bool isUsual = parameters.integer("tenure") +
                                             parameters.integer("pick_tenure") +
                                             parameters.integer("pick_width") ==
                                         0;
                    return isUsual ? std::nullopt : flexiblePicks(instance, parameters).warning();
                },
            .handles = {Feature::Choices}};
}

} // namespace tabuscope
