#pragma once

#include "solver/planning/pin_board.h"
#include "ui/document/plan_keeper.h"

#include <QDialog>

namespace tabuscope::ui {

/// Today's export, merged with the plan on show.
struct Update {
    Adjusted adjusted;
    std::vector<std::string> differences;
    /// What the repair will do to the plan.
    std::string effect;
};

/// Takes time. Throws InputError.
Update prepareUpdate(const ShownPlan& shown, const Instance& today);

/// Lists what differs, and asks whether to take it.
QDialog* updateDialog(const Update& update, QWidget* parent);

} // namespace tabuscope::ui
