#include "ui/pages/experiments/plan_dialogs.h"

#include "solver/algorithms/registry.h"
#include "solver/instances/generators/generator.h"
#include "solver/model/errors.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>

namespace tabuscope::ui {

GridDialog::GridDialog(QWidget* parent)
    : QDialog(parent), family_(narrowComboBox()), form_(compactForm()), verdict_(plainLabel()) {
    setWindowTitle(tr("Generate a grid of instances"));
    family_->setObjectName("family");
    family_->setAccessibleName(tr("Family"));
    family_->setMinimumWidth(440);
    for (const Generator& each : generators()) {
        family_->addItem(textOf(each.title));
    }
    verdict_->setObjectName("verdict");
    verdict_->setMinimumHeight(2 * fontMetrics().height());
    QDialogButtonBox* buttons = dialogButtons(this, tr("Add"));
    accept_ = buttons->button(QDialogButtonBox::Ok);

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(8);
    layout->addWidget(family_);
    layout->addWidget(noteLabel(tr("Each field takes a list, such as 0.2, 0.6 or 1..5. There is an "
                                   "instance for every combination.")));
    layout->addLayout(form_);
    layout->addWidget(verdict_, 1);
    layout->addWidget(buttons);
    connect(family_, &QComboBox::currentIndexChanged, this, &GridDialog::showFamily);
    showFamily();
}

std::string GridDialog::grid() const {
    GridPoint lists{generators()[family_->currentIndex()].id, {}};
    for (const QLineEdit* list : lists_) {
        if (const QString text = list->text().remove(' '); !text.isEmpty()) {
            lists.values[list->objectName().toStdString()] = text.toStdString();
        }
    }
    return toString(lists);
}

void GridDialog::showFamily() {
    lists_.clear();
    while (form_->rowCount() > 0) {
        form_->removeRow(0);
    }
    for (const Parameter& parameter : generators()[family_->currentIndex()].parameters) {
        addList(parameter.name, textOf(parameter.title),
                parameter.zeroMeans.empty() ? textOf(toString(parameter.defaultValue)) : "",
                textOf(parameter.help));
        lists_.back()->setPlaceholderText(textOf(parameter.zeroMeans));
    }
    addList("seed", tr("Seeds"), "1..10", tr("Each seed gives another instance."));
    check();
}

void GridDialog::addList(const std::string& name, const QString& title, const QString& values,
                         const QString& help) {
    auto* list = new QLineEdit(values);
    addField(form_, title, list, textOf(name), help);
    setTabOrder(lists_.empty() ? static_cast<QWidget*>(family_) : lists_.back(), list);
    lists_.push_back(list);
    connect(list, &QLineEdit::textChanged, this, &GridDialog::check);
}

void GridDialog::check() {
    try {
        std::vector<GridPoint> points = expandGrid(grid());
        for (GridPoint& point : points) {
            point.values.erase("seed");
            ParameterValues(generatorWithId(point.id).parameters, point.values);
        }
        verdict_->setText(countText(std::ssize(points), tr("instance"), tr("instances")));
        accept_->setEnabled(true);
    } catch (const UsageError& error) {
        verdict_->setText(sentence(error.what()));
        accept_->setEnabled(false);
    }
}

ContenderDialog::ContenderDialog(const GridPoint& point, QWidget* parent)
    : QDialog(parent), algorithm_(point.id),
      form_(new ParameterForm(algorithmWithId(point.id).parameters, FieldSyntax::Lists)) {
    const Algorithm& algorithm = algorithmWithId(point.id);
    setWindowTitle(tr("Parameters of %1").arg(textOf(algorithm.title)));
    form_->setTexts(point.values);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->addWidget(noteLabel(textOf(algorithm.summary)));
    column->addWidget(
        noteLabel(tr("Each field takes a list, such as 10, 20, n/2, or a range, such as 1..5 or "
                     "10..50..10. There is a setting for every combination.")));
    column->addWidget(form_);
    column->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(scrolling(content));
    QDialogButtonBox* buttons = dialogButtons(this, tr("OK"));
    layout->addWidget(buttons);
    connect(form_, &ParameterForm::changed, this, [this, buttons] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(form_->fault().isEmpty());
    });
    resize(440, 460);
}

GridPoint ContenderDialog::point() const {
    return {algorithm_, form_->texts()};
}

} // namespace tabuscope::ui
