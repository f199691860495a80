#pragma once

#include "ui/charts/gantt/gantt_layout.h"

namespace tabuscope::ui {

struct Bar {
    OperationId operation = 0;
    QRectF rect;
    /// Directly left of `rect`; 0 if there is no setup or its layer is off.
    double setupWidth = 0;
};

/// What is in view. Of the operations that share a pixel, one stands for all.
std::vector<Bar> visibleBars(const GanttLayout& layout, double pixel);

} // namespace tabuscope::ui
