#pragma once

#include "solver/model/instance.h"
#include "solver/search/budget.h"
#include "solver/search/parameters.h"

#include <functional>
#include <memory>

namespace tabuscope {

class Run;
class StepwiseSearch;

/// Why an algorithm does not apply, as a clause: "it needs one machine". Nothing if it applies.
using Objection = std::optional<std::string>;

/// An algorithm's description of itself. Forms, options and listings are all made from it.
struct Algorithm {
    std::string id;
    std::string title;
    /// What it does, in a sentence or two.
    std::string summary;
    /// Empty unless it comes from a paper.
    std::string citation{};
    std::vector<Parameter> parameters{};
    /// Whether it can begin at `SolveOptions::initial`.
    bool takesInitial = false;

    /// Null if it applies everywhere. Callers use `objectionTo` in registry.h.
    std::function<Objection(const Instance&, Objective)> objection{};
    /// For a run that is given no limit on time or iterations. Null if it ends by itself.
    std::function<Budget(const Instance&, const ParameterValues&)> defaultBudget{};
    /// For the built-in ones. own_algorithm.h has the way for others.
    std::function<void(Run&)> search{};
    /// The same search, standing at its start solution. Null if it cannot tell its steps.
    std::function<std::unique_ptr<StepwiseSearch>(Run&)> beginStepwise{};
    /// A sentence for the user if these parameters are allowed, but undo each other. May be null.
    std::function<std::optional<std::string>(const Instance&, const ParameterValues&)> warning{};
    /// The rules of real shops that it keeps. It is offered for no instance with another.
    Features handles{};
    /// Whether it keeps to `Run::ceiling`, and so takes `SolveOptions::then`.
    bool takesSecondObjective = false;
    /// False for a plug-in, and for all else that comes through own_algorithm.h.
    bool isBuiltIn = true;
    /// Whether `search` tells its decisions to the run's recorder.
    bool tellsDecisions = false;
    /// Its heading in a list.
    std::string group = "Your own";

    bool canBeStepped() const { return beginStepwise || tellsDecisions; }
};

} // namespace tabuscope
