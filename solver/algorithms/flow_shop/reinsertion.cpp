#include "solver/algorithms/flow_shop/reinsertion.h"

#include <limits>
#include <numeric>
#include <utility>

namespace tabuscope {
namespace {

using AnyFlowTable =
    std::variant<FlowTable<std::uint16_t>, FlowTable<std::int32_t>, FlowTable<Time>>;

/// A critical path enters each job once and each machine once.
Time longestMakespanOf(const Instance& instance) {
    std::vector<Time> longestOn(instance.job(0).route.size());
    Time sum = 0;
    for (const Job& job : instance.data().jobs) {
        sum += std::ranges::max(job.route, {}, &Operation::duration).duration;
        std::ranges::transform(
            job.route, longestOn, longestOn.begin(),
            [](const Operation& step, Time longest) { return std::max(step.duration, longest); });
    }
    return sum + std::reduce(longestOn.begin(), longestOn.end());
}

AnyFlowTable narrowestTable(const Instance& instance) {
    // A lane also holds a place in the order.
    const Time largest = std::max<Time>(longestMakespanOf(instance), instance.jobCount());
    if (std::cmp_less(largest, std::numeric_limits<std::uint16_t>::max())) {
        return FlowTable<std::uint16_t>(instance);
    }
    if (largest < std::numeric_limits<std::int32_t>::max()) {
        return FlowTable<std::int32_t>(instance);
    }
    return FlowTable<Time>(instance);
}

} // namespace

ReinsertionPricer::ReinsertionPricer(const Instance& instance) : table_(narrowestTable(instance)) {}

void ReinsertionPricer::price(std::span<const JobId> order, std::span<Reinsertion> moves) {
    std::visit(
        [&]<typename Value>(FlowTable<Value>& table) {
            if constexpr (std::is_same_v<Value, Time>) {
                priceScalar(table, order, moves);
            } else {
                priceVector(table, order, moves);
            }
        },
        table_);
}

} // namespace tabuscope
