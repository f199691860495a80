#pragma once

#include "solver/planning/plan_changes.h"
#include "ui/document/problem.h"
#include "ui/tasks/background_task.h"

#include <map>

namespace tabuscope::ui {

/// A schedule with what it was made for.
struct ShownPlan {
    std::shared_ptr<const Problem> problem;
    std::shared_ptr<const Result> result;
};

/// How the schedule on show differs from the one before it.
struct ShownChanges {
    PlanChanges changes;
    /// What else an adjustment had to change.
    std::vector<std::string> notes{};
};

/// Carries the plan over an edit of the data: it repairs it, or after an undo brings back the one
/// that this revision of the data had.
class PlanKeeper : public QObject {
    Q_OBJECT

public:
    PlanKeeper();

    void reset();
    void remember(int revision, ShownPlan plan);
    bool remembers(int revision) const { return byRevision_.contains(revision); }
    /// That revision is to get this plan, not the one on show.
    void expect(int revision, WorkPlan plan, std::vector<std::string> notes);

    /// Picks up the plan for this revision: one that it remembers or expects, or else the one on
    /// show, or else the one that it still carries.
    void pickUp(std::optional<int> revision, const std::optional<ShownPlan>& onShow);
    bool isCarrying() const { return shown_ || plain_; }
    /// Answers with `fitted` or `failed`.
    void fitTo(std::shared_ptr<const Problem> problem);
    void drop();

signals:
    /// `changes` is null if the result is the one that was carried.
    void fitted(const std::shared_ptr<const tabuscope::Result>& result,
                const std::shared_ptr<const tabuscope::ui::ShownChanges>& changes);
    void failed(const QString& message);

private:
    struct Expected {
        int revision = 0;
        WorkPlan plan;
        std::vector<std::string> notes;
    };

    std::map<int, ShownPlan> byRevision_;
    std::shared_ptr<const Expected> expected_;
    /// What is carried. With both, the plain one is repaired and compared with the other.
    std::optional<ShownPlan> shown_;
    std::shared_ptr<const Expected> plain_;
    BackgroundTask repairing_;
};

} // namespace tabuscope::ui
