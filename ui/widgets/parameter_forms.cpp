#include "ui/widgets/parameter_forms.h"

#include <QVBoxLayout>

namespace tabuscope::ui {

ParameterForms::ParameterForms(FieldSyntax syntax) : syntax_(syntax) {
    setLayout(new QVBoxLayout);
    layout()->setContentsMargins({});
}

void ParameterForms::add(const std::vector<Parameter>& parameters) {
    auto* form = new ParameterForm(parameters, syntax_);
    form->hide();
    layout()->addWidget(form);
    forms_.push_back(form);
    connect(form, &ParameterForm::changed, this, &ParameterForms::changed);
}

void ParameterForms::keepFirst(int count) {
    current_ = current_ < count ? current_ : 0;
    for (; std::ssize(forms_) > count; forms_.pop_back()) {
        delete forms_.back();
    }
}

void ParameterForms::setCurrent(int index) {
    forms_[current_]->hide();
    current_ = index;
    forms_[current_]->show();
}

} // namespace tabuscope::ui
