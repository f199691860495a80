#pragma once

#include "solver/search/run.h"
#include "solver/search/step.h"

namespace tabuscope {

/// A search that can be driven one iteration at a time, and can tell what it does.
class StepwiseSearch {
public:
    StepwiseSearch() = default;
    StepwiseSearch(const StepwiseSearch&) = delete;
    StepwiseSearch& operator=(const StepwiseSearch&) = delete;
    virtual ~StepwiseSearch() = default;

    /// Makes one iteration; false if the search has come to its end instead. Filling in a step
    /// takes time, but does not change the search's course.
    virtual bool iterate(Step* step) = 0;
    virtual Checkpoint checkpoint() = 0;

    void iterateToTheEnd(const Run& run) {
        while (run.continues() && iterate(nullptr)) {
        }
    }
};

} // namespace tabuscope
