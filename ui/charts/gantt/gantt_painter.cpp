#include "ui/charts/gantt/gantt_painter.h"

#include "ui/charts/gantt/bar_labels.h"
#include "ui/charts/gantt/gantt_bars.h"
#include "ui/charts/gantt/gantt_marks.h"

namespace tabuscope::ui {
namespace {

/// Draws the operations; while a job is selected, the others fade.
class BarPainter {
public:
    BarPainter(const Canvas& canvas, const GanttLayout& layout, std::optional<JobId> litJob)
        : canvas_(canvas), layout_(layout), theme_(layout.theme()), litJob_(litJob),
          labels_(layout) {}

    void paint(const std::vector<Bar>& bars) const {
        // In rows by job, a setup may run while the job's previous operation does.
        for (const Bar& bar : bars) {
            if (bar.setupWidth >= canvas_.pixel() / 2) {
                paintSetup(canvas_, bar.rect.adjusted(-bar.setupWidth, 0, -bar.rect.width(), 0),
                           colourOf(bar), theme_);
            }
        }
        for (const Bar& bar : bars) {
            paintBody(bar);
        }
    }

    void paintZeroLengths(const std::vector<Bar>& bars) const {
        for (const Bar& bar : bars) {
            if (layout_.instance().operation(bar.operation).duration == 0) {
                paintZeroLength(canvas_, bar.rect, colourOf(bar), theme_);
            }
        }
    }

private:
    JobId jobOf(const Bar& bar) const { return layout_.instance().jobOf(bar.operation); }
    bool isFaded(const Bar& bar) const { return litJob_ && *litJob_ != jobOf(bar); }

    QColor colourOf(const Bar& bar) const {
        const QColor colour = theme_.jobColour(jobOf(bar));
        if (litJob_) {
            return isFaded(bar) ? blend(colour, theme_.background, 0.75F) : colour;
        }
        if (layout_.rows().isStaircase()) {
            // Pale slivers would vanish.
            return bar.rect.height() < 5 ? blend(colour, theme_.text, 0.25F) : colour;
        }
        const bool isBesidePath = layout_.layers().criticalPath &&
                                  !layout_.scene().analysis().criticalPath.empty() &&
                                  !layout_.scene().isCritical(bar.operation);
        return isBesidePath ? blend(colour, theme_.background, theme_.isDark ? 0.15F : 0.22F)
                            : colour;
    }

    void paintBody(const Bar& bar) const {
        // A hairline parts neighbours of a like colour.
        const double gap = bar.rect.width() >= 4 ? std::max(canvas_.pixel(), 0.5) : 0;
        const QRectF body = bar.rect.adjusted(0, 0, -gap, 0);
        canvas_.fill(body, colourOf(bar));
        const bool endsJob = bar.operation == layout_.instance().lastOperation(jobOf(bar));
        if (layout_.layers().dates && endsJob && !isFaded(bar) && body.height() >= 5 &&
            layout_.scene().tardiness(jobOf(bar)) > 0) {
            paintLateFlag(canvas_, body, theme_);
        }
        // A staircase has the same names beside its rows.
        if (layout_.layers().labels && !layout_.rows().isStaircase()) {
            labels_.paint(canvas_.within((body & canvas_.bounds()).adjusted(1, 0, -1, 0)),
                          bar.operation, isFaded(bar) ? theme_.axis : Theme::labelOnJob());
        }
    }

    const Canvas& canvas_;
    const GanttLayout& layout_;
    const Theme& theme_;
    std::optional<JobId> litJob_;
    BarLabels labels_;
};

void paintTimeLine(const Canvas& canvas, const GanttLayout& layout, Time time,
                   const QColor& colour) {
    const double x = layout.x(time);
    canvas.line({x, layout.plot().top(), x, layout.plot().bottom()}, colour, 1, Qt::DashLine);
}

/// The job's way through the shop, and its dates across all rows.
void paintSelection(const Canvas& canvas, const GanttLayout& layout, OperationId selected) {
    const Theme& theme = layout.theme();
    const JobId id = layout.instance().jobOf(selected);
    const Job& job = layout.instance().job(id);
    if (layout.layers().dates && job.release > 0) {
        paintTimeLine(canvas, layout, job.release, theme.accent);
    }
    if (layout.layers().dates && job.due) {
        paintTimeLine(canvas, layout, *job.due,
                      layout.scene().tardiness(id) > 0 ? theme.late : theme.accent);
    }
    Sieve sieve(layout.plot(), 1);
    std::optional<QPointF> previousEnd;
    for (const OperationId operation : layout.scene().routeOf(id)) {
        const QRectF rect = layout.rectOf(operation);
        const QPointF start(rect.left(), rect.center().y());
        if (layout.plot().contains(start) && !sieve.admits(start)) {
            continue;
        }
        if (previousEnd) {
            canvas.line({*previousEnd, start}, theme.accent);
        }
        canvas.frame(rect, theme.accent, 1);
        previousEnd = QPointF(rect.right(), start.y());
    }
    canvas.frame(layout.rectOf(selected).adjusted(-1, -1, 1, 1), theme.accent, 3);
}

} // namespace

void paintGantt(QPainter& painter, const GanttLayout& layout,
                std::optional<OperationId> selection) {
    const Canvas canvas(painter, layout.plot());
    const GanttLayers& layers = layout.layers();
    const Theme& theme = layout.theme();
    const auto litJob =
        selection ? std::optional(layout.instance().jobOf(*selection)) : std::nullopt;

    paintGanttAxes(canvas, layout);
    if (layers.criticalPath) {
        paintBlockBackdrop(canvas, layout);
    }
    if (layers.dates) {
        paintWaiting(canvas, layout);
    }
    if (layout.scene().objective() == Objective::Makespan) {
        paintTimeLine(canvas, layout, layout.scene().makespan(), theme.mutedText);
    }
    const std::vector<Bar> bars = visibleBars(layout, canvas.pixel());
    const BarPainter barPainter(canvas, layout, litJob);
    barPainter.paint(bars);
    if (layers.criticalPath) {
        paintCriticalPath(canvas, layout, selection ? theme.axis : theme.text);
        paintBlockRoles(canvas, layout, litJob);
        paintLatePaths(canvas, layout, litJob);
    }
    barPainter.paintZeroLengths(bars);
    if (layers.dates) {
        paintDates(canvas, layout);
    }
    if (selection) {
        paintSelection(canvas, layout, *selection);
    }
}

} // namespace tabuscope::ui
