#include "ui/charts/gantt/gantt_overlay.h"

#include "ui/charts/common/arrows.h"
#include "ui/charts/gantt/gantt_painter.h"

#include <array>

namespace tabuscope::ui {
namespace {

QColor translucent(QColor colour, float alpha) {
    colour.setAlphaF(alpha);
    return colour;
}

struct ProspectLook {
    QString name;
    Symbol symbol;
    QColor colour;
};

ProspectLook lookOf(Prospect prospect, const Theme& theme) {
    switch (prospect) {
    case Prospect::MayImprove:
        return {Charts::tr("Worth trying"), Symbol::TriangleUp, theme.text};
    case Prospect::Infeasible:
        return {Charts::tr("Infeasible"), Symbol::Cross, theme.late};
    default:
        return {Charts::tr("Cannot improve"), Symbol::Square, theme.mutedText};
    }
}

class OverlayPainter {
public:
    OverlayPainter(QPainter& painter, const GanttLayout& layout)
        : painter_(painter), canvas_(painter, layout.plot()), layout_(layout),
          theme_(layout.theme()) {}

    /// A mark wherever the operation could land. The bars keep their colours, which mean jobs.
    void paintPlaces(std::span<const DropPlace> places) const {
        const double radius =
            std::clamp(0.3 * layout_.barHeight(), 5.0, 0.9 * std::max(layout_.font().em(), 6.0));
        Sieve marks(layout_.plot(), 2 * radius);
        for (const DropPlace& place : places) {
            const QPointF landing = landingOf(place.move) + QPointF(0, layout_.barHeight() / 2);
            if (marks.admits(landing)) {
                const ProspectLook look = lookOf(place.prospect, theme_);
                canvas_.symbol(Symbol::Circle, landing, radius, theme_.background, look.colour);
                canvas_.symbol(look.symbol, landing, 0.5 * radius, look.colour, look.colour);
            }
        }
    }

    /// What would shift gets a thin bar under its row at its new time; the moved one, an outline.
    void paintGhost(const Schedule& ghost, const Move& move) const {
        const Instance& instance = layout_.instance();
        const auto ghostOf = [&](OperationId operation) {
            return Ghost{operation,
                         asScheduled(instance, ghost, operation).machine,
                         {ghost.starts[operation], endOf(instance, ghost, operation)}};
        };
        std::vector<Ghost> shifted;
        Time makespan = 0;
        for (OperationId operation = 0; operation < instance.operationCount(); ++operation) {
            makespan = std::max(makespan,
                                endOf(instance, ghost, operation) + instance.waitAfter(operation));
            if (ghost.starts[operation] != layout_.scene().start(operation)) {
                shifted.push_back(ghostOf(operation));
            }
        }
        paintThinBars(shifted);
        paintOutline(ghostOf(move.operation));
        if (move.kind == Move::Kind::Swap) {
            paintOutline(ghostOf(move.target));
        }
        if (layout_.scene().objective() == Objective::Makespan) {
            const double x = layout_.x(makespan);
            canvas_.line({x, layout_.plot().top(), x, layout_.plot().bottom()}, theme_.accent, 2,
                         Qt::DashLine);
        }
    }

    void paintThinBars(std::span<const Ghost> ghosts) const {
        const double height = std::clamp(0.2 * layout_.rowHeight(), 2.0, 9.0);
        Sieve sieve(layout_.plot(), 2);
        for (const Ghost& ghost : ghosts) {
            const QRectF bar = rectOf(ghost);
            if (sieve.admits(bar.center()) || bar.width() > 2) {
                canvas_.fill({bar.left(), bar.bottom() + 2, std::max(bar.width() - 1, 0.0), height},
                             blend(layout_.colours().of(ghost.operation), theme_.text, 0.2F));
            }
        }
    }

    void paintOutline(const Ghost& ghost) const {
        const QRectF bar = rectOf(ghost);
        canvas_.fill(bar, translucent(layout_.colours().of(ghost.operation), 0.45F));
        for (const QLineF& side :
             {QLineF(bar.topLeft(), bar.topRight()), QLineF(bar.topRight(), bar.bottomRight()),
              QLineF(bar.bottomLeft(), bar.bottomRight()),
              QLineF(bar.topLeft(), bar.bottomLeft())}) {
            canvas_.line(side, theme_.accent, 2, Qt::DotLine);
        }
    }

    void paintSketch(const Sketch& sketch) const {
        const QRectF& plot = layout_.plot();
        const QRectF rect(
            QPointF(layout_.x(sketch.time.from), sketch.row ? layout_.y(*sketch.row) : plot.top()),
            QPointF(layout_.x(sketch.time.to),
                    sketch.row ? layout_.y(*sketch.row + 1) : plot.bottom()));
        canvas_.fill(rect, translucent(theme_.accent, 0.3F));
        canvas_.line({rect.topLeft(), rect.bottomLeft()}, theme_.accent, 2);
        canvas_.line({rect.topRight(), rect.bottomRight()}, theme_.accent, 2);
    }

    /// A single operation is only framed.
    void paintCycle(std::span<const OperationId> cycle) const {
        for (const OperationId operation : cycle) {
            const QRectF bar = layout_.rectOf(operation);
            canvas_.fill(bar, layout_.colours().of(operation));
            canvas_.frame(bar, theme_.late, 2);
            paintLabel(operation);
        }
        const auto core = [&](OperationId operation) {
            const QRectF bar = layout_.rectOf(operation);
            const QSizeF size = bar.size().boundedTo(QSizeF(2.4, 1.6) * layout_.font().em());
            return QRectF(bar.center() - QPointF(size.width(), size.height()) / 2, size);
        };
        for (std::size_t at = 0; at < cycle.size() && cycle.size() > 1; ++at) {
            const Arrow arrow =
                arrowBetween(core(cycle[at]), core(cycle[(at + 1) % cycle.size()]), 10);
            paintArrow(painter_, arrow, QPen(theme_.late, 2.2), theme_.background);
        }
    }

    void paintMove(const MoveArrow& shown) const {
        const bool isSwap = shown.move.kind == Move::Kind::Swap;
        const QPointF from = topOf(shown.move.operation);
        const QPointF to = isSwap ? topOf(shown.move.target) : landingOf(shown.move);
        const double lift = std::clamp(0.3 * std::abs(to.x() - from.x()), 18.0, 44.0);
        const Arrow arrow{
            from, {(from.x() + to.x()) / 2, std::min(from.y(), to.y()) - lift}, to, isSwap};
        const QColor colour = shown.isRandom ? theme_.pick : theme_.accent;
        canvas_.frame(layout_.rectOf(shown.move.operation), colour, 2);
        paintArrow(painter_, arrow, QPen(colour, shown.isRandom ? 1.5 : 2.5), theme_.background);
        if (!shown.label.isEmpty()) {
            paintTag(shown.label, arrow.middle(), colour);
        }
    }

    /// Over the axis' title and the legend, and more if it needs the room.
    void paintCaption(const GanttOverlay& overlay) const {
        const bool isRefused = overlay.outcome && !overlay.outcome->schedule;
        std::vector<LegendEntry> entries;
        if (!overlay.places.empty() && !isRefused) {
            for (const Prospect each :
                 {Prospect::MayImprove, Prospect::OffPath, Prospect::Infeasible}) {
                const ProspectLook look = lookOf(each, theme_);
                entries.push_back(symbolEntry(look.name, look.symbol, look.colour, look.colour));
            }
        }
        QRectF box = layout_.area().adjusted(10, 0, -10, 0);
        const Legend key(std::move(entries), layout_.font(), box.width());
        const double textHeight = QFontMetricsF(layout_.font().font())
                                      .boundingRect(box, Qt::TextWordWrap, overlay.caption)
                                      .height();
        const double underNumbers = layout_.plot().bottom() + 1.7 * layout_.font().em();
        const double highest = box.bottom() - key.height() - textHeight;
        box.setTop(highest + 2 >= underNumbers ? underNumbers
                                               : std::min(highest, layout_.plot().bottom() + 5));
        painter_.fillRect(box.adjusted(-10, 0, 10, 0), theme_.background);
        key.paint(canvas_.within(box), box.bottomLeft() - QPointF(0, key.height()),
                  theme_.mutedText);
        painter_.setFont(layout_.font().font());
        painter_.setPen(isRefused ? theme_.late : theme_.text);
        painter_.drawText(box, Qt::TextWordWrap, overlay.caption);
    }

private:
    void paintLabel(OperationId operation) const {
        const QRectF bar = layout_.rectOf(operation) & layout_.plot();
        if (!layout_.rows().isStaircase()) {
            canvas_.within(bar).text(textOf(layout_.rows().labelOf(operation)), bar.center(),
                                     Qt::AlignHCenter, layout_.font(), Theme::labelOnJob());
        }
    }

    void paintTag(const QString& text, QPointF centre, const QColor& colour) const {
        const ChartFont font(layout_.font().font(), 0.95, true);
        QRectF box(0, 0, std::max(font.widthOf(text) + 0.8 * font.em(), 1.4 * font.em()),
                   1.4 * font.em());
        box.moveCenter(centre);
        box.moveTop(std::max(box.top(), layout_.area().top()));
        painter_.setPen(theme_.background);
        painter_.setBrush(colour);
        painter_.drawRoundedRect(box, box.height() / 2, box.height() / 2);
        canvas_.within(box).text(text, box.center(), Qt::AlignHCenter, font, theme_.background);
    }

    QPointF topOf(OperationId operation) const {
        const QRectF bar = layout_.rectOf(operation);
        return {bar.center().x(), bar.top()};
    }

    QPointF landingOf(const Move& move) const {
        if (move.target == noOperation) {
            const Time start = layout_.scene().start(move.operation);
            const int row =
                layout_.rows().isByJob() ? layout_.rows().rowOf(move.operation) : *move.toMachine;
            return layout_.rectOf(row, start, start).topLeft();
        }
        const QRectF bar = layout_.rectOf(move.target);
        return move.kind == Move::Kind::Before ? bar.topLeft() : bar.topRight();
    }

    QRectF rectOf(const Ghost& ghost) const {
        const int row =
            layout_.rows().isByJob() ? layout_.rows().rowOf(ghost.operation) : ghost.machine;
        return layout_.rectOf(row, ghost.times.begin, ghost.times.end);
    }

    QPainter& painter_;
    Canvas canvas_;
    const GanttLayout& layout_;
    const Theme& theme_;
};

} // namespace

GanttOverlay overlayOf(const Step& step) {
    GanttOverlay overlay;
    const bool hasParts = step.moves.size() + step.kick.size() > 1;
    for (const std::vector<Move>* moves : {&step.moves, &step.kick}) {
        for (const Move& move : *moves) {
            const QString number =
                hasParts ? QString::number(overlay.arrows.size() + 1) : QString();
            overlay.arrows.push_back({move, number, moves == &step.kick});
        }
    }
    return overlay;
}

GanttOverlay overlayOf(const GanttScene& scene, Cost value, const Move& move) {
    Trial outcome = tryMove(scene.instance(), scene.schedule(), scene.objective(), move);
    const auto text = [&](Cost cost) {
        return textOf(scene.instance().units().cost(scene.objective(), cost));
    };
    const QString label = Charts::tr("%1 → %2").arg(text(value), text(outcome.value));
    return {.arrows = {{move, label}}, .outcome = std::move(outcome)};
}

void paintGhosts(QPainter& painter, const GanttLayout& layout, std::span<const Ghost> ghosts,
                 std::optional<JobId> litJob) {
    const OverlayPainter parts(painter, layout);
    parts.paintThinBars(ghosts);
    for (const Ghost& ghost : ghosts) {
        if (layout.instance().jobOf(ghost.operation) == litJob) {
            parts.paintOutline(ghost);
        }
    }
}

QRectF nowHandleIn(const GanttLayout& layout) {
    const double em = layout.font().em();
    const double x = layout.x(layout.instance().data().now);
    const bool isInView = x >= layout.plot().left() && x <= layout.plot().right();
    return isInView ? QRectF(std::max(x - 1.7 * em, layout.plot().left() - 2),
                             layout.plot().top() - 1.4 * em, 3.4 * em, 1.4 * em)
                    : QRectF();
}

QRectF frozenHandleIn(const GanttLayout& layout, double frozenUntil) {
    const double em = layout.font().em();
    const QRectF& plot = layout.plot();
    const double x = layout.x(frozenUntil);
    const double left =
        std::min(std::max(x, nowHandleIn(layout).right() + 2), plot.right() - 4.6 * em);
    return x >= plot.left() && x <= plot.right()
               ? QRectF(left, plot.top() - 1.4 * em, 4.6 * em, 1.4 * em)
               : QRectF();
}

void paintHandles(QPainter& painter, const GanttLayout& layout, double frozenUntil) {
    const Theme& theme = layout.theme();
    const auto now = static_cast<double>(layout.instance().data().now);
    const auto paintHandle = [&](const QRectF& handle, const QString& text, const QColor& colour,
                                 const QColor& ink) {
        if (!handle.isEmpty()) {
            const Canvas canvas(painter, handle);
            canvas.fill(handle, colour);
            canvas.text(text, handle.center(), Qt::AlignHCenter, layout.font(), ink);
        }
    };
    if (frozenUntil > now) {
        const QRectF& plot = layout.plot();
        const QRectF frozen(QPointF(layout.x(now), plot.top()),
                            QPointF(layout.x(frozenUntil), plot.bottom()));
        const Canvas canvas(painter, plot);
        canvas.fill(frozen, translucent(theme.accent, 0.14F));
        canvas.line({frozen.topRight(), frozen.bottomRight()}, theme.accent, 1.5, Qt::DashLine);
    }
    paintHandle(frozenHandleIn(layout, frozenUntil),
                frozenUntil > now ? Charts::tr("Frozen") : Charts::tr("Freeze"),
                blend(theme.background, theme.accent, 0.25F), theme.text);
    paintHandle(nowHandleIn(layout), Charts::tr("Now"), theme.accent, theme.background);
}

void paintOverlay(QPainter& painter, const GanttLayout& layout, const GanttOverlay& overlay) {
    const OverlayPainter parts(painter, layout);
    painter.save();
    painter.setClipRect(QRectF(QPointF(layout.plot().left() - 6, layout.area().top()),
                               QPointF(layout.area().right(), layout.plot().bottom())));
    if (overlay.outcome && overlay.outcome->schedule) {
        parts.paintGhost(*overlay.outcome->schedule, overlay.arrows.front().move);
    }
    if (overlay.outcome && overlay.outcome->crowdedPin) {
        parts.paintCycle(std::array{*overlay.outcome->crowdedPin});
    } else if (overlay.outcome && !overlay.outcome->schedule) {
        parts.paintCycle(overlay.outcome->cycle);
    } else {
        for (const MoveArrow& arrow : overlay.arrows) {
            parts.paintMove(arrow);
        }
    }
    parts.paintPlaces(overlay.places);
    if (overlay.sketch) {
        parts.paintSketch(*overlay.sketch);
    }
    painter.restore();
    if (!overlay.caption.isEmpty()) {
        parts.paintCaption(overlay);
    }
}

} // namespace tabuscope::ui
