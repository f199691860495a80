#include "ui/charts/curves/curves_chart.h"

#include <ranges>

namespace tabuscope::ui {
namespace {

/// Fills the height of `band` wherever the event occurs.
void paintStretches(const Canvas& page, const CurvesLayout& layout, Event event, const QRectF& band,
                    const QColor& colour) {
    const auto has = [&](const Column& column) { return column.point.events.contains(event); };
    const auto last = layout.columns.end();
    for (auto first = std::ranges::find_if(layout.columns, has); first != last;) {
        const auto end = std::find_if_not(first, last, has);
        page.within(band).fill({QPointF(layout.x(first->span.from), band.top()),
                                QPointF(layout.x((end - 1)->span.to), band.bottom())},
                               colour);
        first = std::find_if(end, last, has);
    }
}

void paintEvents(const Canvas& page, const CurvesLayout& layout) {
    const QRectF& plot = layout.costPlot;
    const QColor& background = layout.chart.theme.background;
    QRectF lane(plot.left(), plot.top() - 6, plot.width(), 4);
    for (const EventMark& mark : layout.marks) {
        if (mark.isCrowded) {
            paintStretches(page, layout, mark.event, lane, blend(mark.colour, background, 0.4F));
            page.symbol(mark.symbol, {lane.right() + 7, lane.center().y()}, 2.8, mark.colour,
                        mark.colour);
            lane.translate(0, -CurvesLayout::laneHeight);
        } else if (mark.event != Event::Pick) {
            for (const Column& column : layout.columns) {
                if (column.point.events.contains(mark.event)) {
                    const double y = std::max(layout.y(column.point.current.highest), plot.top());
                    page.within(plot).symbol(mark.symbol, {layout.x(column.span.to), y}, 4,
                                             mark.colour, background);
                }
            }
        }
    }
}

/// Dots, where iterations lie far enough apart to be counted.
void paintSingleIterations(const Canvas& canvas, const CurvesLayout& layout) {
    const QColor colour = currentColour(layout.chart.theme);
    for (const auto& [span, point] : layout.columns) {
        if (span.length() * layout.costPlot.width() >= 8 &&
            point.current.lowest == point.current.highest) {
            canvas.symbol(Symbol::Circle, {layout.x(span.to), layout.y(point.current.last)}, 1.6,
                          colour, colour);
        }
    }
}

void paintNewBests(const Canvas& canvas, const CurvesLayout& layout) {
    const Theme& theme = layout.chart.theme;
    const auto improvements = layout.chart.data.trace->improvements();
    // From the last, so that the final best is never the one left out.
    std::optional<QPointF> previous;
    for (const Improvement& best : std::views::reverse(improvements)) {
        const QPointF place(layout.x(layout.scale.shareOf(layout.scale.keyOf(best))),
                            layout.y(best.value));
        if (!previous || (place - *previous).manhattanLength() >= 7) {
            canvas.symbol(Symbol::Circle, place, 2.5, theme.background, theme.accent);
            previous = place;
        }
    }
}

void paintPhases(const Canvas& canvas, const CurvesLayout& layout) {
    const Theme& theme = layout.chart.theme;
    const QRectF& plot = layout.costPlot;
    const ChartFont font(layout.font.font(), 0.9);
    const auto phases = layout.chart.data.trace->phases();
    const auto xOf = [&](std::size_t index) {
        return index < phases.size()
                   ? layout.x(layout.scale.shareOf(layout.scale.keyOf(phases[index])))
                   : plot.right();
    };
    double previous = plot.left() - 3;
    for (std::size_t index = 0; index < phases.size(); ++index) {
        const double x = xOf(index);
        if (x >= previous + 4) {
            canvas.line({x, plot.top(), x, plot.bottom()}, theme.mutedText, 1, Qt::DashDotLine);
            previous = x;
        }
        const double left = std::max(x, plot.left()) + 4;
        const double room = std::min(xOf(index + 1), plot.right()) - left;
        const QString name = room > font.em() ? textOf(phases[index].name) : QString();
        if (!name.isEmpty() && font.widthOf(name) < room) {
            const QRectF box(left - 2, plot.top(), font.widthOf(name) + 4, 1.3 * font.em());
            canvas.fill(box, theme.background);
            canvas.text(name, box.center(), Qt::AlignHCenter, font, theme.mutedText);
        }
    }
}

void paintCurveTitles(const Canvas& page, const CurvesLayout& layout) {
    const CurvesData& data = layout.chart.data;
    const Theme& theme = layout.chart.theme;
    const ChartFont& font = layout.font;
    const double em = font.em();
    const QPointF corner(layout.legendCorner.x(), layout.area.top() + 0.9 * em);
    const QString title = font.elided(layout.costTitle, layout.costPlot.width());
    page.text(title, corner, Qt::AlignLeft, font, theme.text);
    if (!layout.columns.empty() && layout.columns.front().span.to >= 0) {
        const Cost start = data.trace->points().front().current.last;
        if (static_cast<double>(start) > layout.costs.to) {
            page.text(Charts::tr("starts at %1, above the scale").arg(costText(data, start)),
                      corner + QPointF(font.widthOf(title) + em, 0), Qt::AlignLeft, font,
                      theme.mutedText);
        }
    }
    if (layout.hasControl()) {
        page.text(layout.controlTitle, {corner.x(), layout.controlPlot.top() - 0.7 * em},
                  Qt::AlignLeft, font, theme.text);
    }
    const bool isInSeconds = layout.chart.options.axis == CurvesAxis::Seconds;
    page.text(isInSeconds ? Charts::tr("Run time (seconds)") : Charts::tr("Iterations"),
              {layout.costPlot.center().x(), layout.lowerPlot().bottom() + 2.35 * em},
              Qt::AlignHCenter, font, theme.mutedText);
}

void paintCursor(const Canvas& page, const CurvesLayout& layout) {
    const CurvesChart& chart = layout.chart;
    const double share =
        layout.scale.shareOf(layout.scale.keyOfIteration(*chart.data.trace, *chart.data.cursor));
    if (share >= 0 && share <= 1) {
        const QPointF foot(layout.x(share), layout.lowerPlot().bottom());
        page.line({{foot.x(), layout.costPlot.top()}, foot}, chart.theme.text, 2);
        page.symbol(Symbol::TriangleUp, foot, 5, chart.theme.text, chart.theme.background);
    }
}

} // namespace

void paintUnderCurves(QPainter& painter, const CurvesLayout& layout) {
    const Canvas page(painter, layout.area);
    const Theme& theme = layout.chart.theme;
    for (const EventMark& mark : layout.marks) {
        if (mark.event == Event::Pick && !mark.isCrowded) {
            const QColor shade = pickShade(theme);
            paintStretches(page, layout, Event::Pick, layout.costPlot, shade);
            if (layout.hasControl()) {
                paintStretches(page, layout, Event::Pick, layout.controlPlot, shade);
            }
        }
    }
    const auto paintLevel = [&](std::optional<Cost> cost, Qt::PenStyle style) {
        if (cost) {
            page.within(layout.costPlot)
                .line({layout.x(0), layout.y(*cost), layout.x(1), layout.y(*cost)}, theme.text, 1,
                      style);
        }
    };
    paintLevel(layout.chart.data.bestKnown, Qt::DashLine);
    paintLevel(layout.chart.data.lowerBound, Qt::DotLine);
}

void paintOverCurves(QPainter& painter, const CurvesLayout& layout) {
    const Canvas page(painter, layout.area);
    const Canvas plot = page.within(layout.costPlot);
    const CurvesChart& chart = layout.chart;
    if (layout.columns.empty()) {
        plot.text(Charts::tr("The course of a search appears here"), layout.costPlot.center(),
                  Qt::AlignHCenter, layout.font, chart.theme.mutedText);
    }
    paintSingleIterations(plot, layout);
    if (chart.options.events && !layout.columns.empty()) {
        paintPhases(plot, layout);
        paintEvents(page, layout);
        paintNewBests(plot, layout);
    }
    if (chart.data.cursor && !layout.columns.empty()) {
        paintCursor(page, layout);
    }
    paintCurveTitles(page, layout);
    layout.legend.paint(page, layout.legendCorner, chart.theme.mutedText);
}

} // namespace tabuscope::ui
