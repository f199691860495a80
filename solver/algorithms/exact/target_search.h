#pragma once

#include "solver/algorithms/exact/conflict_analysis.h"
#include "solver/algorithms/exact/machine_rules.h"
#include "solver/model/schedule.h"
#include "solver/model/valuation.h"

namespace tabuscope {

/// Looks for a schedule whose makespan or maximum tardiness is at most a target, or shows that
/// there is none. It decides on machines and on the order of pairs, learns from each failure, and
/// restarts often. It knows no setups, calendars or pins.
class TargetSearch {
public:
    enum class Outcome { Open, Found, Refuted };

    TargetSearch(const Instance& instance, Objective objective, Cost target);
    TargetSearch(const TargetSearch&) = delete;
    TargetSearch& operator=(const TargetSearch&) = delete;

    Cost target() const { return target_; }
    /// All that it has learned still holds.
    void lowerTarget(Cost target);
    /// It decides as this schedule does, where it can.
    void guideBy(const Schedule& schedule);

    /// Goes on until `work()` has reached this.
    Outcome searchUntil(std::int64_t work);
    /// In about nanoseconds.
    std::int64_t work() const;
    /// After `Found`.
    Sequence sequence() const;

private:
    /// A flag that it may decide.
    struct Question {
        /// The answer that it tries first.
        Literal guess = 0;
        /// `literal` says that `first` runs, or that it runs before `second`.
        Literal literal = 0;
        ChoiceId first = noOperation;
        ChoiceId second = noOperation;
    };

    /// Returns the propagator, for the analysis that needs it complete.
    Propagator& build();
    void addOperation(OperationId id);
    void addMachine(MachineId machine);
    std::pair<Literal, Literal> addPair(ChoiceId one, ChoiceId other);
    /// Applies the machines' rules once. False on a conflict.
    bool consultMachines();
    void restart();
    const Question* nextQuestion();

    const Instance& instance_;
    Valuation valuation_;
    Cost target_;
    Propagator propagator_;
    Instant origin_;
    // By operation.
    std::vector<Instant> starts_;
    std::vector<Instant> ends_;
    /// By choice.
    std::vector<Literal> isChosen_;
    std::vector<Question> questions_;
    std::vector<MachineRules> machines_;
    ConflictAnalysis analysis_;
    std::int64_t ownWork_ = 0;
    int restarts_ = 0;
    int nextRestart_ = 0;
    std::int64_t mostLearned_ = 8000;
};

} // namespace tabuscope
