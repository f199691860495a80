#include "ui/charts/curves/curves_plot.h"

#include "ui/charts/curves/curve_lines.h"

#include <qcustomplot.h>

namespace tabuscope::ui {
namespace {

QRectF boundsOf(const Range& values) {
    return {0, values.from, 1, values.length()};
}

/// Cuts the line to the plot, as an SVG file would not, leaving gaps where it is outside.
void setCutLine(QCPGraph& graph, const Polyline& line, const Range& values) {
    QVector<QCPGraphData> data;
    for (qsizetype index = 1; index < line.size(); ++index) {
        const auto cut = cutLine({line[index - 1], line[index]}, boundsOf(values));
        if (!cut) {
            continue;
        }
        if (data.isEmpty() || QPointF(data.back().key, data.back().value) != cut->p1()) {
            if (!data.isEmpty()) {
                data.append({cut->x1(), qQNaN()});
            }
            data.append({cut->x1(), cut->y1()});
        }
        data.append({cut->x2(), cut->y2()});
    }
    graph.data()->set(data, true);
}

/// In strips, which fill many times faster than a jagged polygon.
void fillBetween(const Canvas& canvas, const Polyline& lowest, const Polyline& highest,
                 const Range& values, const QColor& colour) {
    const QRectF& plot = canvas.bounds();
    qsizetype next = 1;
    for (int strip = 0; strip < plot.width(); ++strip) {
        const double share = (strip + 0.5) / plot.width();
        while (next < lowest.size() && lowest[next].x() < share) {
            ++next;
        }
        if (next >= lowest.size()) {
            return;
        }
        const double along = Range{lowest[next - 1].x(), lowest[next].x()}.shareOf(share);
        const auto y = [&](const Polyline& line) {
            const double value = Range{line[next - 1].y(), line[next].y()}.at(along);
            return plot.bottom() - values.shareOf(value) * plot.height();
        };
        if (along >= 0 && y(highest) < y(lowest)) {
            // Strips overlap, or a vector file would show seams.
            canvas.fill({plot.left() + strip, y(highest), 1.4, y(lowest) - y(highest)}, colour);
        }
    }
}

/// The area between the least and the greatest value of each column; a line where they are equal.
class Band {
public:
    explicit Band(QCPAxisRect& rect)
        : lowest_(new QCPGraph(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft))),
          highest_(new QCPGraph(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft))) {}

    void show(const Canvas& canvas, const Envelope& envelope, const Range& values,
              const QColor& edge, const QColor& fill) {
        const auto& [lowest, highest] = envelope;
        fillBetween(canvas, lowest, highest, values, fill);
        setCutLine(*lowest_, lowest, values);
        setCutLine(*highest_, lowest == highest ? Polyline() : highest, values);
        // A wider pen would take hundreds of times as long.
        lowest_->setPen(QPen(edge, 1));
        highest_->setPen(QPen(edge, 1));
    }

private:
    QCPGraph* lowest_;
    QCPGraph* highest_;
};

void styleAxis(QCPAxis& axis, const CurvesLayout& layout, const Range& range, const Ticks& ticks) {
    const Theme& theme = layout.chart.theme;
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks) {
        ticker->addTick(tick.value, tick.label);
    }
    axis.setTicker(ticker);
    axis.setRange(range.from, range.to);
    axis.setNumberFormat(QStringLiteral("f"));
    axis.setSubTicks(false);
    axis.setTickLength(0, 4);
    axis.setTickLabelPadding(2);
    axis.setTickLabelFont(layout.font.font());
    axis.setTickLabelColor(theme.mutedText);
    axis.setBasePen(QPen(theme.axis, 1));
    axis.setTickPen(QPen(theme.axis, 1));
    QColor grid = theme.axis;
    grid.setAlphaF(0.22F);
    axis.grid()->setPen(QPen(grid, 1));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

Ticks costTicks(const CurvesLayout& layout) {
    if (layout.columns.empty()) {
        return {};
    }
    const CurvesData& data = layout.chart.data;
    const double ems = layout.costPlot.height() / layout.font.em();
    // A label at the very top would touch the title.
    const Range labelled{layout.costs.from, layout.costs.at(1 - 0.3 / ems)};
    return linearTicks(labelled, std::clamp(ems / 1.35, 3.0, 8.0),
                       {.places = data.units.cost(data.objective, 0).places});
}

Range withHeadroom(const Range& range) {
    return {range.from, range.at(1.25)};
}

} // namespace

class CurvesPlot::Plot : public QCustomPlot {
public:
    Plot()
        : costRect_(axisRect()), controlRect_(new QCPAxisRect(this)), current_(*costRect_),
          control_(*controlRect_), best_(addGraph()) {
        plotLayout()->addElement(1, 0, controlRect_);
        plotLayout()->setAutoMargins(QCP::msNone);
        for (QCPAxisRect* rect : {costRect_, controlRect_}) {
            rect->setAutoMargins(QCP::msNone);
            rect->setMargins({});
            rect->setMinimumSize(1, 1);
            for (QCPAxis* axis : rect->axes()) {
                axis->setLayer(QStringLiteral("axes"));
                axis->grid()->setLayer(QStringLiteral("grid"));
            }
        }
        for (int index = 0; index < graphCount(); ++index) {
            graph(index)->setAdaptiveSampling(false);
        }
    }

    void paint(QCPPainter& painter, const CurvesLayout& layout) {
        arrange(layout);
        styleAxes(layout);
        paintUnderCurves(painter, layout);
        showCosts(Canvas(painter, layout.costPlot), layout);
        showControl(Canvas(painter, layout.controlPlot), layout);
        draw(&painter);
        paintOverCurves(painter, layout);
    }

private:
    void arrange(const CurvesLayout& layout) {
        const QRect area = layout.area.toRect();
        const QRect upper = layout.costPlot.toRect();
        const QRect lower = layout.controlPlot.toRect();
        const int lowerHeight = std::max(lower.height(), 1);
        setViewport(area);
        plotLayout()->setMargins({upper.left() - area.left(), upper.top() - area.top(),
                                  area.right() - upper.right(),
                                  area.bottom() + 1 - lower.top() - lowerHeight});
        plotLayout()->setRowSpacing(lower.top() - upper.bottom() - 1);
        plotLayout()->setRowStretchFactor(0, upper.height());
        plotLayout()->setRowStretchFactor(1, lowerHeight);
        controlRect_->setVisible(layout.hasControl());
    }

    /// Both x axes run over shares of the width, which `CurvesScale` gives their meaning.
    void styleAxes(const CurvesLayout& layout) {
        const double labelWidth =
            layout.font.widthOf(QString::number(layout.scale.range().to, 'f', 0)) +
            (layout.chart.options.axis == CurvesAxis::Seconds ? 6 : 3) * layout.font.em();
        Ticks keys;
        if (!layout.columns.empty()) {
            keys = layout.scale.ticks(layout.costPlot.width() / labelWidth);
        }
        for (Tick& tick : keys) {
            tick.value = layout.scale.shareOf(tick.value);
        }
        styleAxis(*xAxis, layout, {0, 1}, keys);
        styleAxis(*controlRect_->axis(QCPAxis::atBottom), layout, {0, 1}, keys);
        xAxis->setTickLabels(!layout.hasControl());
        xAxis->setTickLengthOut(layout.hasControl() ? 0 : 4);

        styleAxis(*yAxis, layout, layout.costs, costTicks(layout));
        // The low plot has room for two labels, and its peak is the one to know.
        const Range& controls = layout.controls;
        styleAxis(*controlRect_->axis(QCPAxis::atLeft), layout, withHeadroom(controls),
                  {{controls.from, QString::number(controls.from, 'g', 4)},
                   {controls.to, QString::number(controls.to, 'g', 4)}});
    }

    void showCosts(const Canvas& canvas, const CurvesLayout& layout) {
        const Theme& theme = layout.chart.theme;
        current_.show(canvas, layout.showsCurrent ? currentEnvelope(layout.columns) : Envelope{},
                      layout.costs, currentColour(theme),
                      blend(currentColour(theme), theme.background, 0.6F));
        setCutLine(*best_, bestLine(layout.columns), layout.costs);
        best_->setPen(QPen(theme.accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    }

    void showControl(const Canvas& canvas, const CurvesLayout& layout) {
        const QColor colour = controlColour(layout.chart.theme);
        control_.show(canvas, layout.hasControl() ? controlEnvelope(layout.columns) : Envelope(),
                      withHeadroom(layout.controls), colour,
                      blend(colour, layout.chart.theme.background, 0.72F));
    }

    QCPAxisRect* costRect_;
    QCPAxisRect* controlRect_;
    Band current_;
    Band control_;
    QCPGraph* best_;
};

CurvesPlot::CurvesPlot() : plot_(std::make_unique<Plot>()) {}

CurvesPlot::~CurvesPlot() = default;

void CurvesPlot::paint(QPaintDevice& device, const CurvesChart& chart, const Backdrop& backdrop) {
    QCPPainter painter(&device);
    const bool isVector = painter.paintEngine()->type() != QPaintEngine::Raster;
    painter.setMode(QCPPainter::pmNoCaching);
    painter.setMode(QCPPainter::pmVectorized, isVector);
    plot_->setPlottingHint(QCP::phFastPolylines, !isVector);
    plot_->paint(painter, CurvesLayout(chart, backdrop(painter)));
}

} // namespace tabuscope::ui
