#pragma once

#include "ui/charts/plots/plot_data.h"

#include <QWidget>

namespace tabuscope::ui {

class PlotCanvas;

/// Shows a plot. The wheel zooms, a drag pans, and a double click fits.
class PlotView : public QWidget {
    Q_OBJECT

public:
    PlotView();

    void setPlot(Plot plot);
    const Plot& plot() const { return plot_; }
    /// Gives the plain text of a dot's tooltip.
    void setDescriber(std::function<QString(int id)> describe) { describe_ = std::move(describe); }
    std::optional<QPointF> pixelOfDot(int id) const;

signals:
    void dotChosen(int id);

protected:
    void changeEvent(QEvent* event) override;

private:
    void draw();
    void hover(const QMouseEvent* event);

    Plot plot_;
    PlotCanvas* canvas_;
    std::function<QString(int)> describe_;
    QPoint pressedAt_;
};

} // namespace tabuscope::ui
