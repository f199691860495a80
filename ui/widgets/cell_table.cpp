#include "ui/widgets/cell_table.h"

#include <QHeaderView>

namespace tabuscope::ui {

void CellTable::assign(QStringList headers, int rows, Cell cell) {
    beginResetModel();
    headers_ = std::move(headers);
    rows_ = rows;
    cell_ = std::move(cell);
    endResetModel();
}

int CellTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rows_;
}

int CellTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headers_.size());
}

QVariant CellTable::data(const QModelIndex& index, int role) const {
    return index.isValid() ? cell_(index.row(), index.column(), role) : QVariant();
}

QVariant CellTable::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headers_.value(section)
                                                                    : QVariant();
}

QTableView* rowListView(QAbstractItemModel* model, const QString& name, const QString& title) {
    auto* view = new QTableView;
    view->setObjectName(name);
    view->setAccessibleName(title);
    view->setModel(model);
    view->setFrameShape(QFrame::NoFrame);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->verticalHeader()->hide();
    view->verticalHeader()->setMinimumSectionSize(1);
    view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 5);
    QHeaderView* header = view->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    header->setResizeContentsPrecision(100);
    header->setMaximumSectionSize(30 * view->fontMetrics().averageCharWidth());
    header->setMinimumSectionSize(12 * view->fontMetrics().averageCharWidth());
    QObject::connect(model, &QAbstractItemModel::modelReset, view,
                     &QTableView::resizeColumnsToContents);
    return view;
}

} // namespace tabuscope::ui
