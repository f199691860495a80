#pragma once

#include "ui/widgets/parameter_form.h"

namespace tabuscope::ui {

/// Shows one of several forms. The others keep what was typed into them, and take no room.
class ParameterForms : public QWidget {
    Q_OBJECT

public:
    explicit ParameterForms(FieldSyntax syntax);

    void add(const std::vector<Parameter>& parameters);
    /// Deletes all from this one on.
    void keepFirst(int count);
    void setCurrent(int index);
    ParameterForm& current() const { return *forms_[current_]; }

signals:
    void changed();

private:
    std::vector<ParameterForm*> forms_;
    FieldSyntax syntax_;
    int current_ = 0;
};

} // namespace tabuscope::ui
