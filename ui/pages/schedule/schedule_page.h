#pragma once

#include <QWidget>

class QMenu;
class QSplitter;
class QStackedWidget;

namespace tabuscope::ui {

class AnswerTabs;
struct Commands;
class CurvesArea;
class CurvesView;
class Document;
class GanttView;
class GraphView;

/// The headline of the schedule on show, and either its Gantt chart and curves or its graph.
class SchedulePage : public QWidget {
    Q_OBJECT

public:
    /// `belowHeadline` is put there.
    SchedulePage(Document& document, const Commands& commands, QWidget* belowHeadline);

    GanttView* gantt() const { return gantt_; }
    CurvesView* curves() const { return curves_; }
    QSplitter* splitter() const { return splitter_; }
    /// The charts' options and zoom, for the View menu.
    void addViewActions(QMenu* menu);

private:
    QWidget* makeHeader();
    void connectViews();
    void showScene();
    void showFrozenTime();
    void suitTheReader();

    Document& document_;
    GanttView* gantt_;
    CurvesArea* lowerPart_;
    CurvesView* curves_;
    AnswerTabs* answers_;
    GraphView* graph_;
    QStackedWidget* views_;
    QSplitter* splitter_;
    QMenu* ganttMenu_;
    QMenu* curvesMenu_;
    QAction* fit_;
    /// The chart still has the plan from before an edit, until that is repaired.
    bool awaitsRepair_ = false;
    int opening_ = 0;
    bool suitsPlanner_ = false;
};

} // namespace tabuscope::ui
