#pragma once

#include "solver/model/types.h"

#include <QWidget>

#include <optional>

class QLabel;

namespace tabuscope::ui {

class FactTable;
class GanttScene;

/// The selected operation and its job.
class SelectionPanel : public QWidget {
    Q_OBJECT

public:
    SelectionPanel();

    /// A planner is spared the blocks.
    void describe(const GanttScene* scene, std::optional<OperationId> operation, bool isPlanning);

private:
    QLabel* hint_;
    FactTable* facts_;
};

} // namespace tabuscope::ui
