#pragma once

#include "solver/model/units.h"
#include "solver/search/trace.h"

#include <memory>
#include <optional>

namespace tabuscope::ui {

/// A run, live or finished, as the curves show it.
struct CurvesData {
    /// Null for empty axes. It is not copied, and is read on the GUI thread at any time.
    std::shared_ptr<const Trace> trace{};
    Objective objective = Objective::Makespan;
    Units units{};
    std::optional<Cost> lowerBound{};
    std::optional<Cost> bestKnown{};
    /// The iteration that is stepped at.
    std::optional<std::int64_t> cursor{};
};

enum class CurvesAxis { Iterations, Seconds };

struct CurvesOptions {
    CurvesAxis axis = CurvesAxis::Iterations;
    bool logarithmic = false;
    /// Picks, compound moves, perturbations, restarts, phases and new bests.
    bool events = true;
    bool legend = true;

    bool operator==(const CurvesOptions&) const = default;
};

} // namespace tabuscope::ui
