#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <iterator>
#include <utility>

namespace tabuscope {

/// xoshiro256++. The standard's distributions and shuffle differ between libraries; these do not.
class Random {
public:
    explicit Random(std::uint64_t seed) {
        // SplitMix64 spreads even small seeds over the whole state.
        for (std::uint64_t& word : state_) {
            seed += 0x9e3779b97f4a7c15;
            word = (seed ^ (seed >> 30)) * 0xbf58476d1ce4e5b9;
            word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
            word ^= word >> 31;
        }
    }

    std::uint64_t next() {
        const std::uint64_t result = std::rotl(state_[0] + state_[3], 23) + state_[0];
        const std::uint64_t shifted = state_[1] << 17;
        state_[2] ^= state_[0];
        state_[3] ^= state_[1];
        state_[1] ^= state_[2];
        state_[0] ^= state_[3];
        state_[2] ^= shifted;
        state_[3] = std::rotl(state_[3], 45);
        return result;
    }

    /// From 0 to `count` - 1.
    int below(int count) { return static_cast<int>(between(0, count - 1)); }

    /// From `low` to `high`, both included.
    std::int64_t between(std::int64_t low, std::int64_t high) {
        __extension__ using Product = unsigned __int128;
        const auto count = static_cast<std::uint64_t>(high - low + 1);
        return low + static_cast<std::int64_t>((Product{next()} * count) >> 64);
    }

    /// From 0 up to, but never, 1.
    double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    bool chance(double probability) { return fraction() < probability; }
    bool coin() { return (next() >> 63) != 0; }

    template <typename Range>
    void shuffle(Range&& items) {
        for (int left = static_cast<int>(std::size(items)); left > 1; --left) {
            std::swap(items[left - 1], items[below(left)]);
        }
    }

private:
    std::array<std::uint64_t, 4> state_{};
};

} // namespace tabuscope
