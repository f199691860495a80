#pragma once

#include "ui/charts/curves/curves_chart.h"

#include <memory>

namespace tabuscope::ui {

/// Draws the curves with QCustomPlot, for the screen and for files. Only on the GUI thread.
class CurvesPlot {
public:
    /// Draws the background, and returns the rectangle for the chart.
    using Backdrop = std::function<QRect(QPainter&)>;

    CurvesPlot();
    ~CurvesPlot();

    void paint(QPaintDevice& device, const CurvesChart& chart, const Backdrop& backdrop);

private:
    class Plot;
    std::unique_ptr<Plot> plot_;
};

} // namespace tabuscope::ui
