#pragma once

#include "ui/charts/gantt/gantt_scene.h"

#include <QWidget>

class QLabel;

namespace tabuscope::ui {

class CellTable;

/// A bar of load against capacity for each work centre and day.
class LoadView : public QWidget {
    Q_OBJECT

public:
    LoadView();

    void setScene(const GanttScene& scene);

private:
    QLabel* summary_;
    CellTable* cells_;
};

} // namespace tabuscope::ui
