#pragma once

#include "solver/algorithms/dispatch/dispatch.h"
#include "solver/search/board.h"

#include <array>
#include <string_view>

namespace tabuscope {

struct NamedRule {
    /// How a value of `Priority` becomes the figure that a textbook has.
    enum class Figure { Time, NegatedTime, TimePerWeight, Ratio, NegatedLogarithm };

    std::string_view id;
    Rule rule;
    std::string_view column;
    /// Follows "has".
    std::string_view merit;
    Figure figure = Figure::Time;

    std::string text(double priority, const Units& units) const;
};

std::span<const NamedRule> namedRules();
/// It must be one of them.
const NamedRule& ruleWithId(std::string_view id);

/// Tells each choice of a machine.
void tellDispatching(const Instance& instance, const NamedRule& rule, double lookahead,
                     CancellationPoll poll, DecisionRecorder& recorder);

} // namespace tabuscope
