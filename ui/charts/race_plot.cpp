#include "ui/charts/race_plot.h"

#include "ui/charts/chart_text.h"
#include "ui/charts/theme.h"

#include <qcustomplot.h>

namespace tabuscope::ui {

RacePlot::RacePlot() : plot_(new QCustomPlot) {
    setAccessibleName(tr("Best values of the chosen runs"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    plot_->setMinimumSize(260, 180);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->xAxis->setScaleType(QCPAxis::stLogarithmic);
    plot_->xAxis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    plot_->xAxis->setLabel(tr("Run time (seconds)"));
    plot_->yAxis->setNumberPrecision(12);
    plot_->legend->setRowSpacing(-3);
    connect(plot_, &QCustomPlot::mouseDoubleClick, this, &RacePlot::draw);
}

void RacePlot::setRacers(std::vector<Racer> racers, const QString& valueTitle) {
    racers_ = std::move(racers);
    plot_->yAxis->setLabel(valueTitle);
    draw();
}

void RacePlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        draw();
    }
}

void RacePlot::draw() {
    constexpr double earliest = 1e-5;
    constexpr std::size_t mostPoints = 300;
    constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    const Theme theme = Theme::matching(palette());
    plot_->clearGraphs();
    for (int index = 0; const Racer& racer : racers_) {
        QCPGraph* graph = plot_->addGraph();
        graph->setName(fontMetrics().elidedText(racer.name, Qt::ElideRight, 170));
        graph->setLineStyle(QCPGraph::lsStepLeft);
        graph->setPen(QPen(theme.jobColour(index).darker(theme.isDark ? 100 : 135), 2,
                           styles[index % styles.size()]));
        const std::size_t stride = racer.improvements.size() / mostPoints + 1;
        for (std::size_t at = (racer.improvements.size() - 1) % stride;
             at < racer.improvements.size(); at += stride) {
            graph->addData(std::max(racer.improvements[at].seconds, earliest),
                           static_cast<double>(racer.improvements[at].value) * racer.unit);
        }
        graph->addData(std::max(racer.seconds, 2 * earliest),
                       static_cast<double>(racer.improvements.back().value) * racer.unit);
        ++index;
    }
    plot_->rescaleAxes();
    plot_->yAxis->scaleRange(1.1);
    plot_->legend->setVisible(!racers_.empty());
    applyTheme();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void RacePlot::applyTheme() {
    const Theme theme = Theme::matching(palette());
    const QFont small = ChartFont(font(), chartFontScale).font();
    plot_->setBackground(theme.background);
    plot_->legend->setBrush(theme.background);
    plot_->legend->setBorderPen(theme.grid);
    plot_->legend->setTextColor(theme.text);
    plot_->legend->setFont(small);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setBasePen(theme.axis);
        axis->setTickPen(theme.axis);
        axis->setSubTicks(false);
        axis->grid()->setPen(theme.grid);
        axis->setLabelColor(theme.mutedText);
        axis->setTickLabelColor(theme.mutedText);
        axis->setLabelFont(small);
        axis->setTickLabelFont(small);
    }
}

} // namespace tabuscope::ui
