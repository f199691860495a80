#include "ui/widgets/parameter_forms.h"

#include <QVBoxLayout>

namespace tabuscope::ui {

ParameterForms::ParameterForms() {
    setLayout(new QVBoxLayout);
    layout()->setContentsMargins({});
}

void ParameterForms::add(const std::vector<Parameter>& parameters) {
    auto* form = new ParameterForm(parameters);
    form->hide();
    layout()->addWidget(form);
    forms_.push_back(form);
    connect(form, &ParameterForm::changed, this, &ParameterForms::changed);
}

void ParameterForms::setCurrent(int index) {
    forms_[current_]->hide();
    current_ = index;
    forms_[current_]->show();
}

} // namespace tabuscope::ui
