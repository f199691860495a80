#include "solver/search/step.h"

#include <limits>

namespace tabuscope {

void Candidates::add(const Candidate& candidate) {
    kept_.push_back(candidate);
    if (std::ssize(kept_) >= 4 * capacity) {
        trim();
    }
}

void Candidates::trim() {
    if (std::ssize(kept_) <= capacity) {
        return;
    }
    std::ranges::stable_sort(kept_, {}, [](const Candidate& each) {
        return std::pair(each.status != MoveStatus::Chosen, each.value.value_or(each.bound.value_or(
                                                                std::numeric_limits<Cost>::max())));
    });
    leftOut_ += std::ssize(kept_) - capacity;
    kept_.resize(capacity);
}

const Candidate* Step::candidateFor(const Move& move) const {
    const auto found = std::ranges::find(candidates.all(), move, &Candidate::move);
    return found == candidates.all().end() ? nullptr : &*found;
}

} // namespace tabuscope
