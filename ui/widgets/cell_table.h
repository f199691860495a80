#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>

namespace tabuscope::ui {

/// A read-only table whose cells are made when they are looked at.
class CellTable : public QAbstractTableModel {
public:
    using Cell = std::function<QVariant(int row, int column, int role)>;

    using QAbstractTableModel::QAbstractTableModel;

    /// `cell` must own what it reads.
    void assign(QStringList headers, int rows, Cell cell);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QStringList headers_;
    int rows_ = 0;
    Cell cell_;
};

/// A plain list with columns, in which one row is selected.
QTableView* rowListView(QAbstractItemModel* model, const QString& name, const QString& title);

} // namespace tabuscope::ui
