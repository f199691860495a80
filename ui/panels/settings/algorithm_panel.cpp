#include "ui/panels/settings/algorithm_panel.h"

#include "solver/algorithms/registry.h"
#include "solver/model/errors.h"
#include "solver/search/formulas.h"
#include "ui/document/document.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/parameter_forms.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QStandardItemModel>

namespace tabuscope::ui {

namespace {

QStandardItem* groupHeading(const QString& title, const QPalette& palette) {
    auto* item = new QStandardItem(title);
    QFont bold;
    bold.setBold(true);
    item->setFont(bold);
    item->setBackground(palette.window());
    item->setFlags(Qt::NoItemFlags);
    return item;
}

} // namespace

AlgorithmPanel::AlgorithmPanel(Document& document, QAction* explore)
    : document_(document), choice_(narrowComboBox()), summary_(noteLabel()),
      seconds_(new NumberBox(0, 1e7, 3)), iterations_(new NumberBox(0, 1e15, 0)),
      seed_(new NumberBox(0, 1e15, 0)), threads_(new NumberBox(0, 256, 0)), warning_(plainLabel()),
      parameters_(new ParameterForms(FieldSyntax::Formulas)) {
    choice_->setObjectName("algorithm");
    choice_->setMaxVisibleItems(24);
    choice_->setAccessibleName(tr("Algorithm"));
    seconds_->setSuffix(tr(" s"));
    iterations_->setSingleStep(10'000);
    seed_->setValue(1);
    threads_->setSpecialValueText(tr("All cores"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(tr("Algorithm")));
    layout->addWidget(choice_);
    layout->addWidget(summary_);
    QFormLayout* form = compactForm();
    layout->addLayout(form);
    const QString limitHelp = tr("The first limit that is reached ends the run. With both at 0, "
                                 "the algorithm's own limit applies.");
    addField(form, tr("Time limit"), seconds_, "timeLimit", limitHelp);
    addField(form, tr("Iterations"), iterations_, "iterationLimit", limitHelp);
    addField(form, tr("Seed"), seed_, "seed",
             tr("The same seed, threads and iterations give the same schedule."));
    addField(form, tr("Threads"), threads_, "threads", tr("The most that the algorithm may use."));
    layout->addSpacing(4);
    warning_->setObjectName("parameterWarning");
    warning_->setWordWrap(true);
    layout->addWidget(warning_);
    layout->addWidget(parameters_);
    layout->addWidget(buttonFor(explore));

    connect(&document, &Document::problemChanged, this, &AlgorithmPanel::offerWhatApplies);
    connect(choice_, &QComboBox::currentIndexChanged, this, &AlgorithmPanel::showAlgorithm);
    connect(parameters_, &ParameterForms::changed, this, &AlgorithmPanel::showDefaultLimits);
    connect(parameters_, &ParameterForms::changed, this, &AlgorithmPanel::showWarning);
    connect(seconds_, &NumberBox::valueChanged, this, &AlgorithmPanel::showDefaultLimits);
    connect(iterations_, &NumberBox::valueChanged, this, &AlgorithmPanel::showDefaultLimits);
    listAlgorithms();
}

void AlgorithmPanel::listAlgorithms() {
    // The built-in ones come first and never change, so their forms keep what was typed.
    const auto kept =
        static_cast<int>(std::ranges::count(algorithms_, true, &Algorithm::isBuiltIn));
    algorithms_ = algorithms();
    parameters_->keepFirst(kept);
    for (const Algorithm& each : algorithms_.subspan(kept)) {
        parameters_->add(each.parameters);
    }
    offerWhatApplies();
}

const Algorithm& AlgorithmPanel::algorithm() const {
    return *std::ranges::find(algorithms_, choice_->currentData().toString().toStdString(),
                              &Algorithm::id);
}

SolveOptions AlgorithmPanel::options() const {
    SolveOptions options{.algorithm = algorithm().id,
                         .seed = static_cast<std::uint64_t>(seed_->wholeValue()),
                         .threads = static_cast<int>(threads_->wholeValue()),
                         .parameters = parameters_->current().texts()};
    if (seconds_->value() > 0) {
        options.budget.seconds = seconds_->value();
    }
    if (iterations_->value() > 0) {
        options.budget.iterations = iterations_->wholeValue();
    }
    return options;
}

void AlgorithmPanel::setOptions(const SolveOptions& options) {
    const int index = choice_->findData(textOf(options.algorithm));
    choice_->setCurrentIndex(std::max(0, index));
    try {
        valuesWithoutFormulas(algorithm().parameters, options.parameters);
        parameters_->current().setTexts(index < 0 ? ParameterTexts() : options.parameters);
    } catch (const UsageError&) {
        parameters_->current().setTexts({}); // A plug-in has other parameters by now.
    }
    seconds_->setValue(options.budget.seconds.value_or(0));
    iterations_->setValue(static_cast<double>(options.budget.iterations.value_or(0)));
    seed_->setValue(static_cast<double>(options.seed));
    threads_->setValue(options.threads);
    offerWhatApplies();
}

QString AlgorithmPanel::fault() const {
    return parameters_->current().fault();
}

std::optional<ParameterValues> AlgorithmPanel::values() const try {
    const auto& problem = document_.problem();
    return problem ? std::optional(
                         valuesOn(*problem->instance, algorithm().parameters, options().parameters))
                   : std::nullopt;
} catch (const UsageError&) {
    return std::nullopt;
}

std::deque<SolveOptions> AlgorithmPanel::optionsOfAllThatApply() const {
    SolveOptions shared = options();
    shared.parameters.clear();
    if (shared.budget == Budget()) {
        shared.budget.seconds = 2;
    }
    std::deque<SolveOptions> all;
    for (const Algorithm& each : algorithms_) {
        if (!objectionTo(each, *document_.problem()->instance, document_.problem()->objective)) {
            all.emplace_back(shared).algorithm = each.id;
        }
    }
    return all;
}

bool AlgorithmPanel::describes(const Result& result) const {
    const SolveOptions chosen = options();
    return result.algorithm == chosen.algorithm && result.seed == chosen.seed &&
           (chosen.budget == Budget() || result.budget == chosen.budget) &&
           result.parameters == values();
}

void AlgorithmPanel::offerWhatApplies() {
    const auto& problem = document_.problem();
    const QVariant chosen = choice_->currentData();
    QSignalBlocker silence(choice_);
    choice_->clear();
    auto& items = *qobject_cast<QStandardItemModel*>(choice_->model());
    // Those that apply stand under their headings, and all others last.
    for (const bool applies : {true, false}) {
        QString heading = textOf(algorithms_.front().group);
        for (const Algorithm& each : algorithms_) {
            const Objection objection =
                problem ? objectionTo(each, *problem->instance, problem->objective) : std::nullopt;
            if (objection.has_value() == applies) {
                continue;
            }
            if (const QString group = applies ? textOf(each.group) : tr("Not for this problem");
                std::exchange(heading, group) != group) {
                items.appendRow(groupHeading(group, palette()));
            }
            choice_->addItem(QString(), textOf(each.id));
            setItemObjection(choice_, choice_->count() - 1, textOf(each.title),
                             textOf(objection.value_or("")));
        }
    }
    const int index = choice_->findData(chosen);
    // The first applies everywhere.
    choice_->setCurrentIndex(
        chosen.isValid() && index >= 0 && items.item(index)->isEnabled() ? index : 0);
    silence.unblock();
    showAlgorithm();
}

void AlgorithmPanel::showAlgorithm() {
    summary_->setText(textOf(algorithm().summary));
    summary_->setToolTip(wrappingToolTip(textOf(algorithm().citation)));
    parameters_->setCurrent(static_cast<int>(&algorithm() - algorithms_.data()));
    showDefaultLimits();
    showWarning();
    emit algorithmChanged();
}

void AlgorithmPanel::showWarning() {
    const auto& problem = document_.problem();
    std::optional<std::string> warning;
    try {
        warning = problem ? warningAbout(algorithm(), *problem->instance, options().parameters)
                          : std::nullopt;
    } catch (const UsageError& error) {
        warning = sentence(error.what()).toStdString();
    }
    warning_->setText(warning ? tr("⚠ %1").arg(textOf(*warning)) : QString());
    warning_->setVisible(warning.has_value());
}

void AlgorithmPanel::showDefaultLimits() {
    const auto& problem = document_.problem();
    Budget own;
    if (const std::optional<ParameterValues> chosen = values();
        chosen && algorithm().defaultBudget && options().budget == Budget{} &&
        !objectionTo(algorithm(), *problem->instance, problem->objective)) {
        own = algorithm().defaultBudget(*problem->instance, *chosen);
    }
    seconds_->setSpecialValueText(own.seconds ? tr("%1 s (default)").arg(*own.seconds)
                                              : tr("No limit"));
    iterations_->setSpecialValueText(own.iterations ? tr("%L1 (default)").arg(*own.iterations)
                                                    : tr("No limit"));
}

} // namespace tabuscope::ui
