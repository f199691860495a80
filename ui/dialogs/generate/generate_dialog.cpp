#include "ui/dialogs/generate/generate_dialog.h"

#include "ui/widgets/number_box.h"
#include "ui/widgets/parameter_forms.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

namespace tabuscope::ui {

GenerateDialog::GenerateDialog(QWidget* parent)
    : QDialog(parent), family_(narrowComboBox()), summary_(plainLabel()), citation_(noteLabel()),
      parameters_(new ParameterForms(FieldSyntax::Numbers)), seed_(new NumberBox(0, 1e15, 0)) {
    setWindowTitle(tr("Generate an instance"));
    family_->setObjectName("family");
    family_->setAccessibleName(tr("Family"));
    family_->setMinimumWidth(440);
    for (const Generator& each : generators()) {
        family_->addItem(textOf(each.title), textOf(each.id));
        parameters_->add(each.parameters);
    }
    seed_->setValue(1);

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(8);
    layout->addWidget(family_);
    layout->addWidget(summary_);
    layout->addWidget(citation_);
    layout->addWidget(horizontalRule());
    layout->addWidget(parameters_);
    QFormLayout* form = compactForm();
    layout->addLayout(form);
    addField(form, tr("Seed"), seed_, "generatorSeed",
             tr("The same parameters and seed give the same instance."));
    layout->addStretch();
    QDialogButtonBox* buttons = dialogButtons(this, tr("Generate"));
    layout->addWidget(buttons);
    const auto offer = [this, accept = buttons->button(QDialogButtonBox::Ok)] {
        accept->setEnabled(parameters_->current().fault().isEmpty());
    };
    connect(parameters_, &ParameterForms::changed, this, offer);

    connect(family_, &QComboBox::currentIndexChanged, this, &GenerateDialog::showGenerator);
    connect(family_, &QComboBox::currentIndexChanged, this, offer);
    showGenerator();
}

const Generator& GenerateDialog::generator() const {
    return generators()[family_->currentIndex()];
}

ParameterTexts GenerateDialog::parameters() const {
    return parameters_->current().texts();
}

std::uint64_t GenerateDialog::seed() const {
    return seed_->wholeValue();
}

void GenerateDialog::showGenerator() {
    summary_->setText(textOf(generator().summary));
    citation_->setText(textOf(generator().citation));
    parameters_->setCurrent(family_->currentIndex());
    adjustSize();
}

} // namespace tabuscope::ui
