#pragma once

#include "ui/charts/gantt/gantt_scene.h"

#include <QWidget>

class QSortFilterProxyModel;
class QTableView;

namespace tabuscope::ui {

class CellTable;

/// The orders with their due dates, completions and lateness, the latest first.
class OrdersView : public QWidget {
    Q_OBJECT

public:
    enum Column { Order, Due, Done, Late, FirstCarried };

    OrdersView();

    void setScene(std::shared_ptr<const GanttScene> scene);
    /// Shows only the rows that hold this text.
    void search(const QString& text);
    void select(std::optional<JobId> job);

signals:
    void chosen(tabuscope::JobId job);

private:
    std::shared_ptr<const GanttScene> scene_;
    CellTable* cells_;
    QSortFilterProxyModel* sorted_;
    QTableView* table_;
    bool isFollowing_ = false;
};

} // namespace tabuscope::ui
