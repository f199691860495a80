#include "ui/charts/curves/curves_chart.h"

namespace tabuscope::ui {
namespace {

constexpr double curvesMargin = 10;
constexpr double columnWidth = 2;

std::vector<EventMark> allMarks(const Theme& theme) {
    return {{Event::Pick, Charts::tr("Pick"), Symbol::Square, theme.pick},
            {Event::CompoundMove, Charts::tr("Compound move"), Symbol::Diamond, theme.early},
            {Event::Perturbation, Charts::tr("Perturbation"), Symbol::TriangleUp, theme.late},
            {Event::Restart, Charts::tr("Restart"), Symbol::Cross, theme.text}};
}

std::vector<EventMark> marksIn(const std::vector<Column>& columns, const Theme& theme,
                               double width) {
    std::vector<EventMark> marks;
    for (EventMark& mark : allMarks(theme)) {
        int count = 0;
        int stretches = 0;
        int mixed = 0;
        bool wasOn = false;
        for (const Column& column : columns) {
            const bool isOn = column.point.events.contains(mark.event);
            count += isOn ? 1 : 0;
            stretches += isOn && !wasOn ? 1 : 0;
            mixed += isOn && column.point.control.lowest < column.point.control.highest ? 1 : 0;
            wasOn = isOn;
        }
        // A pick is one shaded stretch, in which the list's length changes only at the ends. If it
        // changes more often, several picks have run together.
        mark.isCrowded = mark.event == Event::Pick ? stretches > width / 20 || mixed > 3 * stretches
                                                   : count > width / 14;
        if (count > 0) {
            marks.push_back(mark);
        }
    }
    return marks;
}

std::vector<LegendEntry> curvesLegend(const CurvesLayout& layout) {
    const CurvesData& data = layout.chart.data;
    const Theme& theme = layout.chart.theme;
    if (!layout.chart.options.legend) {
        return {};
    }
    const auto level = [&](const QString& name, Cost cost, const QColor& colour,
                           Qt::PenStyle style) {
        const bool isBelow = static_cast<double>(cost) < layout.costs.from;
        return lineEntry(
            (isBelow ? Charts::tr("%1 %2 ↓") : Charts::tr("%1 %2")).arg(name, costText(data, cost)),
            colour, 1, style);
    };
    std::vector<LegendEntry> entries;
    if (layout.showsCurrent) {
        entries.push_back(areaEntry(Charts::tr("Current"),
                                    blend(currentColour(theme), theme.background, 0.6F),
                                    currentColour(theme)));
    }
    entries.push_back(lineEntry(Charts::tr("Best"), theme.accent, 2));
    if (data.bestKnown) {
        entries.push_back(
            level(Charts::tr("Best known"), *data.bestKnown, theme.text, Qt::DashLine));
    }
    if (data.lowerBound) {
        entries.push_back(level(Charts::tr("Bound"), *data.lowerBound, theme.text, Qt::DotLine));
    }
    if (layout.chart.options.events && !layout.columns.empty()) {
        entries.push_back(
            symbolEntry(Charts::tr("New best"), Symbol::Circle, theme.background, theme.accent));
    }
    for (const EventMark& mark : layout.marks) {
        entries.push_back(symbolEntry(mark.name, mark.symbol, mark.colour, mark.colour));
    }
    return entries;
}

} // namespace

Range keyPixels(const CurvesData& data, const QFont& base, const QRectF& area) {
    const ChartFont font(base, chartFontScale);
    const bool hasPoints = data.trace && !data.trace->points().empty();
    const Cost start = hasPoints ? data.trace->points().front().current.highest : 0;
    const double labels = std::max(font.widthOf(QString::number(start) + u'0'), 3.5 * font.em());
    const double left = std::round(area.left() + curvesMargin + labels + 4);
    return {left, std::max(area.right() - 2 * curvesMargin, left + 1)};
}

CurvesLayout::CurvesLayout(const CurvesChart& shown, const QRect& bounds)
    : chart(shown), area(bounds), font(chart.font, chartFontScale),
      scale(chart.data.trace.get(), chart.options, chart.range),
      costTitle(withTimeUnit(chart.data.objective == Objective::Makespan
                                 ? Charts::tr("Makespan")
                                 : Charts::tr("Weighted tardiness"),
                             chart.data.units)),
      legend({}, font, 0) {
    const double em = font.em();
    const Trace* trace = chart.data.trace.get();
    const bool hasPoints = trace != nullptr && !trace->points().empty();
    const Range across = keyPixels(chart.data, chart.font, area);
    const double left = across.from;
    const double width = across.length();
    if (hasPoints) {
        columns = thin(*trace, scale, static_cast<int>(std::ceil(width / columnWidth)));
        showsCurrent = leavesBest(*trace);
        // The algorithms name their control value in English.
        controlTitle = singleLine(Charts::tr(trace->controlName().c_str()));
    }
    costs = costRange(columns, chart.data);
    controls = controlRange(columns);
    if (chart.options.events) {
        marks = marksIn(columns, chart.theme, width);
    }
    legend = Legend(curvesLegend(*this), font, area.width() - 2 * curvesMargin);
    legendCorner = {area.left() + curvesMargin, area.bottom() - legend.height() - 3};

    const auto lanes = static_cast<double>(std::ranges::count(marks, true, &EventMark::isCrowded));
    const double top = std::round(area.top() + 1.7 * em + lanes * laneHeight);
    const double gap = hasControl() ? std::round(1.6 * em) : 0;
    const double height = std::max(std::round(legendCorner.y() - 2.9 * em) - top - gap, 4.0);
    const double controlHeight = hasControl() ? std::round(0.27 * height) : 0;
    costPlot = {left, top, width, height - controlHeight};
    controlPlot = {left, costPlot.bottom() + gap, width, controlHeight};
}

QColor currentColour(const Theme& theme) {
    return blend(theme.axis, theme.accent, 0.15F);
}

QColor pickShade(const Theme& theme) {
    return blend(theme.pick, theme.background, theme.isDark ? 0.83F : 0.78F);
}

QColor controlColour(const Theme& theme) {
    return blend(theme.accent, theme.late, 0.45F);
}

QString costText(const CurvesData& data, Cost cost) {
    return textOf(data.units.cost(data.objective, cost));
}

QString describePoint(const CurvesData& data, const TracePoint& point) {
    QStringList lines{
        Charts::tr("Iteration %L1, after %2 s").arg(point.iteration).arg(point.seconds, 0, 'g', 4),
        Charts::tr("Current %1").arg(costText(data, point.current.last)),
        Charts::tr("Best %1").arg(costText(data, point.best))};
    if (const std::string& control = data.trace->controlName(); !control.empty()) {
        lines << Charts::tr("%1 %2").arg(Charts::tr(control.c_str()),
                                         QString::number(point.control.last, 'g', 4));
    }
    for (const EventMark& mark : allMarks(Theme::light())) {
        if (point.events.contains(mark.event)) {
            lines << mark.name;
        }
    }
    return lines.join(u'\n');
}

} // namespace tabuscope::ui
