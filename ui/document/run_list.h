#pragma once

#include "solver/search/result.h"
#include "ui/document/problem.h"

#include <QAbstractTableModel>

namespace tabuscope::ui {

/// A run keeps the problem that it was made for, so it can be shown after that has changed.
struct FinishedRun {
    std::shared_ptr<const Problem> problem;
    std::shared_ptr<const Result> result;
};

/// The finished runs, oldest first. Of those for the present problem the best is marked; those for
/// another objective or other due dates are set in italics.
class RunList : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { AlgorithmColumn, ValueColumn, TimeColumn, ColumnCount };

    const FinishedRun& at(int row) const { return runs_[row]; }
    void append(FinishedRun run);
    /// Returns the result that was there.
    std::shared_ptr<const Result> replace(int row, std::shared_ptr<const Result> result);
    void clear();
    void setProblem(std::shared_ptr<const Problem> problem);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    bool isComparable(const FinishedRun& run) const;
    bool isBest(const FinishedRun& run) const;
    QString cellText(const FinishedRun& run, int column) const;
    void refresh();

    std::vector<FinishedRun> runs_;
    std::shared_ptr<const Problem> problem_;
};

} // namespace tabuscope::ui
