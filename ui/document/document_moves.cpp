// The document's moves by hand, and their undoing.

#include "solver/teaching/hand_moves.h"
#include "ui/document/document.h"

namespace tabuscope::ui {

/// Undoing and redoing both exchange the run's result for the one that is held here.
class Document::HandMove : public QUndoCommand {
public:
    HandMove(Document& document, int row, std::shared_ptr<const Result> result)
        : document_(document), row_(row), other_(std::move(result)) {}

    void redo() override {
        other_ = document_.runs_.replace(row_, other_);
        document_.showRun(row_);
    }
    void undo() override { redo(); }

private:
    Document& document_;
    int row_;
    std::shared_ptr<const Result> other_;
};

bool Document::showsHandMade() const {
    return result_ && result_->algorithm == byHand;
}

bool Document::takesMoves() const {
    return result_ && scene_ && !stepper_.isActive() && !isRestating() &&
           scene_->schedule() == result_->schedule;
}

void Document::showSchedule(Schedule schedule) {
    baseline_.abandon();
    show(std::make_shared<const Result>(resultByHand(*problem_->instance, problem_->objective,
                                                     problem_->lowerBound, std::move(schedule))));
}

void Document::moveTo(Schedule schedule) {
    const Instance& instance = *problem_->instance;
    const bool continuesRun = chosenRun_ && showsHandMade();
    if (!continuesRun) {
        runs_.append({problem_,
                      std::make_shared<const Result>(resultByHand(
                          instance, problem_->objective, result_->lowerBound, result_->schedule))});
    }
    const int row = continuesRun ? *chosenRun_ : runs_.rowCount() - 1;
    undoStack_.push(new HandMove(*this, row,
                                 std::make_shared<const Result>(resultAfterMove(
                                     instance, *runs_.at(row).result, std::move(schedule)))));
}

} // namespace tabuscope::ui
