#include "ui/dialogs/plan/update_dialog.h"

#include "solver/planning/repair.h"
#include "solver/planning/update.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QVBoxLayout>

namespace tabuscope::ui {

Update prepareUpdate(const ShownPlan& shown, const Instance& today) {
    const Problem& problem = *shown.problem;
    Adjusted adjusted =
        updated(*problem.original, planOf(*problem.instance, shown.result->schedule), today);
    const Instance& instance = adjusted.instance;
    const Schedule repaired = repair(instance, adjusted.plan,
                                     instance.hasDueDates() == problem.original->hasDueDates()
                                         ? problem.objective
                                         : instance.defaultObjective());
    std::vector<std::string> differences = differencesBetween(*problem.original, instance);
    std::string effect =
        summaryOf(changesFrom(adjusted.plan, instance, repaired), instance, repaired);
    return {std::move(adjusted), std::move(differences), std::move(effect)};
}

QDialog* updateDialog(const Update& update, QWidget* parent) {
    QStringList lines;
    for (const std::vector<std::string>* list : {&update.differences, &update.adjusted.notes}) {
        std::ranges::transform(*list, std::back_inserter(lines),
                               [](const std::string& line) { return textOf(line); });
    }
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("updateDialog");
    dialog->setWindowTitle(QObject::tr("Update from a spreadsheet"));
    auto* list = new QPlainTextEdit(lines.join('\n'));
    list->setObjectName("differences");
    list->setAccessibleName(QObject::tr("What differs"));
    list->setReadOnly(true);
    QLabel* effect = plainLabel(QObject::tr("Now and the pins stay, and the plan is repaired. %1")
                                    .arg(textOf(update.effect)));
    effect->setObjectName("effect");
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(headingLabel(update.differences.empty()
                                       ? QObject::tr("No order's dates or steps differ")
                                       : QObject::tr("What differs in the file")));
    layout->addWidget(list, 1);
    layout->addWidget(effect);
    layout->addWidget(dialogButtons(dialog, QObject::tr("Update")));
    dialog->resize(QSize(44, 24) * dialog->fontMetrics().height());
    return dialog;
}

} // namespace tabuscope::ui
