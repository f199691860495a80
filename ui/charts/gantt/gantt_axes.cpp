#include "solver/text/moments.h"
#include "ui/charts/common/ticks.h"
#include "ui/charts/gantt/gantt_legend.h"
#include "ui/charts/gantt/gantt_painter.h"
#include "ui/charts/gantt/gantt_rules.h"

namespace tabuscope::ui {
namespace {

void paintStripes(const Canvas& canvas, const GanttLayout& layout) {
    if (layout.rowHeight() < 7) {
        return;
    }
    for (int row = layout.firstRow() | 1; row < layout.endRow(); row += 2) {
        canvas.fill(
            {layout.plot().left(), layout.y(row), layout.plot().width(), layout.rowHeight()},
            layout.groundOf(row));
    }
}

/// A name that must be cut begins with its code, where a key tells the rest.
QString rowLabel(const GanttLayout& layout, int row, const ChartFont& font, double room) {
    const std::string& name = layout.rows().nameOf(row);
    const NameCodes* codes = layout.paper() ? layout.paper()->codes : nullptr;
    const QString text = textOf(name);
    const bool needsCode = codes != nullptr && font.widthOf(text) > room;
    return font.elided(needsCode ? codes->of(name) + ": " + text : text, room);
}

void paintRowLabels(const Canvas& page, const GanttLayout& layout) {
    const QRectF& plot = layout.plot();
    const double right = plot.left() - 0.6 * layout.font().em();
    page.text(rowsTitle(layout.rows()), {right, layout.blockStrip().center().y()}, Qt::AlignRight,
              layout.font(), layout.theme().mutedText);

    // A smaller font if that lets every row have its name.
    const double fitting = layout.rowHeight() / layout.font().em() * 0.9;
    const ChartFont font(layout.font().font(), layout.namesEveryRow() ? std::min(fitting, 1.0) : 1);
    const int stride = layout.rowStride(layout.namesEveryRow() ? 0 : 1.4 * font.em());
    const double room = right - layout.area().left() - 4;
    for (int row = layout.firstRow() / stride * stride; row < layout.endRow(); row += stride) {
        const double y = layout.middleOf(row);
        if (y < plot.top() || y > plot.bottom()) {
            continue;
        }
        page.text(rowLabel(layout, row, font, room), {right, y}, Qt::AlignRight, font,
                  layout.theme().text);
        if (stride > 1) {
            page.line({plot.left() - 4, y, plot.left(), y}, layout.theme().axis);
        }
    }
}

/// Where nights are folded, midnight is in a crease. So each day is named under its working hours.
/// False if the days are too few or too narrow for that.
bool paintDayNames(const Canvas& page, const GanttLayout& layout) {
    const Units& units = layout.instance().units();
    const Range& time = layout.viewport().time;
    const ChartFont& font = layout.font();
    const std::optional<Moment> from = momentOf(units, time.from);
    const std::optional<Moment> to = momentOf(units, time.to);
    const auto days = from && to ? static_cast<double>(*to - *from) / secondsInDay : 0;
    if (!layout.isFolded() || days < 3 || layout.plot().width() / days < 3.2 * font.em()) {
        return false;
    }
    const auto xOf = [&](Moment moment) {
        return std::clamp(
            layout.x(timeOfMoment(units, moment).toDouble() / units.time(1).toDouble()),
            layout.plot().left(), layout.plot().right());
    };
    for (Moment day = midnightBefore(*from); day < *to && layout.hasTimeLabels();
         day += secondsInDay) {
        const double left = xOf(day);
        const double right = xOf(day + secondsInDay);
        const double bottom = layout.plot().bottom();
        const QString name = textOf(shortDateText(day));
        const bool hasRoom = font.widthOf(name) + font.em() < right - left;
        page.within({left, bottom, right - left, 2 * font.em()})
            .text(hasRoom ? name : name.section(' ', 0, 1),
                  {(left + right) / 2, bottom + 1.1 * font.em()}, Qt::AlignHCenter, font,
                  layout.theme().mutedText);
    }
    return true;
}

void paintTimeAxis(const Canvas& page, const GanttLayout& layout) {
    const QRectF& plot = layout.plot();
    const Theme& theme = layout.theme();
    const ChartFont& font = layout.font();
    const Units& units = layout.instance().units();
    const Range& time = layout.viewport().time;

    const double labelWidth = font.widthOf(QString::number(time.to, 'f', 0)) + 2.2 * font.em();
    const Ticks dates = calendarTicks(time, plot.width() / (7 * font.em()), units);
    const QString title =
        dates.empty() ? withTimeUnit(Charts::tr("Time"), units)
                      : Charts::tr("Time, from %1")
                            .arg(textOf(momentText(
                                momentOf(units, std::max(time.from, 0.0)).value_or(*units.start))));
    double freeFrom = std::numeric_limits<double>::lowest();
    for (const Tick& tick : paintDayNames(page, layout) ? Ticks()
                            : dates.empty() ? linearTicks(time, plot.width() / labelWidth,
                                                          {.places = units.timePlaces})
                                            : dates) {
        const double x = layout.x(tick.value);
        // Ticks crowd where time is folded.
        if (layout.isFolded()) {
            const double halfWidth = (font.widthOf(tick.label) + font.em()) / 2;
            if (x - halfWidth < freeFrom) {
                continue;
            }
            freeFrom = x + halfWidth;
        }
        page.line({x, plot.top(), x, plot.bottom()}, theme.grid);
        page.line({x, plot.bottom(), x, plot.bottom() + 4}, theme.axis);
        if (layout.hasTimeLabels()) {
            page.text(tick.label, {x, plot.bottom() + 1.1 * font.em()}, Qt::AlignHCenter, font,
                      theme.mutedText);
        }
    }
    page.line({plot.bottomLeft(), plot.bottomRight()}, theme.axis);
    if (layout.hasTimeLabels()) {
        page.text(font.elided(title, plot.width()),
                  {plot.center().x(), plot.bottom() + 2.35 * font.em()}, Qt::AlignHCenter, font,
                  theme.mutedText);
    }
}

} // namespace

void paintGanttAxes(const Canvas& canvas, const GanttLayout& layout) {
    const Canvas page = canvas.within(layout.area());
    paintStripes(canvas, layout);
    paintClosedHours(canvas, layout);
    paintRowLabels(page, layout);
    paintTimeAxis(page, layout);
    layout.legend().paint(page, layout.legendCorner(), layout.theme().mutedText);
}

} // namespace tabuscope::ui
