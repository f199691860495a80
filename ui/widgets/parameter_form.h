#pragma once

#include "solver/search/parameters.h"

#include <QWidget>

class QFormLayout;
class QToolButton;

namespace tabuscope::ui {

/// A field for each parameter. It always shows the values that would apply, so a change of preset
/// is seen in the fields that it touches; what the user changed has a bold label.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    explicit ParameterForm(std::vector<Parameter> parameters);

    /// Only what differs from the defaults.
    const ParameterTexts& texts() const { return given_; }
    /// They must be valid.
    void setTexts(ParameterTexts texts);
    ParameterValues values() const { return {parameters_, given_}; }

signals:
    void changed();

private:
    struct Field {
        QWidget* editor;
        QWidget* label;
    };

    void addParameter(QFormLayout* form, const Parameter& parameter);
    QWidget* makeEditor(const Parameter& parameter);
    void take(const Parameter& parameter, const std::string& text);
    void showValues();

    std::vector<Parameter> parameters_;
    std::vector<Field> fields_;
    ParameterTexts given_;
    QToolButton* reset_;
};

} // namespace tabuscope::ui
