#include "ui/panels/results/reasons_panel.h"

#include "solver/planning/account_words.h"
#include "ui/charts/gantt/gantt_scene.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QLabel>
#include <QVBoxLayout>

namespace tabuscope::ui {

ReasonsPanel::ReasonsPanel() : heading_(headingLabel()), text_(plainLabel()) {
    heading_->setObjectName("reasonsHeading");
    text_->setObjectName("reasons");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (QLabel* label : {heading_, text_}) {
        label->setMinimumWidth(1);
        layout->addWidget(label);
    }
    explain(nullptr, {});
}

void ReasonsPanel::explain(const GanttScene* scene, std::optional<OperationId> operation) {
    constexpr std::size_t mostParagraphs = 40;
    if (scene == nullptr || !operation) {
        heading_->setText(tr("Why is an order late?"));
        text_->setText(tr("Click it in the chart or in the table to see where its time goes."));
        return;
    }
    const Instance& instance = scene->instance();
    const JobId job = instance.jobOf(*operation);
    const std::vector<std::string> all = paragraphsOf(
        accountsOf(instance, scene->schedule(), {&job, 1}).front(), instance, scene->schedule());
    QStringList paragraphs;
    for (const std::string& paragraph :
         std::span(all).first(std::min(all.size(), mostParagraphs))) {
        paragraphs << textOf(paragraph);
    }
    if (all.size() > mostParagraphs) {
        paragraphs << tr("%1 more steps have to wait.").arg(all.size() - mostParagraphs);
    }
    heading_->setText(
        (scene->tardiness(job) > 0 ? tr("Why is %1 late?") : tr("Where does the time of %1 go?"))
            .arg(textOf(instance.job(job).name)));
    text_->setText(paragraphs.join("\n\n"));
}

} // namespace tabuscope::ui
