// Long steps give up when asked to. tests/benchmarks/limits measures how soon.

#include "solver/algorithms/automatic/general/job_reinsertion.h"
#include "solver/algorithms/automatic/shop/recombination.h"
#include "solver/algorithms/automatic/shop/searches.h"
#include "solver/algorithms/dispatch/dispatch.h"
#include "solver/algorithms/registry.h"
#include "solver/analysis/lower_bound.h"
#include "solver/instances/generators/weighted_tardiness.h"
#include "solver/model/due_dates.h"
#include "solver/search/stepwise_search.h"
#include "solver/solve.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

#include <numeric>

namespace tabuscope {
namespace {

Instance longFlowShop(int jobs) {
    Random random(5);
    std::vector<std::vector<Operation>> routes(jobs);
    for (std::vector<Operation>& route : routes) {
        for (MachineId machine = 0; machine < 4; ++machine) {
            route.push_back({machine, random.between(1, 99)});
        }
    }
    return withDueFactor(test::shopOf(routes), {13, 1});
}

CancellationPoll givingUpAtAsk(int last, int& asks) {
    asks = 0;
    return CancellationPoll([last, &asks] { return ++asks == last; });
}

Sequence jobAfterJob(const Instance& instance) {
    Sequence sequence(instance.operationCount());
    std::iota(sequence.begin(), sequence.end(), 0);
    return sequence;
}

} // namespace

TEST(Interruption, ARuleThatIsCutStillGivesASequence) {
    const Instance instance = longFlowShop(4000);
    for (const Rule rule : {Rule::MostWorkRemaining, Rule::ApparentTardinessCost}) {
        int asks = 0;
        const Sequence cut = dispatch(instance, rule, 0, givingUpAtAsk(2, asks));
        EXPECT_EQ(asks, 2);
        EXPECT_TRUE(isSequenceOf(instance, cut));
    }
}

TEST(Interruption, ALowerBoundThatIsCutIsOnlyWeaker) {
    const Instance instance = longFlowShop(7000);
    for (const Objective objective : {Objective::Makespan, Objective::WeightedTardiness}) {
        const Cost full = lowerBound(instance, objective);
        for (const int last : {1, 2}) {
            int asks = 0;
            EXPECT_LE(lowerBound(instance, objective, givingUpAtAsk(last, asks)), full);
            EXPECT_EQ(asks, last);
        }
    }
}

TEST(Interruption, TimingAndSortingALongOrderAreWatched) {
    const Instance instance = longFlowShop(4000);
    const tabuscope::Run run(instance, {.objective = Objective::WeightedTardiness});
    const Goal goal(run);
    int asks = 0;
    // One ask each while it links, times and sorts.
    for (const int last : {1, 2, 3}) {
        TimedOrders orders(instance, goal, givingUpAtAsk(last, asks));
        EXPECT_FALSE(orders.assign(jobAfterJob(instance)));
        EXPECT_EQ(asks, last);
    }
    TimedOrders orders(instance, goal, givingUpAtAsk(4, asks));
    EXPECT_TRUE(orders.assign(jobAfterJob(instance)));
    EXPECT_EQ(orders.value(), valueOf(instance, run.objective(), jobAfterJob(instance)));
}

TEST(Interruption, PuttingBackALongRouteIsWatched) {
    Random random(7);
    std::vector<std::vector<Operation>> routes(3);
    for (std::vector<Operation>& route : routes) {
        for (MachineId machine = 0; machine < 1000; ++machine) {
            route.push_back({machine, random.between(1, 99)});
        }
    }
    const Instance instance = withDueFactor(test::shopOf(routes), {13, 1});
    const tabuscope::Run run(instance, {.objective = Objective::WeightedTardiness});
    const Goal goal(run);
    for (const bool isStopped : {false, true}) {
        TimedOrders orders(instance, goal, CancellationPoll([=] { return isStopped; }));
        ASSERT_TRUE(orders.assign(jobAfterJob(instance)));
        EXPECT_EQ(JobReinsertion(instance, goal, orders, random).reinsertAnywhere(2), !isStopped);
    }
}

// Their other work is not enough for five asks.
TEST(Interruption, FillingGapsAndWalkingTowardAGuideAreWatched) {
    const Instance instance = longFlowShop(2000);
    Random random(6);
    int asks = 0;
    Sequence guide = jobAfterJob(instance);
    Recombination(instance, random, givingUpAtAsk(5, asks)).randomise(guide);
    EXPECT_EQ(asks, 5);

    guide = dispatch(instance, Rule::LongestProcessing);
    Sequence sequence = jobAfterJob(instance);
    Recombination(instance, random, givingUpAtAsk(40, asks)).walkToward(sequence, guide, 0.4);
    EXPECT_EQ(asks, 40);
}

TEST(Interruption, AutoDoesNotPriceAllSwapsOfALongPathAfterStop) {
    const Instance instance = longFlowShop(20'000);
    RunControl control;
    tabuscope::Run run(instance, {.objective = Objective::WeightedTardiness, .lowerBound = 0}, {},
                       &control);
    Solution solution{0, dispatch(instance, Rule::EarliestDueDate)};
    control.stop();
    tardinessBreeder(run)->improve(solution, 0);
    EXPECT_LE(run.evaluations(), 1);
    EXPECT_EQ(run.stopReason(), StopReason::User);
}

// A move chosen from part of the candidates would make a run that no count of iterations repeats.
TEST(Interruption, AnIterationThatIsCutMakesNoMove) {
    const std::vector<std::pair<std::string, Instance>> cases{
        {"tsab", longFlowShop(600)},
        {"tsc", generate(weightedTardinessGenerator(), {{"jobs", "200"}}, 1)}};
    for (const auto& [id, instance] : cases) {
        const Algorithm& algorithm = algorithmWithId(id);
        RunControl control;
        tabuscope::Run run(instance,
                           {.objective = Objective::WeightedTardiness,
                            .parameters = ParameterValues(algorithm.parameters, {}),
                            .initial = jobAfterJob(instance)},
                           {}, &control);
        const std::unique_ptr<StepwiseSearch> search = algorithm.beginStepwise(run);
        control.stop();
        EXPECT_FALSE(search->iterate(nullptr)) << id;
        EXPECT_EQ(run.iterations(), 0) << id;
    }
}

TEST(Interruption, StopAmongTheStartsIsNotTakenForTheEndOfTheIterations) {
    RunControl control;
    const Result result = solve(
        longFlowShop(10), {.algorithm = "tsab", .budget = {.iterations = 0}},
        [&](const Progress&) { control.stop(); }, &control);
    EXPECT_EQ(result.stoppedBy, StopReason::User);
}

} // namespace tabuscope
