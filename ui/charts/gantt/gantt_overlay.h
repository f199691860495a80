#pragma once

#include "solver/search/step.h"
#include "solver/teaching/hand_moves.h"
#include "ui/charts/gantt/gantt_layout.h"

namespace tabuscope::ui {

struct MoveArrow {
    Move move;
    QString label{};
    bool isRandom = false;
};

/// What is drawn over a Gantt chart to explain moves.
struct GanttOverlay {
    std::vector<MoveArrow> arrows{};
    /// What the first arrow's move leads to: a ghost, or a cycle.
    std::optional<Trial> outcome{};
    std::vector<DropPlace> places{};
    /// Plain text, which takes the legend's place.
    QString caption{};
};

/// The moves that the step makes.
GanttOverlay overlayOf(const Step& step);
/// One move and its outcome. `value` is the scene's.
GanttOverlay overlayOf(const GanttScene& scene, Cost value, const Move& move);

void paintOverlay(QPainter& painter, const GanttLayout& layout, const GanttOverlay& overlay);

/// The bars on their way from one layout to the other, for `share` from 0 to 1.
void paintTransition(QPainter& painter, const GanttLayout& from, const GanttLayout& to,
                     double share);

} // namespace tabuscope::ui
