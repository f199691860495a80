#include "ui/dialogs/plan/update_dialog.h"

#include "solver/planning/change_words.h"
#include "solver/text/moments.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace tabuscope::ui {
namespace {

enum DifferenceColumn {
    KindColumn,
    SubjectColumn,
    WhatColumn,
    BeforeColumn,
    InFileColumn,
    KeepColumn
};

Update updateOf(const UpdateSource& source, const Decisions& decisions, const Instance& data,
                const WorkPlan& plan) {
    return updated(previousPlanOf(data, plan, source.imported.get()), *source.today,
                   *source.coverage, {}, decisions);
}

QTreeWidgetItem* differenceRow(const Difference& difference) {
    // In the order of the enum.
    const QStringList kinds{UpdateDialog::tr("Entered by hand"),
                            UpdateDialog::tr("Not in the file"), UpdateDialog::tr("New"),
                            UpdateDialog::tr("Changed"), UpdateDialog::tr("Progress")};
    auto* row = new QTreeWidgetItem({kinds[static_cast<int>(difference.kind)],
                                     textOf(difference.subject), textOf(difference.what),
                                     textOf(difference.before), textOf(difference.inFile)});
    for (int column = SubjectColumn; column < KeepColumn; ++column) {
        row->setToolTip(column, plainToolTip(row->text(column)));
    }
    if (difference.isKept) {
        row->setCheckState(KeepColumn, *difference.isKept ? Qt::Checked : Qt::Unchecked);
        row->setData(KeepColumn, Qt::UserRole,
                     QByteArrayList{QByteArray::fromStdString(difference.subject),
                                    QByteArray::fromStdString(difference.what)}
                         .join('\0'));
    }
    return row;
}

} // namespace

struct UpdateDialog::Preview {
    std::vector<Difference> differences;
    std::vector<std::string> notes;
    std::string now;
    /// What the repair will do to the plan.
    std::string effect;
};

UpdateDialog::UpdateDialog(ShownPlan shown, UpdateSource source, QWidget* parent)
    : QDialog(parent), shown_(std::move(shown)), source_(std::move(source)),
      heading_(headingLabel(tr("Comparing…"))), table_(new QTreeWidget), notes_(new QPlainTextEdit),
      effect_(plainLabel()) {
    setObjectName("updateDialog");
    setWindowTitle(tr("Update from a spreadsheet"));
    table_->setObjectName("differences");
    table_->setAccessibleName(tr("What differs"));
    table_->setHeaderLabels({tr("Kind"), tr("Order or machine"), tr("What"), tr("You have"),
                             tr("The file has"), tr("Keep mine")});
    table_->setRootIsDecorated(false);
    table_->setUniformRowHeights(true);
    table_->setAlternatingRowColors(true);
    table_->header()->setStretchLastSection(false);
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->header()->setSectionResizeMode(BeforeColumn, QHeaderView::Stretch);
    table_->header()->setSectionResizeMode(InFileColumn, QHeaderView::Stretch);
    notes_->setObjectName("updateNotes");
    notes_->setAccessibleName(tr("Notes"));
    notes_->setReadOnly(true);
    notes_->setFixedHeight(6 * fontMetrics().height());
    notes_->hide();
    effect_->setObjectName("effect");
    QDialogButtonBox* buttons = dialogButtons(this, tr("Update"));
    accept_ = buttons->findChild<QPushButton*>("accept");
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(heading_);
    layout->addWidget(table_, 1);
    layout->addWidget(notes_);
    layout->addWidget(effect_);
    layout->addWidget(buttons);
    resize(QSize(62, 34) * fontMetrics().height());

    connect(table_, &QTreeWidget::itemChanged, this, &UpdateDialog::decide);
    connect(&comparing_, &BackgroundTask::failed, this, [this](const QString& message) {
        heading_->setText(tr("The file does not fit the plan"));
        effect_->setText(sentence(message));
    });
    compare();
}

Adjustment UpdateDialog::adjustment() const {
    return [source = source_, decisions = decisions_](const Instance& data, const WorkPlan& plan) {
        return updateOf(source, decisions, data, plan).adjusted;
    };
}

void UpdateDialog::compare() {
    accept_->setEnabled(false);
    comparing_.start(
        [shown = shown_, source = source_, decisions = decisions_] {
            Preview preview;
            const auto adjust = [&](const Instance& data, const WorkPlan& plan) {
                Update update = updateOf(source, decisions, data, plan);
                preview.differences = std::move(update.differences);
                return update.adjusted;
            };
            const Problem& before = *shown.problem;
            const Revision revision =
                revise({before.original, {before.dueFactor, before.objective}, shown, adjust});
            const Instance& instance = *revision.problem->instance;
            preview.now = shortTimeText(instance.units(), instance.data().now);
            if (revision.changes) {
                preview.notes = revision.changes->notes;
                preview.effect =
                    summaryOf(revision.changes->changes, instance, revision.result->schedule);
            }
            return preview;
        },
        [this](const Preview& preview) { showPreview(preview); });
}

void UpdateDialog::showPreview(const Preview& preview) {
    heading_->setText(preview.differences.empty() ? tr("No order and no machine differs")
                                                  : tr("What differs in the file"));
    // A tick changes what follows from the rows, and not the rows.
    if (decisions_.empty()) {
        QList<QTreeWidgetItem*> rows;
        std::ranges::transform(preview.differences, std::back_inserter(rows), differenceRow);
        table_->addTopLevelItems(rows);
    }
    QStringList notes;
    for (const std::string& note : preview.notes) {
        notes << textOf(note);
    }
    notes_->setPlainText(notes.join('\n'));
    notes_->setVisible(!notes.empty());
    effect_->setText(tr("Now is %1. %2").arg(textOf(preview.now), textOf(preview.effect)));
    accept_->setEnabled(true);
}

void UpdateDialog::decide(const QTreeWidgetItem* row) {
    const QByteArrayList key = row->data(KeepColumn, Qt::UserRole).toByteArray().split('\0');
    decisions_[{key.front().toStdString(), key.back().toStdString()}] =
        row->checkState(KeepColumn) == Qt::Checked;
    compare();
}

} // namespace tabuscope::ui
