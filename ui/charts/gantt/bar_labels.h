#pragma once

#include "ui/charts/gantt/gantt_layout.h"

namespace tabuscope::ui {

/// Writes into each bar as much of its label as fits. The layout must outlive it.
class BarLabels {
public:
    explicit BarLabels(const GanttLayout& layout);

    /// The canvas is bounded by the part of the bar that is in view.
    void paint(const Canvas& bar, OperationId operation, const QColor& colour) const;

private:
    const RowModel& rows_;
    ChartFont font_;
    /// Of "WO-", if the jobs are WO-1041, WO-1042 and so on; else 0.
    std::size_t prefixLength_;
};

} // namespace tabuscope::ui
