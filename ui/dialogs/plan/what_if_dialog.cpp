#include "ui/dialogs/plan/what_if_dialog.h"

#include "solver/planning/adjustments.h"
#include "solver/planning/proposals.h"
#include "solver/planning/replan.h"
#include "solver/text/moments.h"
#include "ui/charts/common/chart_text.h"
#include "ui/widgets/cell_table.h"
#include "ui/widgets/time_field.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>
#include <QVBoxLayout>

#include <algorithm>

namespace tabuscope::ui {

namespace {

QString scenarioCell(const WhatIfDialog::Scenario& scenario, bool isUnchanged, int column) {
    const Finding& finding = scenario.finding;
    const PlanKpis kpis = kpisOf(*finding.instance, finding.result->schedule);
    const auto tenths = [](double number) { return QLocale().toString(number, 'f', 1); };
    const bool isSpent = finding.hoursSpent > 0;
    return QStringList{
        textOf(finding.title),
        finding.isBeyondNoise ? WhatIfDialog::tr("%1 orders, %2 days")
                                    .arg(tenths(finding.ordersSaved), tenths(finding.daysSaved))
        : isUnchanged ? QString()
                      : WhatIfDialog::tr("no clear gain"),
        isSpent ? tenths(finding.hoursSpent) : QString(),
        finding.ordersPerHour() > 0 ? QLocale().toString(finding.ordersPerHour(), 'f', 2)
                                    : QString(),
        QString::number(kpis.lateOrders),
        tenths(kpis.daysLate),
        tenths(kpis.overtimeHours),
        QString::number(scenario.movedSteps)}
        .at(column);
}

} // namespace

WhatIfDialog::WhatIfDialog(ShownPlan shown, QWidget* parent)
    : QDialog(parent), shown_(std::move(shown)), state_(noteLabel()), cells_(new CellTable(this)),
      table_(rowListView(cells_, "remedies", tr("What each change would do"))) {
    setWindowTitle(tr("What would help most?"));
    state_->setObjectName("whatIfState");
    QDialogButtonBox* buttons = dialogButtons(this, tr("Adopt"));
    adopt_ = buttons->button(QDialogButtonBox::Ok);
    buttons->button(QDialogButtonBox::Cancel)->setText(tr("Close"));
    keep_ = pushButton("keepScenario", tr("Keep as a scenario"), this, [this] {
        emit keepingWanted(chosen());
        state_->setText(tr("It is kept under Compare, beside your other plans."));
    });
    buttons->addButton(keep_, QDialogButtonBox::ActionRole);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        plainLabel(tr("Each change gets three short replans, and so does the shop as it is. A gain "
                      "counts only if the worst of the three beats the best without the change.")));
    layout->addWidget(table_, 1);
    layout->addLayout(makeOwnTrial());
    layout->addWidget(state_);
    layout->addWidget(buttons);
    resize(QSize(72, 34) * fontMetrics().height());
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &WhatIfDialog::showState);
    connect(&trying_, &BackgroundTask::failed, state_, &QLabel::setText);
    for (Remedy& remedy : remediesFor(*shown_.problem->instance, shown_.result->schedule)) {
        waiting_.emplace_back(std::move(remedy), false);
    }
    tryNext();
}

QLayout* WhatIfDialog::makeOwnTrial() {
    const Instance& instance = *shown_.problem->instance;
    QComboBox* who = narrowComboBox();
    who->setObjectName("who");
    who->setAccessibleName(tr("Who"));
    for (const std::string& name : candidatesForOvertime(instance)) {
        who->addItem(textOf(name));
    }
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tr("Your own: overtime for")));
    row->addWidget(who, 1);
    const Interval usual = usualOvertime(instance);
    const auto addTime = [&](const QString& label, const QString& name, Time time) {
        auto* field = new TimeField;
        field->setObjectName(name);
        field->setAccessibleName(label);
        field->setTime(instance.units(), time);
        row->addWidget(new QLabel(label));
        row->addWidget(field);
        return field;
    };
    const TimeField* from = addTime(tr("from"), "firstTime", usual.begin);
    const TimeField* to = addTime(tr("until"), "secondTime", usual.end);
    QPushButton* button = pushButton("tryOwn", tr("Try it"), this, [=, this] {
        const std::string name = who->currentText().toStdString();
        Units units = shown_.problem->instance->units();
        units.timePlaces = from->value().places;
        waiting_.emplace_front(
            Remedy{tr("%1 works overtime from %2")
                       .arg(who->currentText(), textOf(shortTimeText(units, from->value().scaled)))
                       .toStdString(),
                   adjustment(withOvertime, name, from->value(), to->value())},
            true);
        trying_.isBusy() ? showState() : tryNext();
    });
    button->setAutoDefault(false);
    button->setEnabled(who->count() > 0);
    row->addWidget(button);
    return row;
}

void WhatIfDialog::tryNext() {
    if (!unchanged_ || !waiting_.empty()) {
        std::optional<Remedy> remedy;
        bool isOwn = false;
        if (unchanged_) {
            std::tie(remedy, isOwn) = std::move(waiting_.front());
            waiting_.pop_front();
        }
        trying_.start(
            [shown = shown_, remedy](const std::stop_token& stop) -> std::optional<Scenario> {
                const Problem& problem = *shown.problem;
                const WorkPlan plan = planOf(*problem.instance, shown.result->schedule);
                std::optional<Finding> finding = tryRemedy(
                    *problem.instance, plan, remedy ? &*remedy : nullptr,
                    {problem.objective, frozenFor(*problem.instance, shown.frozenFor)}, stop);
                if (!finding) {
                    return std::nullopt;
                }
                return Scenario{*finding,
                                std::make_shared<const Problem>(finding->instance, std::nullopt,
                                                                problem.objective),
                                movedSteps(*finding->instance, plan, finding->result->schedule)};
            },
            [this, isOwn](std::optional<Scenario> scenario) { add(std::move(scenario), isOwn); });
    }
    showState();
}

void WhatIfDialog::add(std::optional<Scenario> scenario, bool isOwn) {
    if (!scenario) {
        if (unchanged_) {
            tryNext();
        }
        if (isOwn) {
            state_->setText(tr("That overtime does not fit: it must end after it begins, and leave "
                               "the pins in place."));
        }
        return;
    }
    const QModelIndexList selected = table_->selectionModel()->selectedRows();
    const auto wanted = isOwn              ? scenario->finding.result
                        : selected.empty() ? nullptr
                                           : chosen().finding.result;
    unchanged_ = unchanged_.value_or(scenario->finding);
    compareWith(*unchanged_, scenario->finding);
    scenarios_.push_back(std::move(*scenario));
    std::ranges::stable_sort(scenarios_.begin() + 1, scenarios_.end(), helpsMore,
                             &Scenario::finding);
    cells_->assign(
        {tr("Change"), tr("Saves"), tr("Hours spent"), tr("Orders an hour"), tr("Late orders"),
         tr("Days late"), tr("Overtime"), tr("Moved steps")},
        static_cast<int>(scenarios_.size()), [all = scenarios_](int row, int column, int role) {
            return role == Qt::DisplayRole ? scenarioCell(all[row], row == 0, column) : QVariant();
        });
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (int row = 0; row < std::ssize(scenarios_); ++row) {
        if (scenarios_[row].finding.result == wanted) {
            table_->selectRow(row);
        }
    }
    tryNext();
}

void WhatIfDialog::showState() {
    const bool hasChoice = table_->selectionModel()->hasSelection();
    keep_->setEnabled(hasChoice);
    adopt_->setEnabled(hasChoice);
    state_->setText(trying_.isBusy() ? tr("Trying… %1 to go.").arg(waiting_.size() + 1)
                                     : tr("All are tried."));
}

const WhatIfDialog::Scenario& WhatIfDialog::chosen() const {
    return scenarios_[table_->selectionModel()->selectedRows().front().row()];
}

} // namespace tabuscope::ui
