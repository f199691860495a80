#include "ui/pages/compare/compare_page.h"

#include "solver/formats/results/measure_list.h"
#include "solver/planning/account_words.h"
#include "ui/charts/gantt/gantt_view.h"
#include "ui/charts/plots/plot_view.h"
#include "ui/document/document.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QLabel>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QSplitter>
#include <QTreeView>
#include <QVBoxLayout>

namespace tabuscope::ui {
namespace {

StepPlot::Line bestValuesOf(const Units& units, const KeptResult& kept, const QString& title) {
    constexpr double earliest = 1e-5;
    const auto inUsersUnits = [&](Cost value) {
        return units.cost(kept.result->objective, value).toDouble();
    };
    StepPlot::Line line{title, {}};
    for (const Improvement& each : kept.result->trace.improvements()) {
        line.points.emplace_back(std::max(each.seconds, earliest), inUsersUnits(each.value));
    }
    line.points.emplace_back(std::max(kept.result->seconds, 2 * earliest),
                             inUsersUnits(kept.result->value()));
    return line;
}

ReportCell reportCellAt(const QModelIndex& index, bool isNumber) {
    const QString text = index.data().toString();
    if (text.isEmpty() || text == u"–") {
        return {};
    }
    return {text.toStdString(),
            isNumber ? std::optional(index.data(ResultList::sortRole).toDouble()) : std::nullopt};
}

} // namespace

ComparePage::ComparePage(Document& document, QAction* tryAll)
    : document_(document), sorted_(new QSortFilterProxyModel(this)), table_(new QTreeView),
      race_(new PlotView) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    race_->setAccessibleName(tr("Best values of the chosen runs"));
    sorted_->setSourceModel(&document.results());
    sorted_->setSortRole(ResultList::sortRole);
    table_->setObjectName("allRuns");
    table_->setAccessibleName(tr("All runs"));
    table_->setModel(sorted_);
    table_->setRootIsDecorated(false);
    table_->setAllColumnsShowFocus(true);
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    table_->setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::DoubleClicked);
    table_->setSortingEnabled(true);
    table_->sortByColumn(-1, Qt::AscendingOrder);
    fitColumnsToShownRows(*table_);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(table_);
    splitter->addWidget(makeCharts());
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({2600, 7400});
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeButtons(tryAll));
    layout->addWidget(splitter, 1);

    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ComparePage::showChosen);
    connect(sorted_, &QAbstractItemModel::layoutChanged, this, &ComparePage::showChosen);
    connect(&document, &Document::changed, this, &ComparePage::showChosen);
    connect(&document, &Document::problemChanged, this, &ComparePage::showChosen);
    // A run that has just come is what the user waits to see.
    connect(&document.results(), &ResultList::rowsInserted, this,
            [this](const QModelIndex&, int row) {
                table_->selectionModel()->select(
                    sorted_->mapFromSource(document_.results().index(row, 0)),
                    QItemSelectionModel::Select | QItemSelectionModel::Rows);
            });
    connect(&document.results(), &ResultList::modelReset, table_, &QTreeView::selectAll);
}

bool ComparePage::showsCurves() const {
    const auto* race = std::get_if<StepPlot>(&race_->plot());
    return race != nullptr && !race->lines.empty();
}

bool ComparePage::showsSchedules() const {
    return gantts_.front()->scene() != nullptr;
}

const Plot& ComparePage::shownPlot() const {
    return race_->plot();
}

std::vector<TitledScene> ComparePage::shownSchedules() const {
    std::vector<TitledScene> charts;
    for (std::size_t index = 0; index < gantts_.size() && gantts_[index]->scene(); ++index) {
        charts.push_back({titles_[index]->text(), gantts_[index]->scene()});
    }
    return charts;
}

ReportTable ComparePage::shownTable() const {
    ReportTable table{tr("Runs").toStdString(), {}};
    table.rows.resize(sorted_->rowCount());
    for (int column = 0; column < sorted_->columnCount(); ++column) {
        if (table_->isColumnHidden(column)) {
            continue;
        }
        // A file has no tooltips, so it gets the measures' full names.
        const int role =
            column < ResultList::FirstMeasureColumn ? Qt::DisplayRole : Qt::ToolTipRole;
        const std::string title =
            sorted_->headerData(column, Qt::Horizontal, role).toString().toStdString();
        const bool holdsNumbers =
            column != ResultList::NameColumn && column != ResultList::ProblemColumn;
        table.columns.push_back({title, title, holdsNumbers});
        for (int row = 0; row < sorted_->rowCount(); ++row) {
            table.rows[row].push_back(reportCellAt(sorted_->index(row, column), holdsNumbers));
        }
    }
    return table;
}

void ComparePage::showEvent(QShowEvent* /*event*/) {
    showChosen();
}

QLayout* ComparePage::makeButtons(QAction* tryAll) {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& name, const QString& text, auto reaction) {
        QPushButton* button = pushButton(name, text, this, reaction);
        row->addWidget(button);
        return button;
    };
    QPushButton* all = tryAll_ =
        add("tryAllButton", tryAll->iconText(), [tryAll] { tryAll->trigger(); });
    all->setToolTip(tryAll->toolTip());
    connect(tryAll, &QAction::enabledChanged, all, &QWidget::setEnabled);
    row->addWidget(
        noteLabel(tr("Choose runs with Ctrl or Shift. For many instances, see Experiments.")), 1);
    forOneResult_ << add("showRun", tr("Show"), [this] { emit showWanted(chosenRows().front()); });
    adopt_ = add("adoptRun", tr("Adopt"), [this] { emit adoptionWanted(chosenRows().front()); });
    adopt_->setToolTip(
        tr("Makes this plan and its data today's. Changes to the data since then are taken back."));
    forOneResult_ << adopt_;
    forOneResult_ << add("renameRun", tr("Rename"), [this] {
        table_->edit(table_->selectionModel()->selectedRows().front());
    });
    command_ = add("commandLine", tr("Command line…"),
                   [this] { emit commandLineWanted(chosenRows().front()); });
    delete_ = add("deleteRuns", tr("Delete"), [this] { document_.deleteResults(chosenRows()); });
    return row;
}

QWidget* ComparePage::makeCharts() {
    auto* schedules = new QWidget;
    auto* layout = new QVBoxLayout(schedules);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (std::size_t index = 0; index < gantts_.size(); ++index) {
        titles_[index] = headingLabel();
        titles_[index]->setWordWrap(false);
        titles_[index]->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        gantts_[index] = new GanttView;
        gantts_[index]->setObjectName(index == 0 ? "upperGantt" : "lowerGantt");
        gantts_[index]->setOptions({.layers = {.legend = false}});
        layout->addWidget(titles_[index]);
        layout->addWidget(gantts_[index], 1);
    }
    for (const auto& pair :
         {std::pair(gantts_[0], gantts_[1]), std::pair(gantts_[1], gantts_[0])}) {
        connect(pair.first, &GanttView::visibleRangeChanged, this,
                [from = pair.first, to = pair.second] {
                    if (from->scene() && to->scene()) {
                        const QSignalBlocker silence(to);
                        to->setVisibleRange({from->visibleRange().time, to->visibleRange().rows});
                    }
                });
        connect(pair.first, &GanttView::selectionChanged, this,
                [from = pair.first, to = pair.second](std::optional<OperationId> chosen) {
                    if (from->scene() && to->scene() &&
                        &from->scene()->instance() == &to->scene()->instance()) {
                        to->setSelection(chosen);
                    }
                });
    }
    auto* splitter = new QSplitter;
    splitter->addWidget(race_);
    splitter->addWidget(schedules);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({3800, 6200});
    return splitter;
}

std::vector<int> ComparePage::chosenRows() const {
    std::vector<int> rows;
    for (int row = 0; row < sorted_->rowCount(); ++row) {
        if (table_->selectionModel()->isRowSelected(row)) {
            rows.push_back(sorted_->mapToSource(sorted_->index(row, 0)).row());
        }
    }
    return rows;
}

/// Two that the user chose keep their order. Runs for the problem on show come before others.
std::vector<int> ComparePage::bestTwoOf(std::vector<int> rows) const {
    if (rows.size() > gantts_.size()) {
        std::ranges::stable_sort(rows, {}, [this](int row) {
            const KeptResult& kept = document_.results().at(row);
            const bool isOnShow = document_.problem()->isOf(kept);
            return std::pair(!isOnShow, isOnShow ? kept.result->value() : 0);
        });
        rows.resize(gantts_.size());
    }
    return rows;
}

void ComparePage::suitTheReader() {
    const bool isPlanning = document_.isPlanning();
    ResultList& results = document_.results();
    for (int column = ResultList::ValueColumn; column < results.columnCount(); ++column) {
        table_->setColumnHidden(column, results.isPlanners(column) != isPlanning);
    }
    adopt_->setVisible(isPlanning);
    for (QWidget* part : QWidgetList{race_, tryAll_}) {
        part->setVisible(!isPlanning);
    }
    results.countMovesFrom(isPlanning && document_.result()
                               ? std::make_shared<const WorkPlan>(planOf(
                                     *document_.problem()->instance, document_.result()->schedule))
                               : nullptr);
}

void ComparePage::showChosen() {
    if (!isVisible()) {
        return;
    }
    suitTheReader();
    std::vector<int> rows = chosenRows();
    const ResultList& results = document_.results();
    for (QPushButton* button : std::as_const(forOneResult_)) {
        button->setEnabled(rows.size() == 1);
    }
    command_->setEnabled(rows.size() == 1 && isFromSearch(*results.at(rows.front()).result));
    delete_->setEnabled(!rows.empty());

    // One axis cannot hold two objectives, so the first run's decides.
    const Objective objective =
        rows.empty() ? Objective::Makespan : results.at(rows.front()).result->objective;
    StepPlot race{tr("Run time (seconds)"), textOf(titleOf(objective))};
    for (const int row : rows) {
        if (const KeptResult& kept = results.at(row);
            kept.result->objective == objective && isFromSearch(*kept.result)) {
            race.lines.push_back(bestValuesOf(results.problemOf(kept)->instance->units(), kept,
                                              results.titleAt(row)));
        }
    }
    race_->setPlot(std::move(race));
    showSchedules(bestTwoOf(std::move(rows)));
    emit shownChanged();
}

void ComparePage::showSchedules(const std::vector<int>& rows) {
    using Scenes = std::array<std::shared_ptr<const GanttScene>, 2>;
    std::vector<std::pair<std::shared_ptr<const Problem>, std::shared_ptr<const Result>>> shown;
    QStringList titles;
    for (const int row : rows) {
        const KeptResult& kept = document_.results().at(row);
        const std::shared_ptr<const Problem>& problem = document_.results().problemOf(kept);
        shown.emplace_back(problem, kept.result);
        titles << tr("%1: %2").arg(
            document_.results().titleAt(row),
            document_.isPlanning() ? textOf(verdictOn(*problem->instance, kept.result->schedule))
                                   : problem->costText(kept.result->value()));
    }
    titles << tr("Choose two runs to see their schedules here.");
    drawing_.start(
        [shown] {
            Scenes scenes;
            std::ranges::transform(shown, scenes.begin(), [](const auto& each) {
                const auto& [problem, result] = each;
                return std::make_shared<const GanttScene>(problem->instance, result->schedule,
                                                          problem->objective);
            });
            return scenes;
        },
        [this, titles](const Scenes& scenes) {
            double end = 0;
            for (std::size_t index = 0; index < scenes.size(); ++index) {
                titles_[index]->setText(titles.value(static_cast<qsizetype>(index)));
                gantts_[index]->setScene(scenes[index]);
                gantts_[index]->fit();
                end = std::max(end, scenes[index]
                                        ? wholeViewport(*scenes[index], {}).time.to *
                                              scenes[index]->instance().units().time(1).toDouble()
                                        : 0);
            }
            for (GanttView* gantt : gantts_) {
                if (gantt->scene()) {
                    const QSignalBlocker silence(gantt);
                    gantt->showUpTo(end / gantt->scene()->instance().units().time(1).toDouble());
                }
            }
            emit shownChanged();
        });
}

} // namespace tabuscope::ui
