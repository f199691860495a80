#pragma once

#include "solver/model/instance.h"

#include <ranges>
#include <variant>

namespace tabuscope {

/// A flow shop's durations in one kind of number, and room for pricing.
template <typename Value>
struct FlowTable {
    /// How many jobs one call can price.
    static constexpr int batch = 16;

    explicit FlowTable(const Instance& instance)
        : stages(static_cast<int>(instance.job(0).route.size())),
          durations(instance.operationCount()), tails((durations.size() + stages) * batch),
          heads(stages * batch), own(heads) {
        for (OperationId id = 0; id < instance.operationCount(); ++id) {
            durations[id] = static_cast<Value>(instance.operation(id).duration);
        }
    }

    const Value* durationsOf(JobId job) const { return &durations[std::ptrdiff_t{job} * stages]; }

    int stages;
    /// Job by job.
    std::vector<Value> durations;
    std::vector<Value> tails;
    std::vector<Value> heads;
    std::vector<Value> own;
};

/// A job is taken out of an order, and put back where the makespan is least.
struct Reinsertion {
    int from = 0;
    /// The first such place.
    int to = 0;
    Time makespan = 0;

    bool operator==(const Reinsertion&) const = default;
};

/// Fills in up to a batch of them, each for the whole order. With Taillard's heads and tails, all
/// places of a job cost as much as three makespans.
template <typename Value>
void priceScalar(FlowTable<Value>& table, std::span<const JobId> order,
                 std::span<Reinsertion> moves) {
    const int stages = table.stages;
    const auto others = static_cast<int>(order.size()) - 1;
    for (Reinsertion& move : moves) {
        const auto durationsAt = [&](int place) {
            return table.durationsOf(order[place + (place >= move.from ? 1 : 0)]);
        };
        std::fill_n(&table.tails[others * stages], stages, 0);
        for (int place = others - 1; place >= 0; --place) {
            const Value* durations = durationsAt(place);
            Value* tails = &table.tails[place * stages];
            for (Value tail = 0;
                 const int stage : std::views::iota(0, stages) | std::views::reverse) {
                tails[stage] = tail =
                    static_cast<Value>(std::max(tail, tails[stage + stages]) + durations[stage]);
            }
        }
        const Value* own = table.durationsOf(order[move.from]);
        Value* heads = table.heads.data();
        std::fill_n(heads, stages, 0);
        for (int place = 0; place <= others; ++place) {
            const Value* durations = place < others ? durationsAt(place) : own;
            const Value* tails = &table.tails[place * stages];
            Value end = 0;
            Value head = 0;
            Value makespan = 0;
            for (int stage = 0; stage < stages; ++stage) {
                end = static_cast<Value>(std::max(end, heads[stage]) + own[stage]);
                makespan = std::max(makespan, static_cast<Value>(end + tails[stage]));
                heads[stage] = head =
                    static_cast<Value>(std::max(head, heads[stage]) + durations[stage]);
            }
            if (place == 0 || makespan < move.makespan) {
                move = {move.from, place, makespan};
            }
        }
    }
}

/// The same, with a job in each lane of a vector.
void priceVector(FlowTable<std::uint16_t>& table, std::span<const JobId> order,
                 std::span<Reinsertion> moves);
void priceVector(FlowTable<std::int32_t>& table, std::span<const JobId> order,
                 std::span<Reinsertion> moves);

/// Prices with the narrowest numbers that hold every makespan of the shop.
class ReinsertionPricer {
public:
    static constexpr int batch = FlowTable<Time>::batch;

    explicit ReinsertionPricer(const Instance& instance);

    void price(std::span<const JobId> order, std::span<Reinsertion> moves);

private:
    std::variant<FlowTable<std::uint16_t>, FlowTable<std::int32_t>, FlowTable<Time>> table_;
};

} // namespace tabuscope
