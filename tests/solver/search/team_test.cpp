#include "solver/instances/generators/setups.h"
#include "solver/instances/generators/weighted_tardiness.h"
#include "solver/instances/samples/samples.h"
#include "solver/model/due_dates.h"
#include "solver/search/team.h"
#include "solver/solve.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

#include <thread>

namespace tabuscope {
namespace {

/// Thread 1 sends in its iteration 10, and `slowThread` dawdles. When does thread 0 receive?
std::int64_t iterationOfReceipt(int slowThread) {
    const Instance instance = test::shopOf({{{0, 1}}});
    const Sequence only{0};
    Run run(instance, {.budget = {.iterations = 100}});
    run.start(9, only);
    std::int64_t receipt = -1;
    Team::search(run, 2, 5, [&](Teammate& teammate) {
        for (Run& own = teammate.run(); own.continues(); own.endIteration({9})) {
            std::this_thread::sleep_for(
                std::chrono::microseconds(teammate.index() == slowThread ? 300 : 0));
            if (teammate.index() == 1 && own.iterations() == 10) {
                teammate.send(7, only);
            }
            teammate.receive([&](const Solution& solution) {
                if (teammate.index() == 0 && solution.value == 7) {
                    receipt = own.iterations();
                }
            });
        }
    });
    EXPECT_EQ(run.best(), 7);
    EXPECT_EQ(run.totalIterations(), 100);
    return receipt;
}

} // namespace

TEST(TeamThreads, ASolutionArrivesAfterTheLagWhoeverIsSlower) {
    EXPECT_EQ(iterationOfReceipt(0), 16);
    EXPECT_EQ(iterationOfReceipt(1), 16);
}

TEST(TeamThreads, AFaultOnAnyThreadReachesTheCaller) {
    const Instance instance = test::shopOf({{{0, 1}}});
    for (const int faulty : {0, 2}) {
        tabuscope::Run run(instance, {.budget = {.iterations = 1'000'000'000'000}});
        run.start(9, Sequence{0});
        const auto search = [&](Teammate& teammate) {
            while (teammate.index() != faulty && teammate.run().continues()) {
                teammate.run().endIteration({9});
            }
            if (teammate.index() == faulty) {
                throw std::runtime_error("fault");
            }
        };
        EXPECT_THROW(Team::search(run, 3, 5, search), std::runtime_error);
    }
}

TEST(TeamThreads, AutoRepeatsItselfOnThreeThreads) {
    const Instance shop =
        generate(generatorWithId("taillard"), {{"jobs", "9"}, {"machines", "7"}}, 1);
    // Without setups, a proof would end the run before its budget is used.
    Random random(5);
    const Instance withSetups = test::randomShop(
        random, {.jobs = 14, .machines = 7, .longestDuration = 99, .setups = true});
    const std::vector<std::pair<Instance, std::int64_t>> cases{
        {withSetups, 200'000},
        {withDueFactor(shop, {12, 1}), 80'000},
        {generate(weightedTardinessGenerator(), {}, 1), 3000},
        {generate(setupsGenerator(), {{"jobs", "25"}, {"tf", "0.6"}}, 1), 2000}};
    for (const auto& [instance, iterations] : cases) {
        const SolveOptions options{.budget = {.iterations = iterations}, .threads = 3};
        const Result first = solve(instance, options);
        const Result second = solve(instance, options);
        EXPECT_EQ(first.threads, 3);
        EXPECT_EQ(first.iterations, iterations);
        EXPECT_EQ(first.evaluations, second.evaluations);
        EXPECT_EQ(first.schedule, second.schedule);
    }
}

TEST(TeamThreads, StopAndPauseReachEveryThread) {
    RunControl control;
    std::jthread user;
    const Observer observer = [&](const Progress& progress) {
        if (progress.iterations > 0 && !user.joinable()) {
            control.pause();
            user = std::jthread([&] { control.stop(); });
        }
    };
    const Result result = solve(sampleNamed("ta21").make(),
                                {.budget = {.seconds = 1e6}, .threads = 3}, observer, &control);
    EXPECT_EQ(result.stoppedBy, StopReason::User);
    EXPECT_EQ(result.trace.points().back().iteration, result.iterations);
}

} // namespace tabuscope
