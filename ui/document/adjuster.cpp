#include "ui/document/adjuster.h"

#include "solver/planning/adjustments.h"

namespace tabuscope::ui {

Adjuster::Adjuster(DataDraft& draft, PlanKeeper& plans) : draft_(draft), plans_(plans) {
    connect(&adjusting_, &BackgroundTask::failed, this, &Adjuster::refused);
    connect(&adjusting_, &BackgroundTask::failed, this, &Adjuster::finished);
}

void Adjuster::adjust(const QString& title, const ShownPlan& shown, Adjustment adjustment) {
    start(
        title,
        [shown, adjustment = std::move(adjustment)] {
            return adjustment(*shown.problem->original,
                              planOf(*shown.problem->instance, shown.result->schedule));
        },
        false);
}

void Adjuster::followTypedNow(std::shared_ptr<const Instance> edited, const ShownPlan& shown) {
    start(
        {},
        [edited = std::move(edited), shown] {
            return withNow(*edited, planOf(*shown.problem->instance, shown.result->schedule),
                           edited->units().time(edited->data().now));
        },
        true);
}

void Adjuster::start(const QString& title, std::function<Adjusted()> adjust, bool amends) {
    adjusting_.start(
        [adjust = std::move(adjust)] {
            Adjusted adjusted = adjust();
            Sheets sheets = sheetsOf(adjusted.instance);
            return std::pair(std::move(adjusted), std::move(sheets));
        },
        [this, title, amends, before = draft_.revision()](std::pair<Adjusted, Sheets> outcome) {
            auto& [adjusted, sheets] = outcome;
            if (draft_.revision() == before && draft_.replace(title, sheets, amends)) {
                revision_ = draft_.revision();
                plans_.expect(*revision_, std::move(adjusted.plan), std::move(adjusted.notes));
            }
            emit finished();
        });
}

} // namespace tabuscope::ui
