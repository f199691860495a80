#include "solver/algorithms/exact/conflict_analysis.h"

#include <limits>
#include <utility>

namespace tabuscope {

ConflictAnalysis::ConflictAnalysis(Propagator& propagator)
    : propagator_(propagator), activities_(propagator.flagCount()),
      flagNotes_(propagator.flagCount()), levelMetAt_(propagator.flagCount() + 1) {}

ConflictAnalysis::Note& ConflictAnalysis::noteOn(std::vector<Note>& notes, int index) const {
    Note& note = notes[index];
    if (note.at != now_) {
        note = {now_, std::numeric_limits<Time>::min(), std::numeric_limits<Time>::max()};
    }
    return note;
}

void ConflictAnalysis::addLiteral(Literal literal) {
    const int level = propagator_.levelOf(literal);
    if (level > 0 && std::exchange(noteOn(flagNotes_, literal / 2).implied, literal) != literal) {
        culprits_.push_back(literal);
        activities_[literal / 2] += increment_;
        atTopLevel_ += level == topLevel_ ? 1 : 0;
    }
}

/// Adds the literals that the fact rests on.
void ConflictAnalysis::require(const Fact& fact) {
    const auto take = [this](const Fact& cause) {
        cause.side == Propagator::none ? addLiteral(static_cast<Literal>(cause.value))
                                       : open_.push_back(cause);
        return true;
    };
    for (take(fact); !open_.empty(); work_ += 6) {
        const Fact next = open_.back();
        open_.pop_back();
        const int rise = propagator_.riseFor(next);
        if (rise != Propagator::none && noteOn(riseNotes_, rise).implied < next.value) {
            riseNotes_[rise].implied = next.value;
            propagator_.forEachCause(rise, next.value, take);
        }
    }
}

/// Replaces the latest literals by their causes, until one is left of the top level.
Literal ConflictAnalysis::resolveToOneLiteral() {
    for (auto latest = propagator_.trail().rbegin();; ++latest) {
        if (noteOn(flagNotes_, *latest / 2).implied != *latest) {
            continue;
        }
        if (--atTopLevel_ == 0) {
            return *latest;
        }
        propagator_.noteUseOfReason(*latest, now_);
        propagator_.forEachCause(*latest, [this](const Fact& cause) {
            require(cause);
            return true;
        });
    }
}

/// Whether it follows from the clause's literals. It looks only so far.
bool ConflictAnalysis::isImplied(const Fact& fact, int depth) {
    constexpr int mostDepth = 30;
    const bool isLiteral = fact.side == Propagator::none;
    const auto literal = static_cast<Literal>(fact.value);
    const int rise = isLiteral ? Propagator::none : propagator_.riseFor(fact);
    if (isLiteral ? propagator_.levelOf(literal) == 0 : rise == Propagator::none) {
        return true;
    }
    work_ += 6;
    Note& note = isLiteral ? noteOn(flagNotes_, literal / 2) : noteOn(riseNotes_, rise);
    if (fact.value <= note.implied || fact.value >= note.notImplied || depth > mostDepth) {
        return fact.value <= note.implied;
    }
    const auto causeIsImplied = [&](const Fact& cause) { return isImplied(cause, depth + 1); };
    const bool implied = isLiteral ? !propagator_.isDecision(literal) &&
                                         levelMetAt_[propagator_.levelOf(literal)] == now_ &&
                                         propagator_.forEachCause(literal, causeIsImplied)
                                   : propagator_.forEachCause(rise, fact.value, causeIsImplied);
    (implied ? note.implied : note.notImplied) = fact.value;
    return implied;
}

bool ConflictAnalysis::resolve() {
    ++now_;
    riseNotes_.resize(std::max<std::size_t>(riseNotes_.size(), propagator_.riseCount()));
    culprits_.clear();
    topLevel_ = 0;
    for (const Fact& fact : propagator_.conflict()) {
        require(fact);
    }
    if (culprits_.empty()) {
        return false;
    }
    const auto levelOf = [this](Literal literal) { return propagator_.levelOf(literal); };
    topLevel_ = levelOf(std::ranges::max(culprits_, {}, levelOf));
    atTopLevel_ = static_cast<int>(std::ranges::count(culprits_, topLevel_, levelOf));
    clause_.assign(1, opposite(resolveToOneLiteral()));
    std::erase_if(culprits_, [&](Literal literal) { return levelOf(literal) == topLevel_; });
    int glue = 1;
    for (const Literal literal : culprits_) {
        glue += std::exchange(levelMetAt_[levelOf(literal)], now_) != now_ ? 1 : 0;
    }
    for (const Literal literal : culprits_) {
        if (propagator_.isDecision(literal) ||
            !propagator_.forEachCause(literal,
                                      [this](const Fact& cause) { return isImplied(cause, 0); })) {
            clause_.push_back(opposite(literal));
        }
    }
    if (clause_.size() > 1) {
        std::swap(clause_[1],
                  *std::ranges::max_element(clause_.begin() + 1, clause_.end(), {}, levelOf));
    }
    propagator_.backtrackTo(clause_.size() > 1 ? levelOf(clause_[1]) : 0);
    propagator_.learn(clause_, glue, now_);
    age();
    return true;
}

void ConflictAnalysis::age() {
    constexpr double decay = 0.98;
    constexpr double largest = 1e100;
    increment_ /= decay;
    if (increment_ > largest) {
        increment_ /= largest;
        for (double& activity : activities_) {
            activity /= largest;
        }
    }
}

} // namespace tabuscope
