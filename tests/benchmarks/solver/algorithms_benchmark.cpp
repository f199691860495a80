// A line for each search, on the kind of instance that it is for.

#include "solver/instances/generators/setups.h"
#include "solver/model/due_dates.h"
#include "solver/solve.h"
#include "tests/support/problems.h"

#include <benchmark/benchmark.h>

namespace tabuscope {
namespace {

void addSearch(const std::string& name, Instance (*make)(), const SolveOptions& options) {
    benchmark::RegisterBenchmark(
        ("search/" + name).c_str(),
        [=](benchmark::State& state) {
            const Instance instance = make();
            double iterations = 0;
            double evaluations = 0;
            for ([[maybe_unused]] const auto turn : state) {
                const Result result = solve(instance, options);
                iterations += static_cast<double>(result.iterations);
                evaluations += static_cast<double>(result.evaluations);
            }
            state.counters["iterations"] = {iterations, benchmark::Counter::kIsRate};
            state.counters["evaluations"] = {evaluations, benchmark::Counter::kIsRate};
        })
        ->Unit(benchmark::kMillisecond)
        ->MinTime(0.2);
}

// NOLINTNEXTLINE(bugprone-throwing-static-initialization): so benchmarks are registered.
const bool searchesAdded = [] {
    const auto plain = [] { return test::plainMachine(100); };
    for (const std::string id : {"descent", "descent-neutral", "annealing", "threshold", "tabu"}) {
        addSearch(id + "/permutation", plain, {.algorithm = id});
        addSearch(id + "/binary", plain,
                  {.algorithm = id, .parameters = {{"representation", "binary"}}});
    }
    for (const std::string id : {"genetic", "tsc", "rule"}) {
        addSearch(id, plain, {.algorithm = id});
    }
    for (const std::string id : {"tabu-relink", "restart"}) {
        addSearch(id, [] { return generate(setupsGenerator(), {{"jobs", "60"}}, 1); },
                  {.algorithm = id});
    }
    const Budget budget{.iterations = 50'000};
    for (const std::string id : {"tsgw", "insa"}) {
        addSearch(id, [] { return test::sample("ta01"); }, {.algorithm = id, .budget = budget});
    }
    for (const std::string id : {"tsab", "tsa-r"}) {
        addSearch(id, [] { return withDueFactor(test::sample("ta01"), {13, 1}); },
                  {.algorithm = id, .budget = budget});
    }
    return true;
}();

} // namespace
} // namespace tabuscope
