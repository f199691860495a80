#include "solver/planning/adjustments.h"
#include "solver/planning/new_order.h"
#include "solver/planning/repair.h"
#include "solver/solve.h"
#include "tests/support/problems.h"

#include <benchmark/benchmark.h>

namespace tabuscope {
namespace {

enum class Mishap { Breakdown, RushOrder, TwentyOrders };

/// Of as many operations as the argument says. A day's work has begun.
void repairAfter(benchmark::State& state, Mishap mishap) {
    const Instance first = test::factory(static_cast<int>(state.range(0) / 8));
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
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(repair(today, plan, Objective::WeightedTardiness));
    }
}

void atBothSizes(benchmark::internal::Benchmark* repairs) {
    repairs->Arg(2000)->Arg(10'000)->Unit(benchmark::kMillisecond);
}
BENCHMARK_CAPTURE(repairAfter, breakdown, Mishap::Breakdown)->Apply(atBothSizes);
BENCHMARK_CAPTURE(repairAfter, rush_order, Mishap::RushOrder)->Apply(atBothSizes);
BENCHMARK_CAPTURE(repairAfter, twenty_orders, Mishap::TwentyOrders)->Apply(atBothSizes);

} // namespace
} // namespace tabuscope
