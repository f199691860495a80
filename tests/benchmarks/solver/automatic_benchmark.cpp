// How `auto` scales with vector instructions, threads and size. Each figure is a ratio of two
// measurements that take turns.

#include "solver/algorithms/automatic/machine/dynasearch.h"
#include "solver/algorithms/dispatch/dispatch.h"
#include "solver/algorithms/flow_shop/reinsertion.h"
#include "solver/solve.h"
#include "tests/benchmarks/stopwatch.h"
#include "tests/support/problems.h"
#include "tests/support/random_instances.h"

#include <benchmark/benchmark.h>

#include <numeric>

namespace tabuscope {
namespace {

void vectorAgainstScalarKernel(benchmark::State& state) {
    constexpr int jobs = 1000;
    const Instance instance = test::plainMachine(jobs);
    const Sequence start = dispatch(instance, Rule::ApparentUrgency);
    const auto descendWith = [&](Dynasearch<std::int32_t>::Scan scan) {
        Dynasearch<std::int32_t> dynasearch(plainJobsOf(instance), scan);
        Sequence order = start;
        while (dynasearch.pass(order, jobs, [] { return false; }) < 0) {
        }
    };
    test::Stopwatch vector;
    test::Stopwatch scalar;
    for ([[maybe_unused]] const auto turn : state) {
        vector.time([&] { descendWith(scanVector); });
        scalar.time([&] { descendWith(scanScalar<std::int32_t>); });
    }
    state.counters["speed_up"] = scalar.seconds() / vector.seconds();
}

void vectorAgainstScalarInsertion(benchmark::State& state) {
    Random random(1);
    const Instance instance = test::randomFlowShop(random, 200, 20);
    std::vector<JobId> order(instance.jobCount());
    std::iota(order.begin(), order.end(), 0);
    std::array<Reinsertion, ReinsertionPricer::batch> moves;
    FlowTable<std::uint16_t> table(instance);
    test::Stopwatch vector;
    test::Stopwatch scalar;
    for ([[maybe_unused]] const auto turn : state) {
        for (Reinsertion& move : moves) {
            move.from = random.below(instance.jobCount());
        }
        vector.time([&] { priceVector(table, order, moves); });
        scalar.time([&] { priceScalar(table, order, moves); });
        benchmark::DoNotOptimize(moves);
    }
    state.counters["speed_up"] = scalar.seconds() / vector.seconds();
}
BENCHMARK(vectorAgainstScalarInsertion)->Unit(benchmark::kMicrosecond);

double iterationsPerSecond(const Instance& instance, int threads) {
    const Result result = solve(instance, {.budget = {.seconds = 0.5}, .threads = threads});
    return static_cast<double>(result.iterations) / result.seconds;
}

void twoThreadsAgainstOne(benchmark::State& state) {
    const Instance instance = test::sample("ta41");
    double one = 0;
    double two = 0;
    for ([[maybe_unused]] const auto turn : state) {
        one += iterationsPerSecond(instance, 1);
        two += iterationsPerSecond(instance, 2);
    }
    state.counters["speed_up"] = two / one;
}

/// On nearly square shops, which no run solves within the time.
void iterationAtTenTimesTheOperations(benchmark::State& state) {
    const auto shop = [](std::int64_t jobs, std::int64_t machines) {
        return Instance(
            taillardJobShop({static_cast<int>(jobs), static_cast<int>(machines), 1, 2}));
    };
    const Instance small = shop(2 * state.range(0), 2 * state.range(0));
    const Instance large = shop(8 * state.range(0), 5 * state.range(0));
    double inSmall = 0;
    double inLarge = 0;
    for ([[maybe_unused]] const auto turn : state) {
        inSmall += iterationsPerSecond(small, 1);
        inLarge += iterationsPerSecond(large, 1);
    }
    state.counters["operations"] = large.operationCount();
    state.counters["cost_ratio"] = inSmall / inLarge;
}

} // namespace

BENCHMARK(vectorAgainstScalarKernel)->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK(twoThreadsAgainstOne)->Iterations(4)->Unit(benchmark::kSecond);
BENCHMARK(iterationAtTenTimesTheOperations)
    ->Arg(8)
    ->Arg(16)
    ->Arg(50)
    ->Iterations(2)
    ->Unit(benchmark::kSecond);

} // namespace tabuscope
