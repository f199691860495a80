#include "ui/charts/gantt/gantt_view.h"

#include "solver/planning/names.h"
#include "solver/text/moments.h"
#include "ui/charts/common/zooming.h"
#include "ui/charts/gantt/gantt_legend.h"
#include "ui/charts/gantt/gantt_painter.h"

#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace tabuscope::ui {
namespace {

constexpr double scrollStepsPerRow = 16;

/// Nothing if that is the whole.
std::optional<Range> partOf(const Range& whole, const Range& wanted) {
    const Range part = wanted.confinedTo(whole);
    return part == whole || part.length() <= 0 ? std::nullopt : std::optional(part);
}

/// Moved as little as shows `part`, or its beginning if it is too long.
Range movedToShow(const Range& view, const Range& part) {
    const Range moved = view.shifted(std::max(part.to - view.to, 0.0));
    return moved.shifted(std::min(part.from - moved.from, 0.0));
}

} // namespace

GanttView::GanttView(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(tr("Gantt chart"));
    setFocusPolicy(Qt::StrongFocus);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    glide_.setStartValue(0.0);
    glide_.setEndValue(1.0);
    glide_.setEasingCurve(QEasingCurve::InOutQuad);
    connect(&glide_, &QVariantAnimation::valueChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&glide_, &QVariantAnimation::finished, this, [this] {
        glidingFrom_.reset();
        viewport()->update();
    });
}

void GanttView::setScene(std::shared_ptr<const GanttScene> scene) {
    glide_.stop();
    glidingFrom_.reset();
    heldEnd_ = 0;
    changeScene(std::move(scene));
}

void GanttView::setEditedScene(std::shared_ptr<const GanttScene> scene) {
    const std::shared_ptr<const GanttScene> old = scene_;
    const std::optional<OperationId> selected = selection_;
    const std::optional<Range> time = time_;
    const std::optional<Range> rows = rows_;
    setScene(std::move(scene));
    const Instance& before = old->instance();
    const Instance& after = scene_->instance();
    const auto convert = [&](double value) {
        return static_cast<double>(inUnits(after.units(), before.units(), std::llround(value)));
    };
    setVisibleRange(
        {time ? Range{convert(time->from), convert(time->to)} : Range{}, rows.value_or(Range{})});
    if (selected) {
        setSelection(findStep(after, nameOfStep(before, *selected)));
    }
}

void GanttView::setGhosts(std::vector<Ghost> ghosts) {
    ghosts_ = std::move(ghosts);
    viewport()->update();
}

void GanttView::setFrozenUntil(std::optional<double> time) {
    frozenUntil_ = time;
    viewport()->update();
}

void GanttView::glideTo(std::shared_ptr<const GanttScene> scene, int milliseconds,
                        std::vector<JobId> lifted) {
    constexpr int mostGlidingBars = 5000;
    if (!scene || !scene_ || &scene->instance() != &scene_->instance()) {
        setScene(std::move(scene));
        return;
    }
    heldEnd_ = wholeRange().time.to;
    if (scene->schedule() != scene_->schedule() &&
        scene->instance().operationCount() <= mostGlidingBars) {
        glide_.stop();
        glidingFrom_ = scene_;
        lifted_ = std::move(lifted);
        glide_.setDuration(milliseconds);
        glide_.start();
    }
    changeScene(std::move(scene));
}

void GanttView::setOverlay(GanttOverlay overlay) {
    overlay_ = std::move(overlay);
    if (!overlay_.caption.isEmpty()) {
        setAccessibleDescription(overlay_.caption);
    }
    viewport()->update();
}

void GanttView::changeScene(std::shared_ptr<const GanttScene> scene) {
    const bool isSameInstance = scene && scene_ && &scene->instance() == &scene_->instance();
    if (!isSameInstance || scene->schedule() != scene_->schedule()) {
        overlay_ = {};
    }
    scene_ = std::move(scene);
    if (isSameInstance) {
        refresh();
        return;
    }
    ghosts_.clear();
    navigator_.cancelDrag();
    fit();
    setSelection(std::nullopt);
}

void GanttView::setOptions(const GanttOptions& options) {
    if (options.rows != options_.rows) {
        rows_.reset();
    }
    options_ = options;
    refresh();
}

void GanttView::setSelection(std::optional<OperationId> operation) {
    if (operation &&
        (!scene_ || *operation < 0 || *operation >= scene_->instance().operationCount())) {
        operation.reset();
    }
    if (operation != selection_) {
        selection_ = operation;
        setAccessibleDescription(operation ? describeOperation(*scene_, *operation) : QString());
        viewport()->update();
        emit selectionChanged(operation);
    }
}

void GanttView::showUpTo(double time) {
    heldEnd_ = time;
    setVisibleRange({});
}

GanttViewport GanttView::visibleRange() const {
    if (!scene_) {
        return {};
    }
    const GanttViewport whole = wholeRange();
    return {time_.value_or(whole.time).confinedTo(whole.time),
            rows_.value_or(whole.rows).confinedTo(whole.rows)};
}

void GanttView::setVisibleRange(const GanttViewport& range) {
    const GanttViewport whole = scene_ ? wholeRange() : GanttViewport{};
    time_ = partOf(whole.time, range.time);
    rows_ = partOf(whole.rows, range.rows);
    refresh();
    emit visibleRangeChanged();
}

QRectF GanttView::rectOf(OperationId operation) const {
    return chartLayout().rectOf(operation);
}

QSize GanttView::sizeHint() const {
    return {800, 340};
}

QSize GanttView::minimumSizeHint() const {
    return {320, 160};
}

void GanttView::fit() {
    heldEnd_ = 0;
    setVisibleRange({});
}

void GanttView::zoomIn() {
    zoomAtSelection(zoomStep);
}

void GanttView::zoomOut() {
    zoomAtSelection(1 / zoomStep);
}

void GanttView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), Theme::matching(palette()).background);
    if (glidingFrom_) {
        const GanttLayout to = chartLayout();
        const GanttLayout from(*glidingFrom_, options_, to.viewport(), to.area(), font(),
                               to.theme());
        paintTransition(painter, from, to, glide_.currentValue().toDouble(), lifted_);
    } else if (scene_) {
        const GanttLayout layout = chartLayout();
        paintGantt(painter, layout, selection_);
        if (!ghosts_.empty()) {
            paintGhosts(painter, layout, ghosts_,
                        selection_ ? std::optional(scene_->instance().jobOf(*selection_))
                                   : std::nullopt);
        }
        if (frozenUntil_) {
            paintHandles(painter, layout, *frozenUntil_);
        }
        paintOverlay(painter, layout, overlay_);
    }
}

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
    navigator_.turnWheel(*event);
}

void GanttView::mousePressEvent(QMouseEvent* event) {
    navigator_.press(*event);
}

void GanttView::mouseMoveEvent(QMouseEvent* event) {
    navigator_.move(*event);
}

void GanttView::mouseReleaseEvent(QMouseEvent* event) {
    navigator_.release(*event);
}

void GanttView::keyPressEvent(QKeyEvent* event) {
    if (!navigator_.selectByKey(event->key()) && !zoomByKey(*this, *event)) {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void GanttView::scrollContentsBy(int /*dx*/, int /*dy*/) {
    if (!isSettingScrollBar_) {
        GanttViewport range = visibleRange();
        const double top = verticalScrollBar()->value() / scrollStepsPerRow;
        range.rows = range.rows.shifted(top - range.rows.from);
        setVisibleRange(range);
    }
}

GanttViewport GanttView::wholeRange() const {
    GanttViewport whole = wholeViewport(*scene_, options_);
    whole.time.to = std::max(whole.time.to, heldEnd_);
    return whole;
}

GanttLayout GanttView::chartLayout() const {
    return {
        *scene_, options_, visibleRange(), viewport()->rect(), font(), Theme::matching(palette())};
}

/// Rows that are too thin to read grow along with time, and shrink with it again.
void GanttView::zoom(double factor, QPointF pivot) {
    const GanttLayout layout = chartLayout();
    const GanttViewport whole = wholeRange();
    GanttViewport range = layout.viewport();
    // Beyond this, a double no longer tells pixels apart.
    const double shortest = std::max(2.0, whole.time.length() * 1e-9);
    factor = std::min(factor, std::max(range.time.length() / shortest, 1.0));
    range.time = range.time.zoomed(factor, layout.timeAt(pivot.x()));

    const double readable = layout.plot().height() / (1.6 * layout.font().em());
    const double inStep = whole.rows.length() * range.time.length() / whole.time.length();
    const double rowsFactor = range.rows.length() / std::max(readable, inStep);
    if ((rowsFactor > 1) == (factor > 1) && whole.rows.length() > 2 * readable) {
        range.rows = range.rows.zoomed(rowsFactor, layout.rowAt(pivot.y()));
    } else if (range.time.length() >= whole.time.length()) {
        range.rows = range.rows.zoomed(factor, layout.rowAt(pivot.y()));
    }
    setVisibleRange(range);
}

void GanttView::zoomRows(double factor, double pivot) {
    GanttViewport range = visibleRange();
    range.rows = range.rows.zoomed(std::min(factor, range.rows.length()), pivot);
    setVisibleRange(range);
}

void GanttView::zoomAtSelection(double factor) {
    if (scene_) {
        const QRectF plot = chartLayout().plot();
        const bool isInView = selection_ && plot.contains(rectOf(*selection_).center());
        zoom(factor, isInView ? rectOf(*selection_).center() : plot.center());
    }
}

void GanttView::reveal(OperationId operation) {
    const GanttViewport range = visibleRange();
    const double row = RowModel(*scene_, options_).rowOf(operation);
    const Range time{static_cast<double>(scene_->start(operation)),
                     static_cast<double>(scene_->end(operation))};
    setVisibleRange({movedToShow(range.time, time), movedToShow(range.rows, {row, row + 1})});
}

void GanttView::refresh() {
    const QScopedValueRollback guard(isSettingScrollBar_, true);
    const Range rows = visibleRange().rows;
    const double hidden = rows_ ? wholeRange().rows.to - rows.length() : 0;
    QScrollBar& bar = *verticalScrollBar();
    bar.setRange(0, qRound(hidden * scrollStepsPerRow));
    bar.setPageStep(qRound(rows.length() * scrollStepsPerRow));
    bar.setSingleStep(qRound(scrollStepsPerRow));
    bar.setValue(qRound(rows.from * scrollStepsPerRow));
    viewport()->update();
}

} // namespace tabuscope::ui
