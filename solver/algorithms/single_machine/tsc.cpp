#include "solver/algorithms/single_machine/tsc.h"

#include "solver/algorithms/dispatch/dispatch.h"
#include "solver/search/objections.h"

#include <cassert>

namespace tabuscope {
namespace {

PickCycle tscPicks(const ParameterValues& parameters) {
    return {parameters.integer("tenure"), parameters.integer("pick_tenure"),
            parameters.integer("pick_width"), parameters.integer("pick_interval")};
}

std::unique_ptr<StepwiseSearch> beginTsc(Run& run) {
    return std::make_unique<Tsc>(run, run.initial().empty()
                                          ? dispatch(run.instance(), Rule::ApparentUrgency, 2)
                                          : run.initial());
}

} // namespace

Tsc::Tsc(Run& run, std::span<const JobId> start)
    : run_(run), tenure_(run.parameters().integer("tenure")),
      kickAfter_(run.parameters().integer("kick_after")),
      kickSwaps_(run.parameters().integer("kick_swaps")),
      tabuBothJobs_(run.parameters().flag("tabu_both_jobs")), permutation_(run.instance(), start),
      blocks_(permutation_.size()), precedences_(plainJobsOf(run.instance())),
      picks_(tscPicks(run.parameters())), tabu_(picks_.longest()),
      neighbourhood_(permutation_, blocks_, precedences_,
                     {.compoundMoves = run.parameters().flag("compound_moves"),
                      .skipNeutral = run.parameters().flag("skip_neutral"),
                      .tabuBothJobs = tabuBothJobs_,
                      .longestTabuList = picks_.longest()},
                     run.cancellationPoll()) {
    blocks_.settle(permutation_);
    run.nameControl("Tabu-list length");
    run.start(permutation_.cost(), permutation_.order());
    if (run.parameters().flag("precedence_rules") && run.continues()) {
        precedences_.derive(run.cancellationPoll());
    }
}

bool Tsc::iterate(Step* step) {
    picks_.advance(3 * tenure_);
    tabu_.setLength(picks_.length());
    const std::size_t entries = tabu_.entries().size();
    const std::span<const PricedMove> moves = chooseMoves();
    if (moves.empty() && (kickAfter_ == 0 || run_.wasInterrupted())) {
        return false;
    }
    if (step != nullptr) {
        step->wasCornered = tabu_.entries().size() < entries;
        teller_.tellChoice(*step, tabu_);
    }
    perform(moves);
    withoutNewBest_ = settleAndOffer() ? 0 : withoutNewBest_ + 1;
    const Cost settled = permutation_.cost();

    Events events;
    if (moves.size() > 1) {
        events.add(Event::CompoundMove);
    }
    if (picks_.inPick()) {
        events.add(Event::Pick);
    }
    if (kickAfter_ > 0 && (withoutNewBest_ >= kickAfter_ || moves.empty())) {
        kick(step);
        events.add(Event::Perturbation);
    }
    if (step != nullptr) {
        step->gainOfSorting = step->valueAfterMoves - settled;
        step->after.assign(permutation_.order().begin(), permutation_.order().end());
        step->valueAfter = permutation_.cost();
    }
    run_.endIteration({permutation_.cost(), permutation_.order()}, tabu_, events);
    return true;
}

Checkpoint Tsc::checkpoint() {
    return [this, order = Sequence(permutation_.order().begin(), permutation_.order().end()),
            tabu = tabu_.contents(), picks = picks_, withoutNewBest = withoutNewBest_] {
        permutation_.assign(order);
        blocks_.partition(permutation_);
        tabu_.restore(tabu);
        picks_ = picks;
        withoutNewBest_ = withoutNewBest;
    };
}

std::span<const PricedMove> Tsc::chooseMoves() {
    while (true) {
        const std::span<const PricedMove> moves = neighbourhood_.choose(tabu_.entries());
        run_.countEvaluations(neighbourhood_.evaluations());
        if (!moves.empty() || tabu_.empty() || run_.wasInterrupted()) {
            return moves;
        }
        tabu_.dropOldest();
    }
}

void Tsc::perform(std::span<const PricedMove> moves) {
    const Cost before = permutation_.cost();
    for (const auto& [change, move] : moves) {
        tabu_.add({permutation_.idAt(move.from), move.to, before + change});
        if (move.kind == PermutationMove::Kind::Swap && tabuBothJobs_) {
            tabu_.add({permutation_.idAt(move.to), move.from, before + change});
        }
        [[maybe_unused]] const Cost predicted = permutation_.cost() + change;
        permutation_.apply(move);
        assert(permutation_.cost() == predicted);
    }
}

void Tsc::kick(Step* step) {
    for (int swap = 0; swap < kickSwaps_; ++swap) {
        const PermutationMove move{PermutationMove::Kind::Swap,
                                   run_.random().below(permutation_.size()),
                                   run_.random().below(permutation_.size())};
        if (step != nullptr && move.from != move.to) {
            step->kick.push_back(asMove(permutation_, move));
        }
        permutation_.apply(move);
    }
    settleAndOffer();
    withoutNewBest_ = 0;
}

bool Tsc::settleAndOffer() {
    blocks_.settle(permutation_);
    return run_.offer(permutation_.cost(), permutation_.order());
}

Algorithm tscAlgorithm() {
    constexpr double most = 1'000'000;
    return {
        .id = "tsc",
        .title = "TS+C",
        .summary = "Tabu search that moves jobs out of their E- and T-blocks, and makes all "
                   "improving moves that do not overlap at once.",
        .citation = "Bożejko, Grabowski and Wodecki, Block Approach-Local Search Algorithm for "
                    "Single Machine Total Weighted Tardiness Problem",
        .parameters =
            {presetParameter(),
             {.name = "tenure",
              .title = "Tabu length",
              .help = "How many entries the tabu list holds between picks.",
              .defaultValue = 20,
              .minimum = 1,
              .maximum = most},
             {.name = "pick_tenure",
              .title = "Length in a pick",
              .help = "How many entries it holds during a pick.",
              .defaultValue = 40,
              .minimum = 1,
              .maximum = most},
             {.name = "pick_width",
              .title = "Pick width",
              .help = "How many iterations a pick lasts.",
              .defaultValue = 20,
              .minimum = 1,
              .maximum = most,
              .advanced = true},
             pickIntervalParameter("3 × tabu length"),
             {.name = "compound_moves",
              .title = "Compound moves",
              .help = "Make all independent improving moves at once, not only the best.",
              .defaultValue = true,
              .advanced = true},
             {.name = "precedence_rules",
              .title = "Precedence rules",
              .help = "Leave out moves that reverse a pair whose optimal order is known.",
              .defaultValue = true,
              .advanced = true},
             {.name = "skip_neutral",
              .title = "Skip neutral moves",
              .help = "Leave out moves that do not change the cost.",
              .defaultValue = true,
              .paperValue = false,
              .advanced = true},
             {.name = "tabu_both_jobs",
              .title = "Both jobs tabu",
              .help = "Store and test both jobs of a swap, not only the first.",
              .defaultValue = true,
              .paperValue = false,
              .advanced = true},
             {.name = "kick_after",
              .title = "Kick after",
              .help = "After this many iterations without a new best, make random swaps. 0: never.",
              .defaultValue = 20,
              .maximum = most,
              .paperValue = 0,
              .advanced = true},
             {.name = "kick_swaps",
              .title = "Swaps in a kick",
              .help = "How many random swaps a kick makes.",
              .defaultValue = 6,
              .minimum = 1,
              .maximum = 1000,
              .advanced = true}},
        .takesInitial = true,
        .objection =
            [](const Instance& instance, Objective objective) {
                const Objection objection = unlessPlainSingleMachineTardiness(instance, objective);
                return objection ? objection : ifMoreJobsThan(2000, instance);
            },
        .defaultBudget =
            [](const Instance& instance, const ParameterValues&) {
                return Budget{.iterations = 2 * instance.jobCount() * instance.jobCount()};
            },
        .search = [](Run& run) { beginTsc(run)->iterateToTheEnd(run); },
        .beginStepwise = beginTsc,
        .warning =
            [](const Instance&, const ParameterValues& parameters) {
                // A compound move adds several entries, and a swap adds two.
                constexpr int usualEntriesPerIteration = 3;
                return tscPicks(parameters).warning(usualEntriesPerIteration);
            }};
}

} // namespace tabuscope
