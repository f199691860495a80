// A false proof is the worst fault. So each rule, bound and proof is held against enumeration.

#include "solver/algorithms/exact/exact.h"
#include "solver/algorithms/exact/prover.h"
#include "solver/algorithms/exact/target_search.h"
#include "solver/instances/generators/weighted_tardiness.h"
#include "solver/instances/samples/samples.h"
#include "solver/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"
#include "tests/support/real_shops.h"

#include <gtest/gtest.h>

#include <numeric>

namespace tabuscope {
namespace {

/// With a bound of 0 and a poor start, so that the prover has to do it all.
Cost provedFromScratch(const Instance& instance, Objective objective,
                       std::unique_ptr<Prover> (*makeProver)(Run&), Cost optimum) {
    Run run(instance, {.objective = objective, .lowerBound = 0, .recounts = true});
    const Sequence start = sequenceOf(
        instance, solve(instance, {.algorithm = "rule", .parameters = {{"rule", "lpt"}}}).schedule);
    run.start(valueOf(instance, objective, start), start);
    const std::unique_ptr<Prover> prover = makeProver(run);
    while (run.continues() && prover->advance(1)) {
        EXPECT_LE(run.lowerBound(), optimum);
    }
    EXPECT_EQ(valueOf(instance, objective, run.bestSequence()), optimum);
    return run.lowerBound();
}

Cost optimumBy(const std::function<void(Run&)>& search, const Instance& instance,
               Objective objective) {
    Run run(instance, {.objective = objective});
    const Sequence start = sequenceOf(
        instance, solve(instance, {.algorithm = "rule", .objective = objective}).schedule);
    run.start(valueOf(instance, objective, start), start);
    search(run);
    EXPECT_EQ(run.best(), run.lowerBound());
    return run.best();
}

/// Tasks on one machine, each with a window, and a flag for each pair's order.
class TasksInWindows {
public:
    explicit TasksInWindows(Random& random) {
        const Time unit = random.coin() ? 1 : Time{1} << 50;
        const int count = 2 + random.below(4);
        for (int task = 0; task < count; ++task) {
            const Time start = unit * random.between(0, 8);
            const Time duration = unit * random.between(0, 5);
            const Instant instant{propagator.addTime(-100 * unit, 100 * unit)};
            tasks.push_back({instant, {instant.side, duration}, duration});
            windows_.push_back({start, start + duration + unit * random.between(0, 12)});
        }
        precedes.assign(tasks.size() * tasks.size(), opposite(Propagator::always));
        for (int later = 0; later < count; ++later) {
            for (int earlier = 0; earlier < later; ++earlier) {
                precedes[later * count + earlier] = propagator.addFlag();
                precedes[earlier * count + later] = opposite(precedes[later * count + earlier]);
            }
        }
        // After a decision, so that every conclusion keeps its reason.
        propagator.decide(propagator.addFlag());
        for (const Literal order : precedes) {
            if (propagator.isOpen(order) && random.chance(0.2)) {
                propagator.decide(order);
                given.push_back({Propagator::none, order});
            }
        }
        for (int task = 0; task < count; ++task) {
            give(tasks[task].start, windows_[task].begin);
            give(tasks[task].end.negated(), -windows_[task].end);
        }
    }

    /// Whether some order of the tasks meets all these facts.
    bool isPossible(std::span<const Propagator::Fact> facts) const {
        std::vector<int> order(tasks.size());
        std::iota(order.begin(), order.end(), 0);
        do {
            if (meets(order, facts)) {
                return true;
            }
        } while (std::ranges::next_permutation(order).found);
        return false;
    }

    Propagator propagator;
    std::vector<MachineRules::Task> tasks;
    std::vector<Literal> precedes;
    std::vector<Propagator::Fact> given;

private:
    void give(Instant instant, Time least) {
        propagator.conclude(instant, least);
        given.push_back({instant.side, least - instant.offset});
    }

    bool meets(std::span<const int> order, std::span<const Propagator::Fact> facts) const {
        Time free = -Calendar::never;
        for (std::size_t place = 0; place < order.size(); ++place) {
            const MachineRules::Task& task = tasks[order[place]];
            Time latest = Calendar::never;
            for (const auto& [side, value] : facts) {
                free = side == task.start.side ? std::max(free, value) : free;
                latest = side == opposite(task.start.side) ? std::min(latest, -value) : latest;
                for (const int later : order.subspan(place + 1)) {
                    if (side == Propagator::none &&
                        value == precedes[order[place] * tasks.size() + later]) {
                        return false;
                    }
                }
            }
            if (free > latest) {
                return false;
            }
            free += task.duration;
        }
        return true;
    }

    std::vector<Interval> windows_;
};

/// Counts its conclusions. Each must follow from the facts that it names, and those must hold.
int checkRule(Random& random, bool (MachineRules::*rule)(Propagator&)) {
    TasksInWindows problem(random);
    Propagator& propagator = problem.propagator;
    MachineRules rules(problem.tasks, problem.precedes);
    rules = random.coin() ? rules : rules.mirrored();
    const int before = propagator.riseCount();
    rules.sortTasks(propagator);
    if (!(rules.*rule)(propagator)) {
        EXPECT_FALSE(problem.isPossible(problem.given));
        EXPECT_FALSE(problem.isPossible(propagator.conflict()));
        return 1;
    }
    int conclusions = 0;
    for (Side side = 0; side < 2 * std::ssize(problem.tasks); ++side) {
        const Time least = propagator.least({side});
        if (const int rise = propagator.riseFor({side, least}); rise >= before) {
            std::vector<Propagator::Fact> denial{{opposite(side), 1 - least}};
            propagator.forEachCause(rise, least, [&](const Propagator::Fact& cause) {
                EXPECT_TRUE(cause.side == Propagator::none
                                ? propagator.holds(static_cast<Literal>(cause.value))
                                : propagator.least({cause.side}) >= cause.value);
                denial.push_back(cause);
                return true;
            });
            EXPECT_FALSE(problem.isPossible(denial));
            ++conclusions;
        }
    }
    return conclusions;
}

TEST(Provers, EdgeFindingAndDetectablePrecedencesConcludeOnlyWhatFollowsFromTheirReasons) {
    Random random(61);
    for (const auto rule : {&MachineRules::findEdges, &MachineRules::detectPrecedences}) {
        int conclusions = 0;
        for (int round = 0; round < 3000 && !HasFailure(); ++round) {
            conclusions += checkRule(random, rule);
        }
        EXPECT_GT(conclusions, 500);
    }
}

TEST(Provers, ACycleIsAConflictAtOnceHoweverMuchRoomThereIs) {
    for (const Time length : {0, 1}) {
        Propagator propagator;
        const Instant one{propagator.addTime(0, Time{1} << 50)};
        const Instant other{propagator.addTime(0, Time{1} << 50)};
        const Literal back = propagator.addFlag();
        propagator.addArc(Propagator::always, one, other, length);
        propagator.addArc(back, other, one, 0);
        ASSERT_TRUE(propagator.propagate(100));
        propagator.decide(back);
        EXPECT_EQ(propagator.propagate(100), length == 0);
        EXPECT_EQ(std::ranges::count(propagator.conflict(), back, &Propagator::Fact::value),
                  length);
    }
}

TEST(Provers, AShopsProofAgreesWithEnumeration) {
    Random random(62);
    for (int round = 0; round < 600 && !HasFailure(); ++round) {
        test::Recipe recipe = test::randomRecipe(random, 3, 3);
        recipe.setups = false;
        recipe.longestDuration = round % 5 == 0 ? 1'000'000'000'000 : 9;
        InstanceData data =
            round % 2 == 0
                ? test::randomShop(random, recipe).data()
                : test::randomRealShop(random, 3, 2,
                                       Features::all().without({Feature::Calendars, Feature::Pins}))
                      .data();
        for (Machine& machine : data.machines) {
            machine.setups = {};
        }
        const Instance instance(data);
        for (const Objective objective : {Objective::Makespan, Objective::MaximumTardiness}) {
            Cost optimum = Calendar::never;
            test::forEachSequence(instance, [&](const Sequence& sequence) {
                if (isSequenceOf(instance, sequence)) {
                    optimum = std::min(optimum, valueOf(instance, objective, sequence));
                }
            });
            EXPECT_EQ(provedFromScratch(instance, objective, shopProver, optimum), optimum)
                << round;
        }
    }
}

// These are large enough for it to learn.
TEST(Provers, AShopsProofAgreesWithBranchAndBound) {
    Random random(63);
    for (int round = 0; round < 100 && !HasFailure(); ++round) {
        InstanceData data = test::randomShop(random, {.jobs = 6,
                                                      .machines = 5,
                                                      .longestDuration = 30,
                                                      .zeroDurations = random.coin(),
                                                      .reentrant = random.coin(),
                                                      .releaseDates = random.coin()})
                                .data();
        // Beside long operations, the short ones have room to form cycles.
        for (Job& job : data.jobs) {
            for (Operation& operation : job.route) {
                operation.duration *= round % 3 == 0 && random.coin() ? 1'000'000'000 : 1;
            }
        }
        const Instance instance(data);
        const Cost optimum =
            optimumBy([](tabuscope::Run& run) { branchAndBound(run, 100'000'000); }, instance,
                      Objective::Makespan);
        EXPECT_EQ(provedFromScratch(instance, Objective::Makespan, shopProver, optimum), optimum)
            << round;
    }
}

TEST(Provers, OneMachinesProofAgreesWithEnumerationAndWithSubsets) {
    Random random(64);
    for (int round = 0; round < 500 && !HasFailure(); ++round) {
        const bool isTiny = round % 5 > 0;
        InstanceData data =
            test::randomSingleMachine(random, {.jobs = isTiny ? 1 + random.below(6) : 14,
                                               .longestDuration = random.coin() ? 3 : 20,
                                               .zeroDurations = random.coin()})
                .data();
        for (Job& job : data.jobs) {
            job.weight *= round % 3 == 0 ? 1'000'000 : 1;
            job.due = job.due ? std::optional(*job.due - (round % 7 == 0 ? 10 : 0)) : std::nullopt;
        }
        const Instance instance(data);
        const Objective objective = Objective::WeightedTardiness;
        ASSERT_FALSE(objectionToMachineProof(instance, objective));
        const Cost optimum = isTiny ? test::optimumByEnumeration(instance, objective)
                                    : optimumBy(solveOverSubsets, instance, objective);
        EXPECT_EQ(provedFromScratch(instance, objective, machineProver, optimum), optimum) << round;
    }
}

TEST(Provers, NeitherTakesWhatItCannotCountOrHold) {
    EXPECT_TRUE(objectionToMachineProof(test::singleMachineOf({{2'000'000, 1, 0}, {1, 1, 0}}),
                                        Objective::WeightedTardiness));
    EXPECT_TRUE(objectionToMachineProof(test::singleMachineOf({{1000, 1'000'000'000, 0}}),
                                        Objective::WeightedTardiness));
    EXPECT_TRUE(objectionToShopProof(sampleNamed("paint-line").make(), Objective::Makespan));
    EXPECT_TRUE(objectionToShopProof(sampleNamed("ta01").make(), Objective::TotalCompletion));
}

TEST(Provers, AutoEndsWithAProofAndShowsTheBoundRising) {
    const Instance machine = generate(weightedTardinessGenerator(), {{"jobs", "25"}}, 1);
    const Instance shop =
        generate(generatorWithId("taillard"), {{"jobs", "9"}, {"machines", "9"}}, 1);
    for (const Instance& instance : {machine, shop}) {
        const Result result = solve(instance, {.budget = {.iterations = 10'000'000}, .threads = 1});
        ASSERT_EQ(result.stoppedBy, StopReason::LowerBound);
        ASSERT_GE(result.trace.bounds().size(), 2);
        EXPECT_TRUE(std::ranges::is_sorted(result.trace.bounds(), {}, &Improvement::value));
        EXPECT_EQ(result.trace.bounds().back().value, result.value());
    }
}

TEST(ProverThreads, AHelpersProofEndsTheRunTheSameWayEachTime) {
    const Instance shop =
        generate(generatorWithId("taillard"), {{"jobs", "8"}, {"machines", "8"}}, 2);
    const SolveOptions options{
        .algorithm = "exact", .budget = {.iterations = 10'000'000}, .threads = 2};
    const Result first = solve(shop, options);
    EXPECT_TRUE(first.isOptimal());
    EXPECT_FALSE(first.trace.bounds().empty());
    EXPECT_EQ(solve(shop, options).schedule, first.schedule);
}

} // namespace
} // namespace tabuscope
