#include "ui/panels/results/run_status.h"

#include "ui/document/document.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>

namespace tabuscope::ui {
namespace {

QString effortText(const QString& state, std::int64_t iterations, double seconds) {
    if (iterations == 0 || seconds <= 0) {
        return RunStatus::tr("%1: %2").arg(state, secondsText(seconds));
    }
    const auto count = static_cast<double>(iterations);
    return RunStatus::tr("%1: %2 iterations in %3, %4 a second")
        .arg(state, roughCount(count), secondsText(seconds), roughCount(count / seconds));
}

} // namespace

RunStatus::RunStatus(Document& document)
    : document_(document), label_(plainLabel()), bar_(new QProgressBar) {
    label_->setObjectName("runStatus");
    label_->setWordWrap(false);
    label_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    label_->setFixedSize(fontMetrics().averageCharWidth() * 75, fontMetrics().height());
    bar_->setAccessibleName(tr("Share of the budget used"));
    bar_->setTextVisible(false);
    bar_->setFixedSize(160, 10);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 8, 0);
    layout->addWidget(label_);
    layout->addWidget(bar_);

    connect(&document, &Document::resultChanged, this, &RunStatus::refresh);
    connect(&document, &Document::progressed, this, &RunStatus::refresh);
    connect(&document.worker(), &SolveWorker::stateChanged, this, &RunStatus::refresh);
    refresh();
}

void RunStatus::refresh() {
    label_->setText(text());
    bar_->setVisible(document_.isSolving());
    bar_->setValue(qRound(document_.worker().progress()->budgetUsed * bar_->maximum()));
}

QString RunStatus::text() const {
    const auto live = document_.worker().progress();
    switch (document_.worker().state()) {
    case RunState::Running:
        if (document_.worker().pace()) {
            return tr("Slowed down: %1 iterations in %2 of search time")
                .arg(roughCount(static_cast<double>(live->iterations)), secondsText(live->seconds));
        }
        return effortText(document_.waitingRuns() > 0
                              ? tr("Solving, %1 more to come").arg(document_.waitingRuns())
                              : tr("Solving"),
                          live->iterations, live->seconds);
    case RunState::Paused:
        return effortText(tr("Paused"), live->iterations, live->seconds);
    case RunState::Stopping:
        return tr("Stopping…");
    case RunState::Idle:
        break;
    }
    if (!document_.chosenResult() || !isFromSearch(*document_.result())) {
        return {};
    }
    const Result& result = *document_.result();
    return effortText(endText(result.stoppedBy), result.iterations, result.seconds);
}

} // namespace tabuscope::ui
