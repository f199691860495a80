#include "ui/pages/schedule/curves_area.h"

#include "ui/charts/curves/curves_view.h"
#include "ui/document/document.h"
#include "ui/widgets/widgets.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

#include <cstdint>
#include <utility>

namespace tabuscope::ui {

CurvesArea::CurvesArea(Document& document, QAction* solve)
    : document_(document), note_(noteLabel()), solveButton_(buttonFor(solve)),
      view_(new CurvesView) {
    note_->setObjectName("noCurves");
    note_->setAlignment(Qt::AlignCenter);
    auto* invitation = new QWidget;
    auto* layout = new QVBoxLayout(invitation);
    layout->addStretch();
    layout->addWidget(solveButton_, 0, Qt::AlignCenter);
    layout->addWidget(note_);
    layout->addStretch();
    addWidget(invitation);
    addWidget(view_);

    connect(&document, &Document::resultChanged, this, &CurvesArea::showRun);
    connect(&document, &Document::progressed, this, &CurvesArea::showRun);
    connect(&remaker_, &Remaker::changed, this, &CurvesArea::showCurves);
    connect(view_, &CurvesView::rangeChanged, this, &CurvesArea::remakeWhatIsCoarse);
    connect(view_, &CurvesView::iterationClicked, this, [this](std::int64_t iteration) {
        if (document_.stepper().isActive()) {
            document_.stepper().goTo(iteration);
        }
    });
    showRun();
}

void CurvesArea::showRun() {
    remaker_.setResult(document_.problem(), document_.result());
    showCurves();
    remakeWhatIsCoarse();
}

void CurvesArea::showCurves() {
    CurvesData data = document_.curves();
    data.remade = remaker_.iterations();
    data.isRemaking = remaker_.isBusy();
    const bool hasCurves = data.trace != nullptr;
    view_->setData(std::move(data));
    if (!hasCurves) {
        note_->setText(whyNoCurves());
        solveButton_->setVisible(!document_.isSolving() && !document_.chosenResult());
    }
    setCurrentIndex(hasCurves ? 1 : 0);
}

void CurvesArea::remakeWhatIsCoarse() {
    remaker_.want(document_.result() ? view_->coarseRange() : std::nullopt);
}

QString CurvesArea::whyNoCurves() const {
    if (document_.isSolving()) {
        return tr("The curves begin with the first iteration, if this algorithm makes any.");
    }
    if (document_.showsRepaired()) {
        return tr("This schedule was repaired after an edit, so it has no curves.");
    }
    if (!document_.chosenResult()) {
        return tr("Search for a better schedule, and watch the progress of the search here.");
    }
    return document_.showsHandMade() ? tr("This schedule was made by hand, so it has no curves.")
                                     : tr("This run made no iterations, so it has no curves.");
}

} // namespace tabuscope::ui
