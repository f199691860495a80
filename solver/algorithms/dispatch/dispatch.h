#pragma once

#include "solver/model/cancellation_poll.h"
#include "solver/model/instance.h"

#include <functional>

namespace tabuscope {

/// Which waiting operation a machine takes next. The manual has the formulas.
enum class Rule {
    EarliestDueDate,
    WeightedDueDate,
    ModifiedDueDate,
    ShortestProcessing,
    WeightedShortestProcessing,
    LongestProcessing,
    FirstComeFirstServed,
    MinimumSlack,
    CriticalRatio,
    ApparentTardinessCost,
    ApparentTardinessCostWithSetups,
    ApparentUrgency,
    MostWorkRemaining
};

/// A machine has taken an operation.
struct Dispatched {
    Time now = 0;
    /// As it waited, and as it was placed. They differ if another machine ends it first.
    ChoiceId taken = noOperation;
    ChoiceId placed = noOperation;
    Interval times;
    /// Lists all that waited there, by their values of `Priority`.
    std::function<std::vector<std::pair<double, ChoiceId>>()> waiting;
};

/// The non-delay schedule of a rule: no machine idles while an operation waits for it. Ties go to
/// the lower job. `lookahead` is the k of the three "apparent" rules; 0 lets the rule choose.
///
/// An operation with a choice waits at all its machines. When one of them picks it, it goes to the
/// machine that ends it first.
///
/// If the poll gives up, the rest is scheduled without a rule.
Sequence dispatch(const Instance& instance, Rule rule, double lookahead = 0,
                  CancellationPoll poll = {},
                  const std::function<void(const Dispatched&)>& witness = {});

} // namespace tabuscope
