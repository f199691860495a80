#include "ui/pages/answers/changes_view.h"

#include "solver/formats/results/measure_list.h"
#include "solver/planning/change_words.h"
#include "solver/text/moments.h"
#include "ui/charts/common/theme.h"
#include "ui/document/document.h"
#include "ui/widgets/cell_table.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QButtonGroup>
#include <QLabel>
#include <QRadioButton>
#include <QVBoxLayout>

namespace tabuscope::ui {
namespace {

constexpr int changedJobRole = Qt::UserRole;

/// The new orders come first, then those that have shifted.
QVariant changeCell(const PlanChanges& changes, const ShownPlan& plan, int row, int column,
                    int role, const Theme& theme) {
    const Instance& instance = *plan.problem->instance;
    const Units& units = changes.units;
    const bool isNew = row < std::ssize(changes.added);
    const JobId job = isNew ? changes.added[row] : changes.shifts[row - changes.added.size()].job;
    const Time after =
        inUnits(units, instance.units(), completionOf(instance, plan.result->schedule, job));
    const Time before = isNew ? after : changes.shifts[row - changes.added.size()].before;
    if (role == changedJobRole) {
        return job;
    }
    if (role == Qt::ForegroundRole && column == 3 &&
        tardinessOf(instance, plan.result->schedule, job) > 0) {
        return theme.late;
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    const QStringList cells{textOf(instance.job(job).name),
                            isNew ? ChangesView::tr("new")
                                  : textOf(delayText(units, after - before)),
                            textOf(shortTimeText(units, after)),
                            textOf(latenessText(instance, job, units, after)),
                            isNew ? QString() : textOf(shortTimeText(units, before)),
                            isNew ? QString() : textOf(latenessText(instance, job, units, before))};
    return cells[column];
}

/// Two lines, as "3 late orders (41 h)" and "12 moved steps".
QString priceText(const Problem& problem, const Proposal& proposal) {
    const Measures& measures = proposal.result->measures;
    QString outcome =
        textOf(titleOf(problem.objective)) + ' ' + problem.costText(proposal.result->value());
    if (needsDueDates(problem.objective)) {
        outcome = countText(measures.lateJobs, ChangesView::tr("late order"),
                            ChangesView::tr("late orders"));
        if (measures.lateJobs > 0) {
            outcome += ChangesView::tr(" (%1)").arg(
                textOf(spanText(problem.instance->units(), measures.totalTardiness)));
        }
    }
    return outcome + '\n' +
           countText(proposal.movedSteps, ChangesView::tr("moved step"),
                     ChangesView::tr("moved steps"));
}

} // namespace

ChangesView::ChangesView(Document& document)
    : document_(document), summary_(plainLabel()),
      accept_(pushButton("acceptPlan", tr("Accept the new plan"), this,
                         [this] { document_.answerProposal(true); })),
      reject_(pushButton("keepPlan", tr("Keep the old plan"), this,
                         [this] { document_.answerProposal(false); })),
      choices_(new QButtonGroup(this)), cells_(new CellTable(this)) {
    summary_->setObjectName("changeSummary");
    summary_->setMinimumWidth(1);
    QTableView* table = rowListView(cells_, "changes", tr("Orders that are done at another time"));
    auto* top = new QHBoxLayout;
    top->setContentsMargins(0, 0, 8, 0);
    top->addWidget(summary_, 1);
    top->addWidget(accept_);
    top->addWidget(reject_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 4, 0, 0);
    layout->addWidget(makeChoices());
    layout->addLayout(top);
    layout->addWidget(table, 1);
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.empty()) {
                    emit chosen(selected.front().topLeft().data(changedJobRole).toInt());
                }
            });
}

QWidget* ChangesView::makeChoices() {
    constexpr int mostProposals = 3;
    auto* choices = new QWidget;
    choices->setMinimumWidth(1);
    auto* layout = new QHBoxLayout(choices);
    layout->setContentsMargins({});
    for (int index = 0; index < mostProposals; ++index) {
        auto* button = new QRadioButton;
        button->setObjectName(QString("proposal%1").arg(index + 1));
        choices_->addButton(button, index);
        layout->addWidget(button);
    }
    connect(choices_, &QButtonGroup::idClicked, &document_, &Document::chooseProposal);
    return choices;
}

void ChangesView::showProposals() {
    const std::span<const Proposal> proposals = document_.proposals();
    const Problem& problem = *document_.problem();
    for (int index = 0; QAbstractButton * button : choices_->buttons()) {
        button->setVisible(index < std::ssize(proposals));
        if (index < std::ssize(proposals)) {
            const QString boldest =
                needsDueDates(problem.objective) ? tr("Least lateness") : tr("Best found");
            const QString title = index + 1 == std::ssize(proposals) ? boldest
                                  : index == 0                       ? tr("Few changes")
                                                                     : tr("In between");
            button->setText(title + '\n' + priceText(problem, proposals[index]));
            button->setChecked(proposals[index].result == document_.result());
        }
        ++index;
    }
    accept_->setVisible(document_.isProposing());
    reject_->setVisible(document_.isProposing());
}

void ChangesView::refresh() {
    constexpr int mostNotes = 2;
    const std::shared_ptr<const ShownChanges> shown = document_.changes();
    const PlanChanges& changes = shown->changes;
    const ShownPlan plan{document_.problem(), document_.result()};
    QStringList notes;
    for (const std::string& note : shown->notes) {
        notes << textOf(note);
    }
    QStringList sentences{
        textOf(summaryOf(changes, *plan.problem->instance, plan.result->schedule))};
    if (!changes.moved.empty()) {
        sentences << (document_.isProposing()
                          ? tr("Thin bars show where they were; a small shift is no moved step.")
                          : tr("Thin bars show where they were."));
    }
    sentences << notes.mid(0, mostNotes);
    if (notes.size() > mostNotes) {
        sentences << tr("Point here for all %1 notes.").arg(notes.size());
    }
    summary_->setText(sentences.join(' '));
    summary_->setToolTip(wrappingToolTip(notes.join('\n')));
    showProposals();
    cells_->assign(
        {tr("Order"), tr("Change"), tr("Done"), tr("Late"), tr("Was done"), tr("Was late")},
        static_cast<int>(changes.added.size() + changes.shifts.size()),
        [this, shown, plan](int row, int column, int role) {
            return changeCell(shown->changes, plan, row, column, role, Theme::matching(palette()));
        });
}

} // namespace tabuscope::ui
