#pragma once

#include "solver/planning/pin_board.h"
#include "ui/document/data_draft.h"
#include "ui/document/plan_keeper.h"

namespace tabuscope::ui {

/// Runs on another thread, and may throw InputError.
using Adjustment = std::function<Adjusted(const Instance&, const WorkPlan&)>;

/// One of solver/planning/adjustments.h, with the arguments that follow its plan.
template <typename Function, typename... Arguments>
Adjustment adjustment(Function function, const Arguments&... arguments) {
    return [=](const Instance& instance, const WorkPlan& plan) {
        return function(instance, plan, arguments...);
    };
}

/// Turns what a planner does to a plan into an edit of the data's sheets. So it is undone, saved
/// and repaired like any other.
class Adjuster : public QObject {
    Q_OBJECT

public:
    Adjuster(DataDraft& draft, PlanKeeper& plans);

    /// `title` names it for Undo.
    void adjust(const QString& title, const ShownPlan& shown, Adjustment adjustment);
    /// After now was typed into the sheets: pins what has begun, as a part of that edit.
    void followTypedNow(std::shared_ptr<const Instance> edited, const ShownPlan& shown);
    bool isBusy() const { return adjusting_.isBusy(); }
    /// Whether this revision of the sheets is its work.
    bool hasMade(int revision) const { return revision == revision_; }
    void cancel() { adjusting_.cancel(); }

signals:
    void refused(const QString& message);
    /// Also after a refusal.
    void finished();

private:
    void start(const QString& title, std::function<Adjusted()> adjust, bool amends);

    DataDraft& draft_;
    PlanKeeper& plans_;
    std::optional<int> revision_;
    BackgroundTask adjusting_;
};

} // namespace tabuscope::ui
