#include "solver/model/errors.h"
#include "solver/solve.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

#include <future>
#include <thread>

namespace tabuscope {
namespace {

Instance mediumShop() {
    Random random(18);
    return test::randomShop(random, {.jobs = 12, .machines = 12, .longestDuration = 99});
}

SolveOptions tsgwWith(const Budget& budget) {
    return {.algorithm = "tsgw", .objective = Objective::Makespan, .budget = budget};
}

} // namespace

TEST(Solve, TheFirstLimitReachedEndsTheRun) {
    const Instance instance = mediumShop();
    const Result counted = solve(instance, tsgwWith({.seconds = 1e6, .iterations = 1234}));
    EXPECT_EQ(counted.stoppedBy, StopReason::Iterations);
    EXPECT_EQ(counted.trace.points().size(), 1235);

    const Result aimed = solve(instance, tsgwWith({.target = counted.value()}));
    EXPECT_EQ(aimed.stoppedBy, StopReason::Target);
    EXPECT_EQ(aimed.iterations, counted.trace.improvements().back().iteration);

    const Result timed = solve(instance, tsgwWith({.seconds = 0.01}));
    EXPECT_EQ(timed.stoppedBy, StopReason::TimeLimit);
    EXPECT_GE(timed.seconds, 0.01);
    EXPECT_FALSE(timed.isOptimal());
}

TEST(Solve, StopsAtTheLowerBoundAndCallsThatOptimal) {
    const Result result = solve(test::shopOf({{{0, 2}, {1, 3}}, {{1, 2}, {0, 3}}}));
    EXPECT_EQ(result.value(), 5);
    EXPECT_EQ(result.stoppedBy, StopReason::LowerBound);
    EXPECT_TRUE(result.isOptimal());
}

TEST(Solve, ExplainsWhatDoesNotFit) {
    const auto expectError = [](const SolveOptions& options, const char* message) {
        const auto attempt = [&] {
            solve(test::shopOf({{{0, 0}, {1, 0}}, {{1, 0}, {0, 0}}}), options);
        };
        EXPECT_THAT(attempt, testing::ThrowsMessage<Error>(testing::HasSubstr(message)));
    };
    expectError({.algorithm = "tsx"}, "no algorithm 'tsx'; choose from auto");
    expectError({.algorithm = "tsc"}, "it needs one machine");
    expectError({.objective = Objective::WeightedTardiness}, "needs due dates");
    expectError({.budget = {.seconds = -1}}, "time limit");
    expectError({.initial = Schedule{{{0, 3}, {1, 2}}, {5, 0, 0, 5}}}, "infeasible: J1, step 2");
    expectError({.initial = Schedule{{{3, 0}, {1, 2}}, {0, 0, 0, 0}}}, "waits for itself");
}

TEST(SolveThreads, APausedRunStandsStillAndGoesOnAsIfNothingHadHappened) {
    const Instance instance = mediumShop();
    const SolveOptions options = tsgwWith({.iterations = 2000});
    RunControl control;
    std::promise<void> paused;
    std::atomic<int> reports = 0;
    const Observer observer = [&](const Progress& progress) {
        EXPECT_EQ(valueOf(instance, Objective::Makespan, progress.bestSequence), progress.best);
        if (++reports == 1) {
            control.pause();
        } else if (reports == 2) {
            paused.set_value();
        }
    };
    auto result = std::async(std::launch::async,
                             [&] { return solve(instance, options, observer, &control); });
    paused.get_future().wait();
    EXPECT_EQ(result.wait_for(std::chrono::milliseconds(50)), std::future_status::timeout);
    EXPECT_EQ(reports, 2);
    control.resume();
    EXPECT_EQ(result.get().schedule, solve(instance, options).schedule);
}

TEST(SolveThreads, StopEndsAPause) {
    const Instance instance = mediumShop();
    RunControl control;
    control.pause();
    auto result = std::async(std::launch::async, [&] {
        return solve(instance, tsgwWith({.seconds = 1e6}), {}, &control);
    });
    control.stop();
    EXPECT_EQ(result.get().stoppedBy, StopReason::User);
}

} // namespace tabuscope
