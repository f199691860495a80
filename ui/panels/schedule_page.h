#pragma once

#include <QWidget>

class QMenu;
class QSplitter;
class QStackedWidget;

namespace tabuscope::ui {

class CurvesView;
class Document;
class GanttView;

/// The headline, the Gantt chart and the curves of the schedule on show.
class SchedulePage : public QWidget {
    Q_OBJECT

public:
    /// Until there are curves, a button for `solve` stands in their place.
    SchedulePage(Document& document, QAction* solve);

    GanttView* gantt() const { return gantt_; }
    CurvesView* curves() const { return curves_; }
    QSplitter* splitter() const { return splitter_; }
    /// The charts' options and zoom, for the View menu.
    void addViewActions(QMenu* menu);

private:
    QWidget* makeHeader();
    void showCurves();

    Document& document_;
    GanttView* gantt_;
    CurvesView* curves_;
    QStackedWidget* lowerPart_;
    QSplitter* splitter_;
    QMenu* ganttMenu_;
    QMenu* curvesMenu_;
    QAction* fit_;
};

} // namespace tabuscope::ui
