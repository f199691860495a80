#include "solver/planning/adjustments.h"
#include "solver/planning/new_order.h"
#include "solver/planning/repair.h"
#include "solver/solve.h"
#include "tests/benchmarks/solver/problems.h"
#include "tests/benchmarks/stopwatch.h"

#include <benchmark/benchmark.h>

namespace tabuscope {
namespace {

enum class Mishap { Breakdown, RushOrder, TwentyOrders };

/// 2,000 operations, of which a day's work has begun.
void repairOfTwoThousand(benchmark::State& state, Mishap mishap) {
    const Instance first = test::factory(250);
    const WorkPlan plan = planOf(first, solve(first, {.algorithm = "rule"}).schedule);
    Instance today = withNow(first, plan, {24 * 60, 0}).instance;
    if (mishap == Mishap::Breakdown) {
        today = withDowntime(today, plan, 0, {25 * 60, 0}, {50 * 60, 0}).instance;
    }
    const int orders = mishap == Mishap::TwentyOrders ? 20 : mishap == Mishap::RushOrder ? 1 : 0;
    for (JobId model = 0; model < orders; ++model) {
        NewOrder order{"Rush " + std::to_string(model), {}, Decimal{48 * 60, 0}, {10, 0}};
        for (OperationId id = first.firstOperation(model); id <= first.lastOperation(model); ++id) {
            order.steps.push_back({id, {first.operation(id).duration, 0}});
        }
        today = withOrder(today, order);
    }
    test::Stopwatch watch;
    for ([[maybe_unused]] auto round : state) {
        watch.time(
            [&] { benchmark::DoNotOptimize(repair(today, plan, Objective::WeightedTardiness)); });
    }
    const bool isQuick = watch.seconds() / static_cast<double>(state.iterations()) < 0.1;
    state.SetLabel(isQuick ? "meets 100 ms" : "MISSES 100 ms");
}
BENCHMARK_CAPTURE(repairOfTwoThousand, breakdown, Mishap::Breakdown)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(repairOfTwoThousand, rush_order, Mishap::RushOrder)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(repairOfTwoThousand, twenty_orders, Mishap::TwentyOrders)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace tabuscope
