#include "ui/document/plan_keeper.h"

#include "solver/planning/repair.h"

namespace tabuscope::ui {

PlanKeeper::PlanKeeper() {
    connect(&repairing_, &BackgroundTask::failed, this, [this](const QString& message) {
        drop();
        emit failed(message);
    });
}

void PlanKeeper::reset() {
    drop();
    byRevision_.clear();
    expected_.reset();
}

void PlanKeeper::remember(int revision, ShownPlan plan) {
    // Each holds a copy of the data. One that is forgotten is made again by a repair.
    constexpr std::int64_t mostOperations = 3'000'000;
    while (std::ssize(byRevision_) * plan.problem->instance->operationCount() > mostOperations) {
        byRevision_.erase(byRevision_.begin());
    }
    byRevision_[revision] = std::move(plan);
}

void PlanKeeper::expect(int revision, WorkPlan plan, std::vector<std::string> notes) {
    expected_ =
        std::make_shared<const Expected>(Expected{revision, std::move(plan), std::move(notes)});
}

void PlanKeeper::pickUp(std::optional<int> revision, const std::optional<ShownPlan>& onShow) {
    if (revision && remembers(*revision)) {
        drop();
        shown_ = byRevision_[*revision];
        return;
    }
    if (onShow) {
        drop();
        shown_ = onShow;
    }
    if (expected_ && expected_->revision == revision) {
        plain_ = std::exchange(expected_, nullptr);
    }
}

void PlanKeeper::fitTo(std::shared_ptr<const Problem> problem) {
    using Outcome = std::pair<std::shared_ptr<const Result>, std::shared_ptr<const ShownChanges>>;
    const auto fit = [problem = std::move(problem), shown = shown_, plain = plain_]() -> Outcome {
        const Instance& instance = *problem->instance;
        if (!plain && shown->problem->objective == problem->objective &&
            *shown->problem->instance == instance) {
            return {shown->result, nullptr};
        }
        WorkPlan before =
            shown ? planOf(*shown->problem->instance, shown->result->schedule) : plain->plan;
        if (!plain) {
            followRenaming(before, instance);
        }
        const auto result = std::make_shared<const Result>(repairedResult(
            instance, plain ? plain->plan : before, problem->objective, problem->lowerBound));
        return {result, std::make_shared<const ShownChanges>(
                            ShownChanges{changesFrom(before, instance, result->schedule),
                                         plain ? plain->notes : std::vector<std::string>()})};
    };
    repairing_.start(fit, [this](const Outcome& outcome) {
        drop();
        emit fitted(outcome.first, outcome.second);
    });
}

void PlanKeeper::drop() {
    repairing_.cancel();
    shown_.reset();
    plain_.reset();
}

} // namespace tabuscope::ui
