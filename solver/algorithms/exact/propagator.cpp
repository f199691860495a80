#include "solver/algorithms/exact/propagator.h"

#include <utility>

namespace tabuscope {

Propagator::Propagator() {
    assign(addFlag(), {});
}

Side Propagator::addTime(Time least, Time most) {
    const auto side = static_cast<Side>(bounds_.size());
    bounds_.insert(bounds_.end(), {least, -most});
    lastRises_.resize(bounds_.size(), none);
    lastReasons_.resize(bounds_.size());
    arcs_.resize(bounds_.size());
    isQueued_.resize(bounds_.size());
    changedAt_.push_back(++clock_);
    enqueue(side);
    enqueue(opposite(side));
    if (least > most) {
        conflict_ = {{none, always}};
    }
    return side;
}

Literal Propagator::addFlag() {
    const auto literal = static_cast<Literal>(values_.size());
    values_.resize(literal + 2);
    switched_.resize(values_.size());
    watches_.resize(values_.size());
    levels_.push_back(0);
    reasons_.emplace_back();
    return literal;
}

void Propagator::addArc(Literal literal, Instant earlier, Instant later, Time length) {
    length += earlier.offset - later.offset;
    for (const auto& [source, target] :
         {std::pair(earlier.side, later.side), {opposite(later.side), opposite(earlier.side)}}) {
        arcs_[source].push_back({target, literal, length});
        switched_[literal].push_back({source, target, length});
    }
}

void Propagator::addRule(std::vector<Literal> clause) {
    std::erase(clause, opposite(always));
    if (std::ranges::count(clause, always) > 0) {
        return;
    }
    if (clause.size() > 1) {
        attach(clause, 0, 0);
    } else if (clause.empty() || holds(opposite(clause.front()))) {
        conflict_ = {{none, always}};
    } else if (isOpen(clause.front())) {
        assign(clause.front(), {});
    }
}

int Propagator::attach(std::span<const Literal> clause, int glue, int now) {
    const auto place = static_cast<int>(arena_.size());
    arena_.insert(arena_.end(), {static_cast<int>(clause.size()), glue, now});
    arena_.insert(arena_.end(), clause.begin(), clause.end());
    watches_[opposite(clause[0])].push_back({place, clause[1]});
    watches_[opposite(clause[1])].push_back({place, clause[0]});
    learnedCount_ += glue > 0 ? 1 : 0;
    return place;
}

Propagator::Reason Propagator::takeFacts() {
    // Before any decision nothing needs a reason.
    if (marks_.empty()) {
        facts_.clear();
    }
    const auto end = static_cast<int>(facts_.size());
    return {Reason::Kind::Facts, std::exchange(openFacts_, end), end};
}

bool Propagator::conclude(Instant instant, Time least) {
    return raise(instant.side, least - instant.offset, takeFacts());
}

bool Propagator::concludeConflict() {
    conflict_.assign(facts_.begin() + openFacts_, facts_.end());
    conflict_.push_back({none, always});
    return false;
}

void Propagator::assign(Literal literal, const Reason& reason) {
    values_[literal] = 1;
    values_[opposite(literal)] = -1;
    levels_[literal / 2] = level();
    reasons_[literal / 2] = reason;
    trail_.push_back(literal);
    ++clock_;
}

void Propagator::enqueue(Side side) {
    if (std::exchange(isQueued_[side], 1) == 0) {
        queue_.push_back(side);
    }
}

bool Propagator::raise(Side side, Time value, const Reason& reason) {
    if (value <= bounds_[side]) {
        return true;
    }
    if (!marks_.empty()) {
        rises_.push_back({side, lastRises_[side], bounds_[side], value, reason});
        lastRises_[side] = riseCount() - 1;
    }
    bounds_[side] = value;
    lastReasons_[side] = reason;
    changedAt_[side / 2] = ++clock_;
    if (const Time other = bounds_[opposite(side)]; value + other > 0) {
        conflict_ = {{side, 1 - other}, {opposite(side), other}};
        return false;
    }
    enqueue(side);
    return true;
}

void Propagator::decide(Literal literal) {
    marks_.push_back({trail_.size(), rises_.size(), facts_.size()});
    assign(literal, {});
}

bool Propagator::propagate(std::int64_t mostWork) {
    for (const std::int64_t end = work_ + mostWork;
         !hasConflict() && !isSettled() && work_ < end;) {
        if (head_ < std::ssize(trail_)) {
            const Literal literal = trail_[head_++];
            if (followClauses(literal)) {
                followSwitch(literal);
            }
        } else {
            const Side side = queue_.front();
            queue_.pop_front();
            isQueued_[side] = 0;
            followArcs(side);
        }
    }
    if (!hasConflict() && !queue_.empty()) {
        lookForCycle();
    }
    return !hasConflict();
}

/// Round a cycle of short arcs, bounds would creep up for as long as there is room.
void Propagator::lookForCycle() {
    Side side = queue_.front();
    // After so many steps back it is on a cycle, if there is one.
    for (std::size_t step = 0; step < bounds_.size(); ++step) {
        const Reason& reason = lastReasons_[side];
        if (reason.kind != Reason::Kind::Arc || !holds(reason.second)) {
            return;
        }
        side = reason.first;
    }
    std::vector<Fact> switches;
    Time length = 0;
    for (Side next = side; switches.empty() || next != side; next = lastReasons_[next].first) {
        switches.push_back({none, lastReasons_[next].second});
        length += lastReasons_[next].length;
    }
    if (length > 0) {
        conflict_ = std::move(switches);
    }
}

/// Each clause watches two of its literals, and is looked at only when one of those becomes false.
bool Propagator::followClauses(Literal literal) {
    std::vector<Watch>& watches = watches_[literal];
    const Literal lost = opposite(literal);
    auto kept = watches.begin();
    work_ += 1 + 2 * std::ssize(watches);
    for (const Watch next : watches) {
        if (holds(next.blocker) || hasConflict()) {
            *kept++ = next;
            continue;
        }
        Literal* const first = &arena_[next.clause + HeaderLength];
        Literal* const end = first + arena_[next.clause + Size];
        first[0] ^= first[1] ^ lost;
        first[1] = lost;
        const Watch watch{next.clause, first[0]};
        Literal* const other =
            holds(first[0])
                ? end
                : std::find_if(first + 2, end, [&](Literal each) { return values_[each] >= 0; });
        if (other != end) {
            std::swap(first[1], *other);
            watches_[opposite(first[1])].push_back(watch);
            continue;
        }
        *kept++ = watch;
        if (isOpen(first[0])) {
            assign(first[0], {Reason::Kind::Clause, watch.clause});
        } else if (!holds(first[0])) {
            std::transform(first, end, std::back_inserter(conflict_),
                           [](Literal each) { return Fact{none, opposite(each)}; });
        }
    }
    watches.erase(kept, watches.end());
    return !hasConflict();
}

bool Propagator::followSwitch(Literal literal) {
    return std::ranges::all_of(switched_[literal], [&](const Switched& arc) {
        return raise(arc.target, bounds_[arc.source] + arc.length,
                     {Reason::Kind::Arc, arc.source, literal, arc.length});
    });
}

bool Propagator::followArcs(Side side) {
    const Time bound = bounds_[side];
    work_ += 4 + std::ssize(arcs_[side]);
    for (const auto& [target, literal, length] : arcs_[side]) {
        if (bound + length <= bounds_[target] || values_[literal] < 0) {
            continue;
        }
        if (holds(literal)) {
            if (!raise(target, bound + length, {Reason::Kind::Arc, side, literal, length})) {
                return false;
            }
        } else if (const Time room = bounds_[opposite(target)]; bound + length + room > 0) {
            facts_.insert(facts_.end(), {{side, bound}, {opposite(target), 1 - length - bound}});
            assign(opposite(literal), takeFacts());
        }
    }
    return true;
}

void Propagator::backtrackTo(int level) {
    if (level >= this->level()) {
        return;
    }
    const Mark mark = marks_[level];
    marks_.resize(level);
    for (; trail_.size() > mark.trail; trail_.pop_back()) {
        values_[trail_.back()] = values_[opposite(trail_.back())] = 0;
    }
    for (; rises_.size() > mark.rises; rises_.pop_back()) {
        bounds_[rises_.back().side] = rises_.back().from;
        lastRises_[rises_.back().side] = rises_.back().previous;
    }
    for (; !queue_.empty(); queue_.pop_back()) {
        isQueued_[queue_.back()] = 0;
    }
    head_ = std::ssize(trail_);
    facts_.resize(mark.facts);
    openFacts_ = static_cast<int>(mark.facts);
    conflict_.clear();
}

void Propagator::learn(std::span<const Literal> clause, int glue, int now) {
    assign(clause.front(),
           clause.size() == 1 ? Reason() : Reason{Reason::Kind::Clause, attach(clause, glue, now)});
}

void Propagator::noteUseOfReason(Literal literal, int now) {
    if (const Reason& reason = reasons_[literal / 2]; reason.kind == Reason::Kind::Clause) {
        arena_[reason.first + LastUse] = now;
    }
}

void Propagator::forget(int now) {
    // A clause with few levels, its glue, is worth keeping for longer.
    const auto staleness = [&](int clause) {
        return std::int64_t{now - arena_[clause + LastUse]} * arena_[clause + Glue];
    };
    std::vector<int> clauses;
    for (int clause = 0; clause < std::ssize(arena_);
         clause += HeaderLength + arena_[clause + Size]) {
        clauses.push_back(clause);
    }
    std::ranges::stable_sort(clauses, {}, [&](int clause) {
        return std::pair(staleness(clause), arena_[clause + Glue]);
    });
    clauses.resize(clauses.size() - learnedCount_ / 2);

    const std::vector<int> old = std::exchange(arena_, {});
    std::ranges::for_each(watches_, &std::vector<Watch>::clear);
    learnedCount_ = 0;
    std::vector<Literal> open;
    for (const int clause : clauses) {
        const auto literals = std::span(old).subspan(clause + HeaderLength, old[clause + Size]);
        if (std::ranges::none_of(literals, [&](Literal literal) { return holds(literal); })) {
            open.clear();
            std::ranges::copy_if(literals, std::back_inserter(open),
                                 [&](Literal literal) { return isOpen(literal); });
            attach(open, old[clause + Glue], old[clause + LastUse]);
        }
    }
    work_ += std::ssize(old);
}

int Propagator::riseFor(const Fact& fact) const {
    int rise = lastRises_[fact.side];
    while (rise != none && rises_[rise].from >= fact.value) {
        rise = rises_[rise].previous;
    }
    return rise;
}

} // namespace tabuscope
