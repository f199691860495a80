#include "ui/charts/gantt/gantt_layout.h"
#include "ui/charts/gantt/gantt_legend.h"
#include "ui/charts/gantt/gantt_view.h"
#include "ui/charts/zooming.h"

#include <QApplication>
#include <QToolTip>

namespace tabuscope::ui {
namespace {

/// The nearest in time, in the next row that holds any.
std::optional<OperationId> neighbourAcrossRows(const GanttLayout& layout, OperationId from,
                                               int direction) {
    const double time = layout.timeAt(layout.rectOf(from).center().x());
    for (int row = layout.rows().rowOf(from) + direction; row >= 0 && row < layout.rows().count();
         row += direction) {
        if (const auto nearest = layout.nearestOperation(row, time)) {
            return nearest;
        }
    }
    return std::nullopt;
}

std::optional<OperationId> neighbourInRow(const GanttLayout& layout, OperationId from,
                                          int direction) {
    if (layout.rows().isStaircase()) {
        return neighbourAcrossRows(layout, from, direction);
    }
    const auto row = layout.rows().operationsIn(layout.rows().rowOf(from));
    const auto place = std::ranges::find(row, from) - row.begin() + direction;
    return place >= 0 && place < std::ssize(row) ? std::optional(row[place]) : std::nullopt;
}

std::optional<OperationId> firstInView(const GanttLayout& layout) {
    for (int row = layout.firstRow(); row < layout.endRow(); ++row) {
        if (const auto first = layout.nearestOperation(row, layout.viewport().time.from)) {
            return first;
        }
    }
    return std::nullopt;
}

} // namespace

bool GanttView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const auto operation = scene_ ? chartLayout().operationAt(help->pos()) : std::nullopt) {
        QToolTip::showText(help->globalPos(), plainToolTip(describeOperation(*scene_, *operation)),
                           viewport(), {help->pos() - QPoint(4, 4), QSize(9, 9)});
    } else {
        QToolTip::hideText();
    }
    return true;
}

void GanttView::wheelEvent(QWheelEvent* event) {
    if (!scene_) {
        return;
    }
    const QPointF notches = notchesOf(*event);
    GanttViewport range = visibleRange();
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomRows(zoomFactor(notches.y()), chartLayout().rowAt(event->position().y()));
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        // Some systems turn the wheel sideways while Shift is held.
        range.rows =
            range.rows.shifted(-(notches.x() + notches.y()) * panStep * range.rows.length());
        setVisibleRange(range);
    } else if (std::abs(notches.x()) > std::abs(notches.y())) {
        range.time = range.time.shifted(-notches.x() * panStep * range.time.length());
        setVisibleRange(range);
    } else if (notches.y() != 0) {
        zoom(zoomFactor(notches.y()), event->position());
    }
    event->accept();
}

void GanttView::mousePressEvent(QMouseEvent* event) {
    if (scene_ && event->button() != Qt::RightButton) {
        drag_ = Drag{event->position(), visibleRange()};
    }
}

void GanttView::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_) {
        return;
    }
    const QPointF moved = event->position() - drag_->origin;
    drag_->hasMoved |= moved.manhattanLength() >= QApplication::startDragDistance();
    if (drag_->hasMoved) {
        viewport()->setCursor(Qt::ClosedHandCursor);
        const QRectF plot = chartLayout().plot();
        const auto [time, rows] = drag_->range;
        setVisibleRange({time.shifted(-moved.x() / plot.width() * time.length()),
                         rows.shifted(-moved.y() / plot.height() * rows.length())});
    }
}

void GanttView::mouseReleaseEvent(QMouseEvent* event) {
    const bool isClick = drag_ && !drag_->hasMoved && event->button() == Qt::LeftButton;
    drag_.reset();
    viewport()->unsetCursor();
    if (isClick) {
        setSelection(chartLayout().operationAt(event->position()));
    }
}

void GanttView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool isArrow =
        key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Up || key == Qt::Key_Down;
    if (scene_ && isArrow) {
        moveSelection(key);
    } else if (selection_ && key == Qt::Key_Escape) {
        setSelection(std::nullopt);
    } else if (!zoomByKey(*this, *event)) {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void GanttView::moveSelection(int key) {
    const GanttLayout layout = chartLayout();
    const int direction = key == Qt::Key_Left || key == Qt::Key_Up ? -1 : 1;
    const auto neighbour =
        key == Qt::Key_Left || key == Qt::Key_Right ? neighbourInRow : neighbourAcrossRows;
    if (const auto next =
            selection_ ? neighbour(layout, *selection_, direction) : firstInView(layout)) {
        reveal(*next);
        setSelection(next);
    }
}

} // namespace tabuscope::ui
