// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solver/algorithms/flow_shop/vector/reinsertion.cpp"

#include "solver/algorithms/flow_shop/reinsertion.h"

#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <array>
#include <limits>

HWY_BEFORE_NAMESPACE();
namespace tabuscope::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Each lane has the order without a job of its own. At a given place, a lane therefore has either
/// the order's job there or the next one.
template <typename Lane>
class LanePricer {
public:
    static constexpr int batch = FlowTable<Lane>::batch;
    static constexpr hn::CappedTag<Lane, batch> tag{};
    using Vector = hn::Vec<hn::CappedTag<Lane, batch>>;
    using Mask = hn::Mask<hn::CappedTag<Lane, batch>>;

    LanePricer(FlowTable<Lane>& table, std::span<const JobId> order)
        : table_(table), order_(order), stages_(table.stages),
          others_(static_cast<int>(order.size()) - 1) {}

    static int width() { return static_cast<int>(hn::Lanes(tag)); }

    /// At most a vector's width of them.
    void price(std::span<Reinsertion> moves) {
        std::array<Lane, batch> places{};
        for (int lane = 0; lane < width(); ++lane) {
            const int from = moves[std::min<std::size_t>(lane, moves.size() - 1)].from;
            places[lane] = static_cast<Lane>(from);
            for (int stage = 0; stage < stages_; ++stage) {
                table_.own[stage * width() + lane] = table_.durationsOf(order_[from])[stage];
            }
        }
        const Vector from = hn::LoadU(tag, places.data());
        computeTails(from);
        std::array<Lane, batch> makespans{};
        findBestPlaces(from, places.data(), makespans.data());
        for (int lane = 0; Reinsertion & move : moves) {
            move = {move.from, places[lane], makespans[lane]};
            ++lane;
        }
    }

private:
    static HWY_INLINE Vector everyLane(int value) { return hn::Set(tag, static_cast<Lane>(value)); }

    static HWY_INLINE Vector either(Mask isFirst, Lane first, Lane second) {
        return hn::IfThenElse(isFirst, hn::Set(tag, first), hn::Set(tag, second));
    }

    HWY_INLINE void computeTails(Vector from) {
        const int row = stages_ * width();
        Lane* tails = &table_.tails[std::ptrdiff_t{others_} * row];
        std::fill_n(tails, row, 0);
        for (int place = others_ - 1; place >= 0; --place) {
            tails -= row;
            const auto isBefore = hn::Lt(everyLane(place), from);
            const Lane* here = table_.durationsOf(order_[place]);
            const Lane* next = table_.durationsOf(order_[place + 1]);
            Vector tail = hn::Zero(tag);
            for (int stage = stages_ - 1; stage >= 0; --stage) {
                tail = hn::Add(hn::Max(tail, hn::LoadU(tag, tails + row + stage * width())),
                               either(isBefore, here[stage], next[stage]));
                hn::StoreU(tail, tag, tails + stage * width());
            }
        }
    }

    HWY_INLINE void findBestPlaces(Vector from, Lane* places, Lane* makespans) {
        const int row = stages_ * width();
        const Lane* own = table_.own.data();
        const Lane* tails = table_.tails.data();
        Lane* heads = table_.heads.data();
        std::fill_n(heads, row, 0);
        Vector least = hn::Set(tag, std::numeric_limits<Lane>::max());
        Vector bestPlace = hn::Zero(tag);
        for (int place = 0; place <= others_; ++place, tails += row) {
            const auto isBefore = hn::Lt(everyLane(place), from);
            const Lane* here = table_.durationsOf(order_[place]);
            const Lane* next = table_.durationsOf(order_[std::min(place + 1, others_)]);
            Vector end = hn::Zero(tag);
            Vector head = end;
            Vector makespan = end;
            for (int stage = 0, at = 0; at < row; ++stage, at += width()) {
                const Vector free = hn::LoadU(tag, heads + at);
                end = hn::Add(hn::Max(end, free), hn::LoadU(tag, own + at));
                makespan = hn::Max(makespan, hn::Add(end, hn::LoadU(tag, tails + at)));
                head = hn::Add(hn::Max(head, free), either(isBefore, here[stage], next[stage]));
                hn::StoreU(head, tag, heads + at);
            }
            bestPlace = hn::IfThenElse(hn::Lt(makespan, least), everyLane(place), bestPlace);
            least = hn::Min(least, makespan);
        }
        hn::StoreU(bestPlace, tag, places);
        hn::StoreU(least, tag, makespans);
    }

    FlowTable<Lane>& table_;
    std::span<const JobId> order_;
    int stages_;
    int others_;
};

template <typename Lane>
HWY_INLINE void priceInLanes(FlowTable<Lane>& table, std::span<const JobId> order,
                             std::span<Reinsertion> moves) {
    LanePricer<Lane> pricer(table, order);
    while (!moves.empty()) {
        const std::size_t count = std::min<std::size_t>(moves.size(), pricer.width());
        pricer.price(moves.first(count));
        moves = moves.subspan(count);
    }
}

void priceNarrow(FlowTable<std::uint16_t>& table, std::span<const JobId> order,
                 std::span<Reinsertion> moves) {
    priceInLanes(table, order, moves);
}

void priceWide(FlowTable<std::int32_t>& table, std::span<const JobId> order,
               std::span<Reinsertion> moves) {
    priceInLanes(table, order, moves);
}

} // namespace tabuscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tabuscope {

HWY_EXPORT(priceNarrow);
HWY_EXPORT(priceWide);

void priceVector(FlowTable<std::uint16_t>& table, std::span<const JobId> order,
                 std::span<Reinsertion> moves) {
    HWY_DYNAMIC_DISPATCH(priceNarrow)(table, order, moves);
}

void priceVector(FlowTable<std::int32_t>& table, std::span<const JobId> order,
                 std::span<Reinsertion> moves) {
    HWY_DYNAMIC_DISPATCH(priceWide)(table, order, moves);
}

} // namespace tabuscope
#endif
