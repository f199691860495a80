#pragma once

#include "ui/charts/gantt/gantt_navigator.h"
#include "ui/charts/gantt/gantt_overlay.h"

#include <QAbstractScrollArea>
#include <QVariantAnimation>

namespace tabuscope::ui {

/// The Gantt chart on the screen, in the theme that matches its palette.
///
/// The wheel zooms time at the cursor, with Ctrl the rows, and with Shift it scrolls the rows; a
/// drag pans. A click or the arrow keys select, Escape clears; +, - and 0 zoom and fit.
class GanttView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit GanttView(QWidget* parent = nullptr);

    /// Null empties the chart. Zoom and selection stay as long as the instance is the same object.
    void setScene(std::shared_ptr<const GanttScene> scene);
    /// The same, but the bars glide to their new places, and the time axis does not shrink.
    void glideTo(std::shared_ptr<const GanttScene> scene, int milliseconds,
                 std::vector<JobId> lifted = {});
    /// For a scene of edited data: the view stays on the same times, and the selection on the job
    /// of that name.
    void setEditedScene(std::shared_ptr<const GanttScene> scene);
    bool isGliding() const { return glidingFrom_ != nullptr; }
    const std::shared_ptr<const GanttScene>& scene() const { return scene_; }

    /// It must fit the scene, and goes when the schedule changes.
    void setOverlay(GanttOverlay overlay);
    const GanttOverlay& overlay() const { return overlay_; }

    /// They must fit the scene, and go when its instance changes.
    void setGhosts(std::vector<Ghost> ghosts);
    const std::vector<Ghost>& ghosts() const { return ghosts_; }
    /// With a time in the chart's units, it shows the handles for now and for that frozen time.
    void setFrozenUntil(std::optional<double> time);
    std::optional<double> frozenUntil() const { return frozenUntil_; }

    void setOptions(const GanttOptions& options);
    const GanttOptions& options() const { return options_; }

    /// The operation's whole job is lit.
    void setSelection(std::optional<OperationId> operation);
    std::optional<OperationId> selection() const { return selection_; }

    /// Lets the time axis reach at least so far, until it is fitted.
    void showUpTo(double time);
    GanttViewport visibleRange() const;
    void setVisibleRange(const GanttViewport& range);

    /// Where the operation is drawn, in the coordinates of `viewport()`. Needs a scene.
    QRectF rectOf(OperationId operation) const;
    /// These need a scene too.
    GanttLayout chartLayout() const;
    void reveal(OperationId operation);
    void zoom(double factor, QPointF pivot);
    void zoomRows(double factor, double pivot);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

public slots:
    void fit();
    void zoomIn();
    void zoomOut();

signals:
    void selectionChanged(std::optional<tabuscope::OperationId> operation);
    void visibleRangeChanged();

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    GanttViewport wholeRange() const;
    void changeScene(std::shared_ptr<const GanttScene> scene);
    void zoomAtSelection(double factor);
    void refresh();

    std::shared_ptr<const GanttScene> scene_;
    GanttOptions options_;
    GanttOverlay overlay_;
    std::vector<Ghost> ghosts_;
    std::optional<double> frozenUntil_;
    std::vector<JobId> lifted_;
    std::shared_ptr<const GanttScene> glidingFrom_;
    QVariantAnimation glide_;
    /// How far the time axis reaches at least.
    double heldEnd_ = 0;
    std::optional<OperationId> selection_;
    /// Nothing while the whole axis is shown, however long it becomes.
    std::optional<Range> time_;
    std::optional<Range> rows_;
    GanttNavigator navigator_{*this};
    bool isSettingScrollBar_ = false;
};

} // namespace tabuscope::ui
