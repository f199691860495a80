#include "ui/document/revision.h"

#include "solver/formats/tables/instance_sheets.h"
#include "solver/planning/proposals.h"

namespace tabuscope::ui {

Revision revise(const RevisionOrder& order) {
    Revision revision;
    std::shared_ptr<const Instance> data = order.data;
    WorkPlan before;
    if (order.plan) {
        before = planOf(*order.plan->problem->instance, order.plan->result->schedule);
        followRenaming(before, *data);
    }
    std::optional<WorkPlan> adjustedPlan;
    std::vector<std::string> notes;
    if (order.adjustment) {
        Adjusted adjusted = order.adjustment(*data, before);
        revision.sheets = sheetsOf(adjusted.instance);
        revision.imported = std::move(adjusted.imported);
        data = std::make_shared<const Instance>(std::move(adjusted.instance));
        adjustedPlan = std::move(adjusted.plan);
        notes = std::move(adjusted.notes);
    }
    const auto same = std::ranges::find_if(
        order.known, [&](const auto& known) { return known == data || *known == *data; });
    data = same == order.known.end() ? data : *same;
    revision.problem = std::make_shared<const Problem>(
        data, order.statement.dueFactor,
        data->hasDueDates() == order.data->hasDueDates() ? order.statement.objective
                                                         : std::nullopt);
    if (!order.plan) {
        return revision;
    }
    const Problem& problem = *revision.problem;
    const Instance& instance = *problem.instance;
    if (order.plan->problem->objective == problem.objective &&
        *order.plan->problem->instance == instance) {
        revision.result = order.plan->result;
        return revision;
    }
    revision.result = std::make_shared<const Result>(repairedResult(
        instance, adjustedPlan ? *adjustedPlan : before, problem.objective, problem.lowerBound,
        {.stability = frozenFor(instance, order.plan->frozenFor)}));
    revision.changes = std::make_shared<const ShownChanges>(
        ShownChanges{changesFrom(before, instance, revision.result->schedule), std::move(notes)});
    return revision;
}

} // namespace tabuscope::ui
