// Each fast path against its plain twin. `speed_up` is the ratio of their times.

#include "solver/algorithms/dispatch/dispatch.h"
#include "solver/algorithms/job_shop/insa.h"
#include "solver/algorithms/job_shop/tsgw.h"
#include "solver/algorithms/single_machine/tsc.h"
#include "solver/analysis/disjunctive_graph.h"
#include "solver/search/run.h"
#include "tests/benchmarks/stopwatch.h"
#include "tests/support/problems.h"

#include <benchmark/benchmark.h>

namespace tabuscope {
namespace {

/// Times a batch of iterations, then one call of the twin, in turns.
template <typename Search, typename PrepareTwin>
void compareWithTwin(benchmark::State& state, Search& search, PrepareTwin prepareTwin) {
    constexpr int batch = 200;
    test::Stopwatch fast;
    test::Stopwatch plain;
    for ([[maybe_unused]] const auto turn : state) {
        fast.time([&] {
            for (int i = 0; i < batch; ++i) {
                search.iterate(nullptr);
            }
        });
        plain.time(prepareTwin());
    }
    const double microseconds = 1e6 / static_cast<double>(state.iterations());
    state.counters["iteration_us"] = fast.seconds() * microseconds / batch;
    state.counters["twin_us"] = plain.seconds() * microseconds;
    state.counters["speed_up"] = plain.seconds() * batch / fast.seconds();
}

void tsgwAgainstRebuildingTheGraph(benchmark::State& state) {
    const Instance instance = test::sample("ta41");
    Run run(instance, {.parameters = {tsgwAlgorithm().parameters, {}}});
    Tsgw search(run, insaSequence(run));
    compareWithTwin(state, search, [&] {
        return [&instance, orders = scheduleOf(instance, search.graph().sequence()).orders] {
            benchmark::DoNotOptimize(DisjunctiveGraph(instance, orders).makespan());
        };
    });
}

Cost bestNeighbourByRecomputation(const std::vector<PlainJob>& jobs, Sequence order) {
    Cost best = std::numeric_limits<Cost>::max();
    const auto price = [&](PermutationMove::Kind kind, int from, int to) {
        applyTo(order, {kind, from, to});
        Time time = 0;
        Cost cost = 0;
        for (const JobId job : order) {
            time += jobs[job].duration;
            cost += jobs[job].costAt(time);
        }
        best = std::min(best, cost);
        applyTo(order, {kind, to, from});
    };
    for (int first = 0; first < std::ssize(order); ++first) {
        for (int last = first + 1; last < std::ssize(order); ++last) {
            price(PermutationMove::Kind::Swap, first, last);
            price(PermutationMove::Kind::Insert, first, last);
            price(PermutationMove::Kind::Insert, last, first);
        }
    }
    return best;
}

void tscAgainstFullRecomputation(benchmark::State& state) {
    const Instance instance = test::plainMachine(100, static_cast<double>(state.range(0)) / 100);
    const std::vector<PlainJob> jobs = plainJobsOf(instance);
    Run run(instance, {.objective = Objective::WeightedTardiness,
                       .parameters = {tscAlgorithm().parameters, {}}});
    Tsc search(run, dispatch(instance, Rule::ApparentUrgency));
    compareWithTwin(state, search, [&] {
        return [&] {
            const std::span<const JobId> order = search.permutation().order();
            benchmark::DoNotOptimize(
                bestNeighbourByRecomputation(jobs, {order.begin(), order.end()}));
        };
    });
}

} // namespace

BENCHMARK(tsgwAgainstRebuildingTheGraph);
BENCHMARK(tscAgainstFullRecomputation)->ArgName("tardiness_percent")->Arg(40)->Arg(60)->Arg(80);

} // namespace tabuscope
