#pragma once

#include "solver/model/types.h"

#include <algorithm>
#include <deque>
#include <span>

namespace tabuscope {

/// A flag that is true or false: twice its number, plus 1 for its negation.
using Literal = int;
/// A time or its negative: twice its number, plus 1 for the negative. So a lower bound on one side
/// is an upper bound on the other.
using Side = int;

constexpr int opposite(int literalOrSide) {
    return literalOrSide ^ 1;
}

/// A side plus a constant.
struct Instant {
    Side side = 0;
    Time offset = 0;

    Instant negated() const { return {opposite(side), -offset}; }
};

/// What is known so far of some times and flags, what follows from that, and why. The rules are
/// clauses over flags, and arcs that keep two times apart if a flag is true.
class Propagator {
public:
    static constexpr Literal always = 0;
    static constexpr int none = -1;

    /// A side is at least `value`; or, if `side` is `none`, the literal `value` holds.
    struct Fact {
        Side side = none;
        Time value = 0;
    };

    /// Stands for clauses, arcs and listed facts alike.
    struct Reason {
        enum class Kind : std::uint8_t { Decision, Clause, Arc, Facts };

        Kind kind = Kind::Decision;
        /// A clause's place; or the first and the end of the facts; or an arc's source and literal.
        int first = 0;
        int second = 0;
        Time length = 0;
    };

    /// A bound has risen.
    struct Rise {
        Side side = 0;
        /// The one before it on this side.
        int previous = none;
        Time from = 0;
        Time to = 0;
        Reason reason;
    };

    /// In the arena, these come before a clause's literals.
    enum ClauseHeader { Size, Glue, LastUse, HeaderLength };

    Propagator();

    // These set the problem up, before any decision.
    Side addTime(Time least, Time most);
    Literal addFlag();
    /// If the literal holds, `later` is at least `length` after `earlier`.
    void addArc(Literal literal, Instant earlier, Instant later, Time length);
    void addRule(std::vector<Literal> clause);

    int flagCount() const { return static_cast<int>(levels_.size()); }
    bool holds(Literal literal) const { return values_[literal] > 0; }
    bool isOpen(Literal literal) const { return values_[literal] == 0; }
    Time least(Instant instant) const { return bounds_[instant.side] + instant.offset; }
    Time most(Instant instant) const { return -least(instant.negated()); }
    /// Grows whenever a bound rises or a flag is set.
    std::int64_t clock() const { return clock_; }
    /// When either side of it last rose.
    std::int64_t changedAt(Instant instant) const { return changedAt_[instant.side / 2]; }
    std::int64_t work() const { return work_; }

    // A rule of its own names the facts that it goes by, and then draws its conclusion. These two
    // return false on a conflict.
    void because(Instant instant, Time least) {
        facts_.push_back({instant.side, least - instant.offset});
    }
    void because(Literal literal) { facts_.push_back({none, literal}); }
    bool conclude(Instant instant, Time least);
    bool concludeConflict();

    int level() const { return static_cast<int>(marks_.size()); }
    void decide(Literal literal);
    /// Follows clauses and arcs to the end, or for `mostWork`. False on a conflict.
    bool propagate(std::int64_t mostWork);
    bool isSettled() const { return head_ == std::ssize(trail_) && queue_.empty(); }
    void backtrackTo(int level);
    /// Its first literal must be open, and the others false, the latest of them second.
    void learn(std::span<const Literal> clause, int glue, int now);
    /// Before any decision: forgets the less useful half of what it has learned.
    void forget(int now);
    std::int64_t learnedCount() const { return learnedCount_; }

    // For the analysis of a conflict.
    bool hasConflict() const { return !conflict_.empty(); }
    std::span<const Fact> conflict() const { return conflict_; }
    std::span<const Literal> trail() const { return trail_; }
    int levelOf(Literal literal) const { return levels_[literal / 2]; }
    bool isDecision(Literal literal) const {
        return reasons_[literal / 2].kind == Reason::Kind::Decision;
    }
    int riseCount() const { return static_cast<int>(rises_.size()); }
    /// The first that made the fact true; `none` if it was so before any decision.
    int riseFor(const Fact& fact) const;
    /// These two call `visit(Fact)` until it returns false, and say whether it never did.
    template <typename Visit>
    bool forEachCause(Literal literal, Visit visit) const {
        return forEachCause(reasons_[literal / 2], Fact{none, literal}, visit);
    }
    template <typename Visit>
    bool forEachCause(int rise, Time value, Visit visit) const {
        return forEachCause(rises_[rise].reason, Fact{rises_[rise].side, value}, visit);
    }
    void noteUseOfReason(Literal literal, int now);

private:
    struct Arc {
        Side target = 0;
        Literal literal = always;
        Time length = 0;
    };

    struct Switched {
        Side source = 0;
        Side target = 0;
        Time length = 0;
    };

    struct Watch {
        int clause = 0;
        /// If this holds, the clause need not be looked at.
        Literal blocker = 0;
    };

    struct Mark {
        std::size_t trail = 0;
        std::size_t rises = 0;
        std::size_t facts = 0;
    };

    template <typename Visit>
    bool forEachCause(const Reason& reason, const Fact& effect, Visit visit) const;
    std::span<const Literal> literalsOf(int clause) const {
        return std::span(arena_).subspan(clause + HeaderLength, arena_[clause + Size]);
    }
    Reason takeFacts();
    int attach(std::span<const Literal> clause, int glue, int now);
    void assign(Literal literal, const Reason& reason);
    bool raise(Side side, Time value, const Reason& reason);
    void enqueue(Side side);
    bool followClauses(Literal literal);
    bool followSwitch(Literal literal);
    bool followArcs(Side side);
    void lookForCycle();

    // By side.
    std::vector<Time> bounds_;
    std::vector<int> lastRises_;
    /// Of its latest rise. Going back does not restore these.
    std::vector<Reason> lastReasons_;
    std::vector<std::vector<Arc>> arcs_;
    std::vector<char> isQueued_;
    std::vector<std::int64_t> changedAt_;
    // By literal.
    std::vector<signed char> values_;
    std::vector<std::vector<Switched>> switched_;
    std::vector<std::vector<Watch>> watches_;
    // By flag.
    std::vector<int> levels_;
    std::vector<Reason> reasons_;

    std::vector<int> arena_;
    std::vector<Literal> trail_;
    std::ptrdiff_t head_ = 0;
    std::vector<Rise> rises_;
    std::vector<Fact> facts_;
    /// Those from here on belong to no reason yet.
    int openFacts_ = 0;
    std::vector<Mark> marks_;
    std::deque<Side> queue_;
    std::vector<Fact> conflict_;
    std::int64_t clock_ = 0;
    std::int64_t work_ = 0;
    std::int64_t learnedCount_ = 0;
};

template <typename Visit>
bool Propagator::forEachCause(const Reason& reason, const Fact& effect, Visit visit) const {
    if (reason.kind == Reason::Kind::Arc) {
        // Only as much of the source's bound is needed as gives the effect.
        return visit(Fact{none, reason.second}) &&
               visit(Fact{reason.first, effect.value - reason.length});
    }
    if (reason.kind == Reason::Kind::Clause) {
        return std::ranges::all_of(literalsOf(reason.first), [&](Literal literal) {
            return literal == effect.value || visit(Fact{none, opposite(literal)});
        });
    }
    return std::all_of(facts_.begin() + reason.first, facts_.begin() + reason.second, visit);
}

} // namespace tabuscope
