#pragma once

#include "solver/planning/new_order.h"
#include "ui/document/revision.h"
#include "ui/tasks/background_task.h"

#include <QDialog>

#include <array>

class QButtonGroup;
class QCheckBox;
class QLabel;
class QLineEdit;
class QTableWidget;

namespace tabuscope::ui {

class NumberBox;
class TimeField;

/// Tries a new order against the plan while it is typed: when it could be done, and who would pay.
class OrderDialog : public QDialog {
    Q_OBJECT

public:
    /// The route is at first that of `model`.
    OrderDialog(ShownPlan shown, JobId model, QWidget* parent);

    /// Of the answer that is chosen, once the dialog is accepted.
    const Adjusted& adjusted() const;
    bool isQuoting() const { return quoting_.isBusy(); }

private:
    static constexpr std::array placings{Placing::Cheapest, Placing::Soonest, Placing::Harmless};

    const Instance& instance() const { return *shown_.problem->original; }
    QWidget* makeFields(JobId model);
    QWidget* makeAnswers();
    void copyRoute(JobId model);
    void followQuantity();
    void addStep(OperationId like);
    NewOrder order() const;
    void quote();
    void showQuotes(std::vector<Quote> quotes);

    ShownPlan shown_;
    std::vector<OperationId> kinds_;
    QLineEdit* name_;
    QTableWidget* steps_;
    QCheckBox* hasDue_;
    TimeField* due_;
    NumberBox* weight_;
    NumberBox* quantity_;
    QButtonGroup* choice_;
    std::array<QLabel*, placings.size()> answers_{};
    QLabel* fault_;
    QPushButton* accept_ = nullptr;
    std::vector<Quote> quotes_;
    BackgroundTask quoting_;
};

} // namespace tabuscope::ui
