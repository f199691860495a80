#pragma once

#include "solver/model/types.h"

#include <QWidget>

#include <optional>

class QLabel;

namespace tabuscope::ui {

class GanttScene;

/// Why the selected order is done when it is.
class ReasonsPanel : public QWidget {
    Q_OBJECT

public:
    ReasonsPanel();

    void explain(const GanttScene* scene, std::optional<OperationId> operation);

private:
    QLabel* heading_;
    QLabel* text_;
};

} // namespace tabuscope::ui
