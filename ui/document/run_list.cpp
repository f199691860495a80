#include "ui/document/run_list.h"

#include "solver/registry.h"
#include "solver/report/measure_list.h"
#include "solver/teaching/hand_moves.h"
#include "ui/document/wording.h"

#include <QFont>

namespace tabuscope::ui {
namespace {

QString titleOfRun(const FinishedRun& run) {
    const std::string& id = run.result->algorithm;
    return id == byHand ? RunList::tr("By hand") : textOf(algorithmWithId(id).title);
}

QString describeRun(const FinishedRun& run) {
    QStringList lines{titleOfRun(run), textOf(titleOf(run.problem->objective))};
    if (run.problem->dueFactor) {
        lines << RunList::tr("Due-date factor %1").arg(textOf(*run.problem->dueFactor));
    }
    for (const auto& [name, value] : run.result->parameters.all()) {
        lines << textOf(name + " = " + toString(value));
    }
    return lines.join('\n');
}

Qt::Alignment columnAlignment(int column) {
    return (column == RunList::AlgorithmColumn ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
}

} // namespace

void RunList::append(FinishedRun run) {
    beginInsertRows({}, rowCount(), rowCount());
    runs_.push_back(std::move(run));
    endInsertRows();
    refresh();
}

std::shared_ptr<const Result> RunList::replace(int row, std::shared_ptr<const Result> result) {
    runs_[row].result.swap(result);
    refresh();
    return result;
}

void RunList::clear() {
    beginResetModel();
    runs_.clear();
    endResetModel();
}

void RunList::setProblem(std::shared_ptr<const Problem> problem) {
    problem_ = std::move(problem);
    refresh();
}

int RunList::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(runs_.size());
}

int RunList::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant RunList::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const FinishedRun& run = at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return cellText(run, index.column());
    case Qt::ToolTipRole:
        return wrappingToolTip(describeRun(run));
    case Qt::TextAlignmentRole:
        return columnAlignment(index.column()).toInt();
    case Qt::FontRole: {
        QFont font;
        font.setBold(isBest(run));
        font.setItalic(!isComparable(run));
        return font;
    }
    default:
        return {};
    }
}

QVariant RunList::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return QStringList{tr("Algorithm"), tr("Value"), tr("Time")}.value(section);
    }
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole) {
        return columnAlignment(section).toInt();
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

bool RunList::isComparable(const FinishedRun& run) const {
    return problem_ && run.problem->isSameAs(*problem_);
}

bool RunList::isBest(const FinishedRun& run) const {
    return isComparable(run) && std::ranges::none_of(runs_, [&](const FinishedRun& other) {
               return isComparable(other) && other.result->value() < run.result->value();
           });
}

QString RunList::cellText(const FinishedRun& run, int column) const {
    switch (column) {
    case AlgorithmColumn:
        return titleOfRun(run);
    case ValueColumn:
        return run.problem->costText(run.result->value());
    default:
        return run.result->algorithm == byHand ? QString() : secondsText(run.result->seconds);
    }
}

void RunList::refresh() {
    if (!runs_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

} // namespace tabuscope::ui
