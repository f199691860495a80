#pragma once

#include "solver/search/parameters.h"

#include <QMap>
#include <QWidget>

class QFormLayout;
class QLabel;
class QToolButton;

namespace tabuscope::ui {

/// What a form's fields take. Each kind includes those before it.
enum class FieldSyntax { Numbers, Formulas, Lists };

/// A field for each parameter. It always shows the values that would apply, so a change of preset
/// is seen in the fields that it touches; what the user changed has a bold label.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    ParameterForm(std::vector<Parameter> parameters, FieldSyntax syntax);

    /// Only what differs from the defaults, and nothing of a field with a fault.
    const ParameterTexts& texts() const { return given_; }
    /// They must be valid.
    void setTexts(ParameterTexts texts);
    /// A sentence on a field whose text cannot be taken; empty if there is none.
    QString fault() const { return faults_.empty() ? QString() : faults_.first(); }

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
    /// Throws UsageError.
    void check(const Parameter& parameter, const std::string& text) const;
    /// As it is shown where nothing is given.
    std::string usualText(const Parameter& parameter) const;
    /// Leaves the fields alone that the user is busy with.
    void showValues(const Parameter* edited = nullptr);

    std::vector<Parameter> parameters_;
    FieldSyntax syntax_;
    std::vector<Field> fields_;
    /// By the parameter's name.
    QMap<std::string, QString> faults_;
    QLabel* faultLabel_;
    ParameterTexts given_;
    QToolButton* reset_;
};

} // namespace tabuscope::ui
