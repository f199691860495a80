#pragma once

#include "solver/planning/update.h"
#include "ui/document/revision.h"
#include "ui/tasks/background_task.h"

#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace tabuscope::ui {

/// Today's file, and what earlier files said.
struct UpdateSource {
    std::shared_ptr<const Instance> today;
    std::shared_ptr<const Coverage> coverage;
    /// May be null.
    std::shared_ptr<const InstanceData> imported;
};

/// Shows what today's file would change, lets the planner keep what is there, and asks whether to
/// go ahead.
class UpdateDialog : public QDialog {
    Q_OBJECT

public:
    UpdateDialog(ShownPlan shown, UpdateSource source, QWidget* parent);

    /// With the ticks as they stand.
    Adjustment adjustment() const;
    bool isComparing() const { return comparing_.isBusy(); }

private:
    struct Preview;

    void compare();
    void showPreview(const Preview& preview);
    void decide(const QTreeWidgetItem* row);

    ShownPlan shown_;
    UpdateSource source_;
    Decisions decisions_;
    QLabel* heading_;
    QTreeWidget* table_;
    QPlainTextEdit* notes_;
    QLabel* effect_;
    QPushButton* accept_ = nullptr;
    BackgroundTask comparing_;
};

} // namespace tabuscope::ui
