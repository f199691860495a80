#include "ui/document/revision.h"

#include "solver/formats/tables/instance_sheets.h"
#include "solver/planning/proposals.h"

namespace tabuscope::ui {

Revision revise(const RevisionRequest& request) {
    Revision revision;
    std::shared_ptr<const Instance> data = request.data;
    WorkPlan before;
    if (request.plan) {
        before = planOf(*request.plan->problem->instance, request.plan->result->schedule);
        followRenaming(before, *data);
    }
    std::optional<WorkPlan> adjustedPlan;
    std::vector<std::string> notes;
    if (request.adjustment) {
        Adjusted adjusted = request.adjustment(*data, before);
        revision.sheets = sheetsOf(adjusted.instance);
        revision.imported = std::move(adjusted.imported);
        data = std::make_shared<const Instance>(std::move(adjusted.instance));
        adjustedPlan = std::move(adjusted.plan);
        notes = std::move(adjusted.notes);
    }
    const auto same = std::ranges::find_if(
        request.known, [&](const auto& known) { return known == data || *known == *data; });
    data = same == request.known.end() ? data : *same;
    revision.problem = std::make_shared<const Problem>(
        data, request.statement.dueFactor,
        data->hasDueDates() == request.data->hasDueDates() ? request.statement.objective
                                                           : std::nullopt);
    if (!request.plan) {
        return revision;
    }
    const Problem& problem = *revision.problem;
    const Instance& instance = *problem.instance;
    if (request.plan->problem->objective == problem.objective &&
        *request.plan->problem->instance == instance) {
        revision.result = request.plan->result;
        return revision;
    }
    revision.result = std::make_shared<const Result>(repairedResult(
        instance, adjustedPlan ? *adjustedPlan : before, problem.objective, problem.lowerBound,
        {.stability = frozenFor(instance, request.plan->frozenFor)}));
    revision.changes = std::make_shared<const ShownChanges>(
        ShownChanges{changesFrom(before, instance, revision.result->schedule), std::move(notes)});
    return revision;
}

} // namespace tabuscope::ui
