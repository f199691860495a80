#include "solver/algorithms/job_shop/tsgw.h"

#include "solver/algorithms/job_shop/insa.h"
#include "solver/algorithms/job_shop/pick_parameters.h"
#include "solver/model/measures.h"
#include "solver/search/objections.h"

#include <cassert>

namespace tabuscope {
namespace {

PickCycle tsgwPicks(const Instance& instance, const ParameterValues& parameters) {
    const int jobs = instance.jobCount();
    return {parameters.integerOr("tenure", (2 * jobs + 2) / 3),
            parameters.integerOr("pick_tenure", (4 * jobs + 2) / 3),
            parameters.integerOr("pick_width", jobs), parameters.integer("pick_interval")};
}

Sequence tsgwStart(Run& run) {
    return run.initial().empty() ? insaSequence(run) : run.initial();
}

std::unique_ptr<StepwiseSearch> beginTsgw(Run& run) {
    return std::make_unique<Tsgw>(run, tsgwStart(run));
}

void searchByTsgw(Run& run) {
    const Sequence start = tsgwStart(run);
    if (run.wasInterrupted()) {
        run.start(valueOf(run.instance(), run.objective(), start), start);
    } else {
        Tsgw(run, start).iterateToTheEnd(run);
    }
}

} // namespace

Tsgw::Tsgw(Run& run, std::span<const OperationId> start)
    : run_(run), poll_(run.cancellationPoll()),
      perturbAfter_(run.parameters().integer("perturb_after")),
      returnAfter_(run.parameters().integer("return_after")),
      pathRandom_(run.parameters().flag("random_path") ? &run.random() : nullptr),
      graph_(run.instance()), blockMoves_(graph_), path_(run.instance()),
      picks_(tsgwPicks(run.instance(), run.parameters())), tabu_(picks_.longest()),
      marks_(run.instance().operationCount()) {
    bestOfBlocks_.reserve(marks_.size() / 2);
    graph_.assign(start);
    makespan_ = graph_.makespan();
    run.nameControl("Tabu-list length");
    run.start(makespan_, start);
}

bool Tsgw::iterate(Step* step) {
    path_.traceLongest(graph_, makespan_, pathRandom_);
    picks_.advance((std::exchange(counters_.isFirstIteration, false) ? 3 : 2) *
                   std::ssize(path_.operations()));
    tabu_.setLength(picks_.length());
    const std::size_t entries = tabu_.entries().size();
    while (!findMoves()) {
        if (tabu_.empty() || poll_.givesUpAfter(std::ssize(path_.operations()) + tabu_.length())) {
            return false;
        }
        tabu_.dropOldest();
    }
    const BoundedMove best = bestMove();
    if (step != nullptr) {
        step->wasCornered = tabu_.entries().size() < entries;
        teller_.tellChoice(*step, best.move);
    }

    const bool perturbed = perform(best.move, step);
    graph_.update();
    const Time before = std::exchange(makespan_, graph_.makespan());
    assert(perturbed || makespan_ >= before + best.leastChange);
    counters_.withoutDescent = perturbed || makespan_ < before ? 0 : counters_.withoutDescent + 1;

    Events events;
    if (perturbed) {
        events.add(Event::Perturbation);
    }
    if (picks_.inPick()) {
        events.add(Event::Pick);
    }
    const Time afterMoves = makespan_;
    returnToBestIfStuck(run_.offer(makespan_, graph_.sequence()), events);
    if (step != nullptr) {
        step->valueAfterMoves = afterMoves;
        step->jump = events.contains(Event::Restart) ? Jump::BackToBest : Jump::None;
        step->after.assign(graph_.sequence().begin(), graph_.sequence().end());
        step->valueAfter = makespan_;
    }
    run_.endIteration({makespan_, graph_.sequence()}, tabu_, events);
    return true;
}

Checkpoint Tsgw::checkpoint() {
    return [this, sequence = Sequence(graph_.sequence().begin(), graph_.sequence().end()),
            tabu = tabu_.contents(), picks = picks_, counters = counters_] {
        graph_.assign(sequence);
        makespan_ = graph_.makespan();
        tabu_.restore(tabu);
        picks_ = picks;
        counters_ = counters;
    };
}

bool Tsgw::findMoves() {
    markTabuMoves();
    bestOfBlocks_.clear();
    for (const CriticalPath::Operations block : path_.blocks()) {
        findBestMoveOf(block);
    }
    return !bestOfBlocks_.empty();
}

void Tsgw::markTabuMoves() {
    for (const CriticalPath::Operations block : path_.blocks()) {
        ++blocksSeen_;
        for (const OperationId operation : block) {
            marks_[operation] = {.block = blocksSeen_};
        }
    }
    // Marks on operations that are off the path are never read.
    for (const auto [first, second] : tabu_.entries()) {
        const bool shareBlock = marks_[first].block == marks_[second].block;
        marks_[first].tabuTowardEnd |= shareBlock;
        marks_[second].tabuTowardStart |= shareBlock;
    }
}

/// One move only: the paper keeps one for each direction, but together those can close a cycle.
void Tsgw::findBestMoveOf(CriticalPath::Operations block) {
    BoundedMove best{{}, std::numeric_limits<Time>::max()};
    forEachMoveOf(block, [&]<Toward Direction>(Way<Direction>, OperationId operation,
                                               OperationId target, bool isInner) {
        const Marks& marks = marks_[operation];
        if (Direction == Toward::End ? marks.tabuTowardEnd : marks.tabuTowardStart) {
            return;
        }
        const Time change = blockMoves_.leastChange<Direction>(operation, target, isInner);
        if (change < best.leastChange && blockMoves_.isSafe<Direction>(operation, target)) {
            best = {{operation, target, Direction}, change};
        }
    });
    run_.countEvaluations(block.size() > 2 ? 2 * (std::ssize(block) - 1) : 1);
    if (best.move.operation != noOperation) {
        bestOfBlocks_.push_back(best);
    }
}

Tsgw::BoundedMove Tsgw::bestMove() const {
    return std::ranges::min(bestOfBlocks_, {}, &BoundedMove::leastChange);
}

/// Makes the best move or, when a perturbation is due, all promising ones. Says if it was several.
bool Tsgw::perform(const ShopMove& best, Step* step) {
    const auto make = [&](const ShopMove& move) {
        const bool isMade = graph_.move(move);
        if (step != nullptr && isMade) {
            TsgwTeller::tellMove(*step, move);
        }
        return isMade;
    };
    tabu_.add(best.direction == Toward::End
                  ? KeptOrder{graph_.machineSuccessor(best.operation), best.operation}
                  : KeptOrder{best.operation, graph_.machinePredecessor(best.operation)});
    [[maybe_unused]] const bool wasSafe = make(best);
    assert(wasSafe);

    bool perturbed = false;
    if (perturbAfter_ > 0 && counters_.withoutDescent >= perturbAfter_) {
        for (const auto& [move, leastChange] : bestOfBlocks_) {
            if (leastChange < 0 && move != best) {
                perturbed |= make(move);
            }
        }
    }
    return perturbed;
}

void Tsgw::returnToBestIfStuck(bool foundNewBest, Events& events) {
    counters_.withoutNewBest = foundNewBest ? 0 : counters_.withoutNewBest + 1;
    if (returnAfter_ > 0 && counters_.withoutNewBest >= returnAfter_) {
        graph_.assign(run_.bestSequence());
        makespan_ = run_.best();
        tabu_.clear();
        counters_.withoutDescent = 0;
        counters_.withoutNewBest = 0;
        events.add(Event::Restart);
    }
}

Algorithm tsgwAlgorithm() {
    Parameter returnAfter = returnAfterParameter();
    returnAfter.paperValue = 0;
    return {
        .id = "tsgw",
        .title = "TSGW",
        .summary = "Tabu search that moves an operation to the front or the back of its critical "
                   "block, choosing by a lower bound instead of evaluating.",
        .citation = "Grabowski and Wodecki (2005), A Very Fast Tabu Search Algorithm for Job Shop "
                    "Problem",
        .parameters =
            {presetParameter(),
             tenureParameter("ceil(2n/3)"),
             pickTenureParameter("ceil(4n/3)"),
             pickWidthParameter(),
             pickIntervalParameter("2 × critical path"),
             {.name = "perturb_after",
              .title = "Perturb after",
              .help = "After this many iterations without a descent, make every block's promising "
                      "move at once. 0: never.",
              .defaultValue = 3,
              .maximum = mostTabuSetting,
              .advanced = true},
             {.name = "random_path",
              .title = "Random critical path",
              .help = "Choose among equally long critical paths at random, which breaks cycles.",
              .defaultValue = true,
              .paperValue = false,
              .advanced = true},
             returnAfter},
        .takesInitial = true,
        .objection = unlessMakespanWithoutSetups,
        .defaultBudget =
            [](const Instance& instance, const ParameterValues&) {
                return Budget{.iterations = 300 * instance.jobCount()};
            },
        .search = searchByTsgw,
        .beginStepwise = beginTsgw,
        .warning =
            [](const Instance& instance, const ParameterValues& parameters) {
                return tsgwPicks(instance, parameters).warning();
            }};
}

} // namespace tabuscope
