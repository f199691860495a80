#include "ui/document/result_list.h"

#include "solver/experiment/names.h"
#include "solver/formats/project/project.h"
#include "solver/formats/results/measure_list.h"
#include "solver/planning/replan.h"
#include "solver/planning/what_if.h"
#include "solver/search/result_by_hand.h"
#include "ui/charts/common/chart_text.h"
#include "ui/wording/wording.h"

#include <QFont>

#include <array>
#include <cmath>

namespace tabuscope::ui {
namespace {

/// In the order of `listMeasures`, and short enough to stand side by side.
QStringList measureTitles() {
    return {ResultList::tr("Makespan"), ResultList::tr("Σ w·T"),     ResultList::tr("Σ T"),
            ResultList::tr("Max T"),    ResultList::tr("Late jobs"), ResultList::tr("Σ C"),
            ResultList::tr("Σ w·C"),    ResultList::tr("Used")};
}

ListedMeasure measureIn(const Problem& problem, const Result& result, int column) {
    return listMeasures(*problem.instance, result.measures)
        .at(column - ResultList::FirstMeasureColumn);
}

Qt::Alignment columnAlignment(int column) {
    return (column == ResultList::NameColumn      ? Qt::AlignLeft
            : column == ResultList::ProblemColumn ? Qt::AlignHCenter
                                                  : Qt::AlignRight) |
           Qt::AlignVCenter;
}

} // namespace

QString ResultList::titleAt(int row) const {
    // Where there are dates, the algorithm says nothing to whoever reads the list.
    const bool isPlan = at(row).name.empty() && at(row).instance->units().start &&
                        at(row).result->algorithm == "auto";
    return isPlan ? tr("Plan %1").arg(row + 1) : QString::fromStdString(titles_[row]);
}

const std::shared_ptr<const Problem>& ResultList::problemOf(const KeptResult& kept) const {
    return *std::ranges::find_if(problems_, [&](const auto& each) { return each->isOf(kept); });
}

void ResultList::append(const std::shared_ptr<const Problem>& problem,
                        std::shared_ptr<const Result> result) {
    KeptResult kept = problem->keep(std::move(result));
    std::erase_if(problems_, [&](const auto& each) { return each->isOf(kept); });
    problems_.push_back(problem);
    insert(rowCount(), std::move(kept));
}

void ResultList::insert(int row, KeptResult kept) {
    beginInsertRows({}, row, row);
    results_.insert(results_.begin() + row, std::move(kept));
    titles_ = titlesOf(results_);
    endInsertRows();
    refresh();
}

KeptResult ResultList::replace(int row, KeptResult kept) {
    std::swap(results_[row], kept);
    titles_ = titlesOf(results_);
    refresh();
    return kept;
}

KeptResult ResultList::take(int row) {
    beginRemoveRows({}, row, row);
    KeptResult kept = std::move(results_[row]);
    results_.erase(results_.begin() + row);
    titles_ = titlesOf(results_);
    endRemoveRows();
    refresh();
    return kept;
}

void ResultList::assign(std::vector<KeptResult> results, Problems problems) {
    beginResetModel();
    results_ = std::move(results);
    problems_ = std::move(problems);
    titles_ = titlesOf(results_);
    endResetModel();
}

void ResultList::setProblem(std::shared_ptr<const Problem> problem,
                            std::shared_ptr<const Instance> data) {
    problem_ = std::move(problem);
    data_ = std::move(data);
    refresh();
}

int ResultList::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(results_.size());
}

int ResultList::columnCount(const QModelIndex& parent) const {
    static const auto measures = static_cast<int>(measureTitles().size());
    return parent.isValid() ? 0 : FirstMeasureColumn + measures + plannersColumns;
}

QVariant ResultList::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const KeptResult& kept = at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return cellText(index.row(), index.column());
    case Qt::EditRole:
        return titleAt(index.row());
    case sortRole:
        return sortKey(index.row(), index.column());
    case Qt::ToolTipRole: {
        QStringList lines{titleAt(index.row()), problemText(kept)};
        for (const auto& [name, value] : kept.result->parameters.all()) {
            lines << textOf(name + " = " + toString(value));
        }
        return wrappingToolTip(lines.join('\n'));
    }
    case Qt::TextAlignmentRole:
        return columnAlignment(index.column()).toInt();
    case Qt::FontRole: {
        QFont font;
        font.setBold(isBest(kept));
        font.setItalic(!isComparable(kept));
        return font;
    }
    default:
        return {};
    }
}

QVariant ResultList::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        const QStringList first{tr("Run"),      tr("Value"),      tr("Time"),
                                tr("Made for"), tr("Iterations"), tr("Seed")};
        return (first + measureTitles() +
                QStringList{tr("Late orders"), tr("Days late"), tr("Overtime hours"),
                            tr("Moved steps")})
            .value(section);
    }
    if (role == Qt::ToolTipRole && isPlanners(section)) {
        return headerData(section, orientation, Qt::DisplayRole);
    }
    if (role == Qt::ToolTipRole && section >= FirstMeasureColumn && !results_.empty()) {
        return textOf(measureIn(*problemOf(at(0)), *at(0).result, section).title);
    }
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole) {
        return columnAlignment(section).toInt();
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags ResultList::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.column() == NameColumn);
}

bool ResultList::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    if (value.toString() != titleAt(index.row())) {
        emit renameWanted(index.row(), singleLine(value.toString()).trimmed());
    }
    return true;
}

bool ResultList::isComparable(const KeptResult& kept) const {
    return problem_ && problemOf(kept)->isSameAs(*problem_) && kept.instance == data_;
}

bool ResultList::isBest(const KeptResult& kept) const {
    return isComparable(kept) && std::ranges::none_of(results_, [&](const KeptResult& other) {
               return isComparable(other) && other.result->value() < kept.result->value();
           });
}

QString ResultList::problemText(const KeptResult& kept) const {
    QStringList parts{kept.result->objective == Objective::WeightedTardiness
                          ? tr("Tardiness")
                          : shortTitleOf(kept.result->objective)};
    if (kept.result->then) {
        parts << tr("then %1").arg(shortTitleOf(*kept.result->then).toLower());
    }
    if (kept.dueFactor) {
        parts << tr("factor %1").arg(textOf(*kept.dueFactor));
    }
    if (kept.instance != data_) {
        parts << tr("earlier data");
    }
    return parts.join(", ");
}

void ResultList::countMovesFrom(std::shared_ptr<const WorkPlan> plan) {
    reference_ = std::move(plan);
    movedSteps_.clear();
    refresh();
}

double ResultList::plannersFigure(int row, int column) const {
    const Instance& instance = *problemOf(at(row))->instance;
    const std::shared_ptr<const Result>& result = at(row).result;
    if (column + 1 < columnCount()) {
        const auto [orders, days, hours] = kpisOf(instance, result->schedule);
        return std::array{static_cast<double>(orders), days, hours}.at(column - columnCount() +
                                                                       plannersColumns);
    }
    if (reference_ && !movedSteps_.contains(result)) {
        movedSteps_[result] = movedSteps(instance, *reference_, result->schedule);
    }
    return reference_ ? movedSteps_.at(result) : 0;
}

QString ResultList::cellText(int row, int column) const {
    if (isPlanners(column)) {
        return QString::number(std::round(10 * plannersFigure(row, column)) / 10, 'g', 12);
    }
    const KeptResult& kept = at(row);
    switch (column) {
    case NameColumn:
        return kept.instance == data_ || (!kept.name.empty() && kept.instance->units().start)
                   ? titleAt(row)
                   : tr("%1 (out of date)").arg(titleAt(row));
    case ValueColumn:
        return problemOf(kept)->costText(kept.result->value());
    case TimeColumn:
        return kept.result->algorithm == byHand || kept.result->algorithm == byRepair
                   ? QString()
                   : secondsText(kept.result->seconds);
    case ProblemColumn:
        return problemText(kept);
    case IterationsColumn:
        return QString("%L1").arg(kept.result->iterations);
    case SeedColumn:
        return isFromSearch(*kept.result) ? QString::number(kept.result->seed) : QString();
    default: {
        const ListedMeasure measure = measureIn(*problemOf(kept), *kept.result, column);
        return !measure.relevant             ? "–"
               : measure.id == "utilisation" ? textOf(measure.text)
                                             : textOf(measure.number);
    }
    }
}

QVariant ResultList::sortKey(int row, int column) const {
    if (isPlanners(column)) {
        return plannersFigure(row, column);
    }
    const KeptResult& kept = at(row);
    switch (column) {
    case ValueColumn:
        return problemOf(kept)
            ->instance->units()
            .cost(kept.result->objective, kept.result->value())
            .toDouble();
    case TimeColumn:
        return kept.result->seconds;
    case IterationsColumn:
        return qlonglong{kept.result->iterations};
    case SeedColumn:
        return qulonglong{kept.result->seed};
    default:
        return column < FirstMeasureColumn
                   ? QVariant(cellText(row, column))
                   : measureIn(*problemOf(kept), *kept.result, column).number.toDouble();
    }
}

void ResultList::refresh() {
    if (!results_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

} // namespace tabuscope::ui
