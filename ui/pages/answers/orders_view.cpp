#include "ui/pages/answers/orders_view.h"

#include "solver/planning/change_words.h"
#include "solver/text/moments.h"
#include "ui/charts/common/chart_text.h"
#include "ui/charts/common/theme.h"
#include "ui/widgets/cell_table.h"

#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QVBoxLayout>

namespace tabuscope::ui {
namespace {

constexpr int orderSortRole = Qt::UserRole;

QString orderText(const GanttScene& scene, JobId id, int column) {
    const Instance& instance = scene.instance();
    const Job& job = instance.job(id);
    switch (column) {
    case OrdersView::Order:
        return textOf(job.name);
    case OrdersView::Due:
        return job.due ? textOf(shortDueText(instance.units(), job)) : QString();
    case OrdersView::Done:
        return textOf(shortTimeText(instance.units(), scene.completion(id)));
    case OrdersView::Late:
        return textOf(latenessText(instance, id, instance.units(), scene.completion(id)));
    default:
        return textOf(
            instance.carriedText(instance.firstOperation(id), column - OrdersView::FirstCarried));
    }
}

QVariant orderSortKey(const GanttScene& scene, JobId id, int column) {
    const Time due = scene.instance().job(id).due.value_or(Calendar::never);
    switch (column) {
    case OrdersView::Due:
        return qlonglong{due};
    case OrdersView::Done:
        return qlonglong{scene.completion(id)};
    case OrdersView::Late:
        return qlonglong{scene.completion(id) - due};
    default:
        // Digits are padded, so that 9 comes before 10.
        const QString text = orderText(scene, id, column);
        const auto isDigit = [](QChar letter) { return letter.isDigit(); };
        const auto digits =
            std::ranges::find_if_not(text.rbegin(), text.rend(), isDigit) - text.rbegin();
        return text.chopped(digits).toCaseFolded() +
               text.right(digits).rightJustified(digits > 0 ? 20 : 0, '0');
    }
}

} // namespace

OrdersView::OrdersView() : cells_(new CellTable(this)), sorted_(new QSortFilterProxyModel(this)) {
    sorted_->setSourceModel(cells_);
    sorted_->setSortRole(orderSortRole);
    sorted_->setFilterKeyColumn(-1);
    sorted_->setFilterCaseSensitivity(Qt::CaseInsensitive);
    table_ = rowListView(sorted_, "orders", tr("Orders"));
    table_->setSortingEnabled(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 0, 0, 0);
    layout->addWidget(table_);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.empty() && !isFollowing_) {
                    emit chosen(sorted_->mapToSource(selected.front().topLeft()).row());
                }
            });
}

void OrdersView::setScene(std::shared_ptr<const GanttScene> scene) {
    if (scene_ && &scene->instance() == &scene_->instance() &&
        scene->schedule() == scene_->schedule()) {
        return;
    }
    const bool isFirst = !std::exchange(scene_, std::move(scene));
    QStringList headers{tr("Order"), tr("Due"), tr("Done"), tr("Late")};
    for (const std::string& header : scene_->instance().data().carriedColumns) {
        headers << textOf(header);
    }
    cells_->assign(headers, scene_->instance().jobCount(),
                   [this, shown = scene_](int row, int column, int role) {
                       if (role == Qt::ForegroundRole && column == Late &&
                           shown->tardiness(row) > 0) {
                           return QVariant(Theme::matching(palette()).late);
                       }
                       return role == Qt::DisplayRole ? orderText(*shown, row, column)
                              : role == orderSortRole ? orderSortKey(*shown, row, column)
                                                      : QVariant();
                   });
    if (isFirst) {
        table_->sortByColumn(Late, Qt::DescendingOrder);
    }
}

void OrdersView::search(const QString& text) {
    const QScopedValueRollback guard(isFollowing_, true);
    sorted_->setFilterFixedString(text);
}

void OrdersView::select(std::optional<JobId> job) {
    const QScopedValueRollback guard(isFollowing_, true);
    const QModelIndex index = sorted_->mapFromSource(cells_->index(job.value_or(-1), 0));
    index.isValid() ? table_->setCurrentIndex(index) : table_->clearSelection();
}

} // namespace tabuscope::ui
