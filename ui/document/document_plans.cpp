// What the document does for a planner: it proposes better plans.

#include "ui/document/document.h"

namespace tabuscope::ui {
namespace {

/// Its work is done when it is pushed.
class ShowOther : public QUndoCommand {
public:
    ShowOther(const QString& title, std::function<void(bool isRedo)> show)
        : QUndoCommand(title), show_(std::move(show)) {}

    static constexpr int kind = 1;
    int id() const override { return kind; }
    void undo() override { show_(false); }
    void redo() override {
        if (std::exchange(isPushed_, true)) {
            show_(true);
        }
    }

private:
    std::function<void(bool)> show_;
    bool isPushed_ = false;
};

} // namespace

bool Document::isPlanning() const {
    if (!problem_ || isTeaching_) {
        return false;
    }
    const Instance& data = *problem_->original;
    return (isOwnData_ && (data.hasDueDates() || !data.units().timeName.empty())) ||
           data.units().start || data.has(Feature::Now) || data.has(Feature::Pins);
}

bool Document::hasOrders() const {
    return isPlanning() ||
           (problem_ && !isTeaching_ && (problem_->original->hasDueDates() || changes_));
}

std::optional<int> Document::rowOf(const std::shared_ptr<const Result>& result) const {
    const auto kept = std::ranges::find(results_.all(), result, &KeptResult::result);
    return kept == results_.all().end()
               ? std::nullopt
               : std::optional(static_cast<int>(kept - results_.all().begin()));
}

void Document::listRepaired() {
    if (showsRepaired() && !chosenResult_) {
        results_.append(problem_, result_);
    }
}

void Document::improve(SolveOptions options) {
    const std::shared_ptr<const Result> before =
        isPlanning() || showsRepaired() ? result_ : nullptr;
    options.initial = stepper_.shown() ? stepper_.shown()->scene->schedule() : result_->schedule;
    solve(std::move(options));
    improving_ = before;
}

void Document::propose(const std::shared_ptr<const Result>& before) {
    const Instance& instance = *problem_->instance;
    changes_ = std::make_shared<const ShownChanges>(
        ShownChanges{changesFrom(planOf(instance, before->schedule), instance, result_->schedule)});
    if (!changes_->changes.moved.empty()) {
        undoStack_.push(
            new ShowOther(tr("the new plan"), [this, before, after = result_](bool isRedo) {
                showAgain(isRedo ? after : before);
                emit changed(Change::ResultEdited);
            }));
        proposedFor_ = before;
    }
    emit changesChanged();
}

void Document::answerProposal(bool accepts) {
    whenSettled([this, accepts] {
        const std::shared_ptr<const Result> before = std::exchange(proposedFor_, nullptr);
        if (before && accepts) {
            changes_.reset();
            emit changesChanged();
        } else if (before) {
            const QUndoCommand* last = undoStack_.command(undoStack_.index() - 1);
            last != nullptr && last->id() == ShowOther::kind ? undoStack_.undo()
                                                             : showAgain(before);
        }
    });
}

void Document::showAgain(const std::shared_ptr<const Result>& result) {
    const std::optional<int> row = rowOf(result);
    row ? showResult(*row) : showBaseline();
}

} // namespace tabuscope::ui
