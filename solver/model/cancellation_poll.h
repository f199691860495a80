#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <utility>

namespace tabuscope {

/// Lets a long computation ask whether to give up, about once a millisecond, at next to no cost.
/// It counts work instead of reading the clock, so a short computation is never cut.
class CancellationPoll {
public:
    /// A unit of work is one look at an operation: a few nanoseconds.
    static constexpr std::int64_t workBetweenAsks = 200'000;
    /// What it takes to put an item into its place in a heap or a sorted list.
    static constexpr std::int64_t workOfRanking = 16;

    /// Never gives up.
    CancellationPoll() = default;
    explicit CancellationPoll(std::function<bool()> giveUp) : giveUp_(std::move(giveUp)) {}

    /// Once true, it stays true.
    bool givesUpAfter(std::int64_t work) {
        workUntilAsk_ -= work;
        return workUntilAsk_ <= 0 && ask();
    }
    bool hasGivenUp() const { return hasGivenUp_; }

private:
    [[gnu::cold, gnu::noinline]] bool ask() {
        hasGivenUp_ = hasGivenUp_ || (giveUp_ && giveUp_());
        workUntilAsk_ = hasGivenUp_ ? 0 : workBetweenAsks;
        return hasGivenUp_;
    }

    std::function<bool()> giveUp_;
    std::int64_t workUntilAsk_ = workBetweenAsks;
    bool hasGivenUp_ = false;
};

/// Sorts a long list piece by piece. False if the poll gave up, which leaves it in any order.
template <typename Item, typename Less>
bool sortCancellably(std::span<Item> items, CancellationPoll& poll, Less less) {
    constexpr std::size_t longestPiece = 1 << 16;
    if (poll.givesUpAfter(std::ssize(items) * CancellationPoll::workOfRanking)) {
        return false;
    }
    if (items.size() <= longestPiece) {
        std::sort(items.begin(), items.end(), less);
        return true;
    }
    const std::size_t half = items.size() / 2;
    std::nth_element(items.begin(), items.begin() + std::ssize(items) / 2, items.end(), less);
    return sortCancellably(items.first(half), poll, less) &&
           sortCancellably(items.subspan(half), poll, less);
}

} // namespace tabuscope
