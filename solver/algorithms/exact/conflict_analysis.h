#pragma once

#include "solver/algorithms/exact/propagator.h"

namespace tabuscope {

/// Turns a conflict into a clause that rules it out, and keeps track of which flags take part in
/// conflicts. Bounds are traced back to the flags behind them, so clauses speak of order alone
/// (Siala, Artigues and Hebrard, 2015).
class ConflictAnalysis {
public:
    explicit ConflictAnalysis(Propagator& propagator);

    /// Learns from the conflict, and jumps back to where that tells something new. False if the
    /// conflict follows from no decision, so that there is no solution.
    bool resolve();

    /// By flag. Recent conflicts count more.
    std::span<const double> activities() const { return activities_; }
    int conflicts() const { return now_; }
    std::int64_t work() const { return work_; }

private:
    using Fact = Propagator::Fact;

    /// What has been found out about a flag or a rise, if `at` is the conflict at hand.
    struct Note {
        int at = 0;
        /// Up to this value the clause implies it, and from the other on it does not.
        Time implied = 0;
        Time notImplied = 0;
    };

    Note& noteOn(std::vector<Note>& notes, int index) const;
    void require(const Fact& fact);
    void addLiteral(Literal literal);
    Literal resolveToOneLiteral();
    bool isImplied(const Fact& fact, int depth);
    void age();

    Propagator& propagator_;
    std::vector<double> activities_;
    double increment_ = 1;
    int now_ = 0;
    std::int64_t work_ = 0;

    // Of the conflict at hand.
    std::vector<Note> flagNotes_;
    std::vector<Note> riseNotes_;
    /// By level: the last conflict whose clause had a literal of it.
    std::vector<int> levelMetAt_;
    std::vector<Fact> open_;
    /// Literals that hold, and cannot all hold.
    std::vector<Literal> culprits_;
    std::vector<Literal> clause_;
    int topLevel_ = 0;
    int atTopLevel_ = 0;
};

} // namespace tabuscope
