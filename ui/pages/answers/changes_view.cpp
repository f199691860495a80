#include "ui/pages/answers/changes_view.h"

#include "solver/text/moments.h"
#include "ui/charts/common/theme.h"
#include "ui/document/document.h"
#include "ui/widgets/cell_table.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QLabel>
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

} // namespace

ChangesView::ChangesView(Document& document)
    : document_(document), summary_(plainLabel()),
      accept_(pushButton("acceptPlan", tr("Accept the new plan"), this,
                         [this] { document_.answerProposal(true); })),
      reject_(pushButton("keepPlan", tr("Keep the old plan"), this,
                         [this] { document_.answerProposal(false); })),
      cells_(new CellTable(this)) {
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
    layout->addLayout(top);
    layout->addWidget(table, 1);
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.empty()) {
                    emit chosen(selected.front().topLeft().data(changedJobRole).toInt());
                }
            });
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
        sentences << tr("Thin bars show where they were.");
    } else if (!document_.showsRepaired()) {
        sentences.prepend(tr("No better plan was found."));
    }
    sentences << notes.mid(0, mostNotes);
    if (notes.size() > mostNotes) {
        sentences << tr("Point here for all %1 notes.").arg(notes.size());
    }
    summary_->setText(sentences.join(' '));
    summary_->setToolTip(wrappingToolTip(notes.join('\n')));
    accept_->setVisible(document_.isProposing());
    reject_->setVisible(document_.isProposing());
    cells_->assign(
        {tr("Order"), tr("Change"), tr("Done"), tr("Late"), tr("Was done"), tr("Was late")},
        static_cast<int>(changes.added.size() + changes.shifts.size()),
        [this, shown, plan](int row, int column, int role) {
            return changeCell(shown->changes, plan, row, column, role, Theme::matching(palette()));
        });
}

} // namespace tabuscope::ui
