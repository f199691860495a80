#include "ui/panels/results/results_panel.h"

#include "solver/formats/results/measure_list.h"
#include "solver/search/result_by_hand.h"
#include "ui/document/document.h"
#include "ui/widgets/fact_table.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace tabuscope::ui {
namespace {

std::vector<Fact> factsOfResult(const Instance& instance, const Result& result) {
    std::vector<Fact> facts;
    for (const ListedMeasure& measure : listMeasures(instance, result.measures)) {
        if (measure.relevant) {
            facts.push_back({textOf(measure.title), textOf(measure.text)});
        }
    }
    if (!isFromSearch(result) && result.algorithm != byHand) {
        return facts;
    }
    if (!isFromSearch(result)) {
        facts.push_back({ResultsPanel::tr("Moves"), QString("%L1").arg(result.iterations)});
        return facts;
    }
    facts.push_back({ResultsPanel::tr("Iterations"), QString("%L1").arg(result.iterations)});
    facts.push_back({ResultsPanel::tr("Best found after"), secondsText(result.secondsToBest)});
    facts.push_back({ResultsPanel::tr("Seed"), QString::number(result.seed)});
    facts.push_back({ResultsPanel::tr("Ended"), endText(result.stoppedBy)});
    return facts;
}

} // namespace

ResultsPanel::ResultsPanel(Document& document)
    : document_(document), hint_(noteLabel(tr("Each finished run is listed here, to compare and "
                                              "to look at again."))),
      list_(new QTreeView), facts_(new FactTable("runFacts")),
      stepThrough_(new QPushButton(tr("Step through this run"))) {
    stepThrough_->setObjectName("stepThroughRun");
    list_->setObjectName("runs");
    list_->setAccessibleName(tr("Finished runs"));
    list_->setModel(&document.results());
    list_->setRootIsDecorated(false);
    list_->setAllColumnsShowFocus(true);
    list_->setFixedHeight(fontMetrics().height() * 10);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    fitColumnsToShownRows(*list_);
    list_->header()->setSectionResizeMode(ResultList::NameColumn, QHeaderView::Stretch);
    for (int column = ResultList::TimeColumn + 1; column < document.results().columnCount();
         ++column) {
        list_->hideColumn(column);
    }
    list_->setTextElideMode(Qt::ElideMiddle);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(tr("Runs")));
    layout->addWidget(hint_);
    layout->addWidget(list_);
    layout->addWidget(facts_);
    layout->addWidget(stepThrough_);

    connect(stepThrough_, &QPushButton::clicked, this, [this] { document_.stepThroughRun(); });
    connect(&document, &Document::resultChanged, this, &ResultsPanel::showChosenResult);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.empty()) {
                    document_.chooseResult(selected.front().top());
                }
            });
    showChosenResult();
}

void ResultsPanel::showChosenResult() {
    const ResultList& results = document_.results();
    hint_->setVisible(results.rowCount() == 0);
    list_->setVisible(results.rowCount() > 0);
    stepThrough_->setVisible(document_.canStepThroughRun());
    list_->setEnabled(!document_.isSolving());
    if (const std::optional<int> row = document_.chosenResult()) {
        list_->setCurrentIndex(results.index(*row, 0));
        facts_->setFacts(factsOfResult(*document_.problem()->instance, *document_.result()));
    } else {
        list_->selectionModel()->clear();
        facts_->setFacts(document_.showsRepaired()
                             ? factsOfResult(*document_.problem()->instance, *document_.result())
                             : std::vector<Fact>());
    }
}

} // namespace tabuscope::ui
