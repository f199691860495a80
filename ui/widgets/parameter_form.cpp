#include "ui/widgets/parameter_form.h"

#include "solver/experiment/grid.h"
#include "solver/model/errors.h"
#include "solver/search/formulas.h"
#include "ui/widgets/formula_box.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

namespace tabuscope::ui {
namespace {

bool isAddition(const Parameter& parameter) {
    return parameter.paperValue.has_value();
}

QString helpOn(const Parameter& parameter, FieldSyntax syntax) {
    QStringList lines{textOf(parameter.help),
                      ParameterForm::tr("%1: %2; by default %3.")
                          .arg(textOf(parameter.name), textOf(parameter.allowedValues()),
                               textOf(toString(parameter.defaultValue)))};
    if (!parameter.zeroMeans.empty()) {
        lines << ParameterForm::tr("0 stands for %1.").arg(textOf(parameter.zeroMeans));
    }
    if (syntax != FieldSyntax::Numbers && isFormula(parameter, "n")) {
        lines << ParameterForm::tr(
            "It takes a formula in n jobs, m machines and ops operations, such as 10+n/m.");
    }
    if (isAddition(parameter)) {
        lines << ParameterForm::tr("The paper's preset makes it %1.")
                     .arg(textOf(toString(*parameter.paperValue)));
    }
    return lines.join('\n');
}

void showText(QWidget* editor, const QString& text) {
    const QSignalBlocker silence(editor);
    if (auto* check = qobject_cast<QCheckBox*>(editor)) {
        check->setChecked(text == u"true");
    } else if (auto* choice = qobject_cast<QComboBox*>(editor)) {
        choice->setCurrentText(text);
    } else {
        qobject_cast<FormulaBox*>(editor)->setText(text);
    }
}

} // namespace

ParameterForm::ParameterForm(std::vector<Parameter> parameters, FieldSyntax syntax)
    : parameters_(std::move(parameters)), syntax_(syntax), faultLabel_(plainLabel()),
      reset_(new QToolButton) {
    auto* advanced = new QWidget;
    QFormLayout* usualForm = compactForm();
    QFormLayout* advancedForm = compactForm(advanced);
    QToolButton* fold = foldButton(tr("Advanced"), advanced);
    fold->setObjectName("advanced");
    reset_->setObjectName("resetParameters");
    reset_->setText(tr("Reset"));
    reset_->setToolTip(tr("Give every parameter its default value"));
    reset_->setIcon(themedIcon("reset"));
    reset_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    reset_->setAutoRaise(true);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(fold);
    buttons->addStretch();
    buttons->addWidget(reset_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    faultLabel_->setObjectName("parameterFault");
    layout->addLayout(usualForm);
    layout->addWidget(faultLabel_);
    layout->addLayout(buttons);
    layout->addWidget(advanced);

    for (const Parameter& parameter : parameters_) {
        addParameter(parameter.advanced ? advancedForm : usualForm, parameter);
    }
    const auto addition = std::ranges::find_if(parameters_, isAddition);
    if (addition != parameters_.end()) {
        (addition->advanced ? advancedForm : usualForm)
            ->addRow(noteLabel(tr("† Our addition to the paper")));
    }
    fold->setVisible(advancedForm->rowCount() > 0);
    reset_->setVisible(!parameters_.empty());
    connect(reset_, &QToolButton::clicked, this, [this] { setTexts({}); });
    showValues();
}

void ParameterForm::setTexts(ParameterTexts texts) {
    given_ = std::move(texts);
    faults_.clear();
    showValues();
}

void ParameterForm::addParameter(QFormLayout* form, const Parameter& parameter) {
    QWidget* editor = makeEditor(parameter);
    const QString title = textOf(parameter.title) + (isAddition(parameter) ? " †" : "");
    addField(form, title, editor, textOf(parameter.name), helpOn(parameter, syntax_));
    QWidget* label = form->labelForField(editor);
    if (auto* check = qobject_cast<QCheckBox*>(editor)) {
        // A switch carries its own label, across the whole row.
        const auto row = form->takeRow(editor);
        delete row.labelItem;
        delete row.fieldItem;
        delete std::exchange(label, check);
        check->setText(menuText(title));
        form->addRow(check);
    }
    fields_.push_back({editor, label});
}

QWidget* ParameterForm::makeEditor(const Parameter& parameter) {
    const bool isSwitch = std::holds_alternative<bool>(parameter.defaultValue);
    if (isSwitch && syntax_ != FieldSyntax::Lists) {
        auto* check = new QCheckBox;
        connect(check, &QCheckBox::toggled, this,
                [this, &parameter](bool on) { take(parameter, toString(on)); });
        return check;
    }
    if (isSwitch || std::holds_alternative<std::string>(parameter.defaultValue)) {
        QStringList choices = isSwitch ? QStringList{"true", "false"} : QStringList();
        for (const std::string& choice : parameter.choices) {
            choices << textOf(choice);
        }
        QComboBox* box = narrowComboBox();
        box->addItems(syntax_ == FieldSyntax::Lists ? choices + QStringList{choices.join(',')}
                                                    : choices);
        box->setEditable(syntax_ == FieldSyntax::Lists);
        connect(box, &QComboBox::currentTextChanged, this,
                [this, &parameter](const QString& text) { take(parameter, text.toStdString()); });
        return box;
    }
    auto* box = new FormulaBox(parameter);
    connect(box, &FormulaBox::edited, this, [this, &parameter, box] {
        const QString text = box->text().trimmed();
        const bool isReal = std::holds_alternative<double>(parameter.defaultValue);
        take(parameter, (isReal ? withDecimalPoint(text, locale()) : text).toStdString());
    });
    connect(box, &FormulaBox::editingFinished, this, [this] { showValues(); });
    return box;
}

void ParameterForm::take(const Parameter& parameter, const std::string& text) {
    given_.erase(parameter.name);
    faults_.remove(parameter.name);
    if (parameter.name == presetParameter().name) {
        for (const Parameter& other : parameters_) {
            if (isAddition(other)) {
                given_.erase(other.name);
            }
        }
    }
    try {
        const bool isZero = text == "0" && !parameter.zeroMeans.empty();
        if (!text.empty() && !isZero && text != usualText(parameter)) {
            check(parameter, text);
            given_[parameter.name] = text;
        }
    } catch (const UsageError& error) {
        faults_[parameter.name] = sentence(error.what());
    }
    showValues(&parameter);
}

void ParameterForm::check(const Parameter& parameter, const std::string& text) const {
    if (syntax_ == FieldSyntax::Numbers) {
        parameter.parse(text);
        return;
    }
    for (const std::string& item :
         syntax_ == FieldSyntax::Lists ? expandList(text) : std::vector{text}) {
        valuesWithoutFormulas({&parameter, 1}, {{parameter.name, item}});
    }
}

std::string ParameterForm::usualText(const Parameter& parameter) const {
    const auto preset = given_.find(presetParameter().name);
    const bool isAsInPaper =
        isAddition(parameter) && preset != given_.end() && preset->second == "paper";
    const std::string text = toString(isAsInPaper ? *parameter.paperValue : parameter.defaultValue);
    return text == "0" && !parameter.zeroMeans.empty() ? parameter.zeroMeans : text;
}

void ParameterForm::showValues(const Parameter* edited) {
    for (std::size_t index = 0; const Parameter& parameter : parameters_) {
        const auto& [editor, label] = fields_[index++];
        const bool isGiven = given_.contains(parameter.name);
        if (&parameter != edited && !faults_.contains(parameter.name)) {
            showText(editor, textOf(isGiven ? given_.at(parameter.name) : usualText(parameter)));
        }
        QFont labelFont = font();
        labelFont.setBold(isGiven);
        label->setFont(labelFont);
    }
    faultLabel_->setText(tr("⚠ %1").arg(fault()));
    faultLabel_->setVisible(!faults_.empty());
    reset_->setEnabled(!given_.empty() || !faults_.empty());
    emit changed();
}

} // namespace tabuscope::ui
