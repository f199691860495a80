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

/// A time or a stretch of it that is being dragged.
struct Sketch {
    Range time;
    /// Without one it crosses all rows.
    std::optional<int> row{};
};

/// Where an operation was, or would be.
struct Ghost {
    OperationId operation = 0;
    MachineId machine = 0;
    Interval times;
};

/// What is drawn over a Gantt chart to explain moves.
struct GanttOverlay {
    std::vector<MoveArrow> arrows{};
    /// What the first arrow's move leads to: a ghost, or a cycle.
    std::optional<Trial> outcome{};
    std::vector<DropPlace> places{};
    /// Plain text, which takes the legend's place.
    QString caption{};
    std::optional<Sketch> sketch{};
};

/// The moves that the step makes.
GanttOverlay overlayOf(const Step& step);
/// One move and its outcome. `value` is the scene's.
GanttOverlay overlayOf(const GanttScene& scene, Cost value, const Move& move);

void paintOverlay(QPainter& painter, const GanttLayout& layout, const GanttOverlay& overlay);

/// A thin bar under the row for each, and an outline for those of the lit job.
void paintGhosts(QPainter& painter, const GanttLayout& layout, std::span<const Ghost> ghosts,
                 std::optional<JobId> litJob);

/// The handles by which now and the end of the frozen time are dragged. Empty if out of view.
QRectF nowHandleIn(const GanttLayout& layout);
QRectF frozenHandleIn(const GanttLayout& layout, double frozenUntil);
void paintHandles(QPainter& painter, const GanttLayout& layout, double frozenUntil);

/// The bars on their way from one layout to the other, for `share` from 0 to 1. Those of the
/// `lifted` jobs rise out of their rows, and come down in their new places.
void paintTransition(QPainter& painter, const GanttLayout& from, const GanttLayout& to,
                     double share, std::span<const JobId> lifted);

} // namespace tabuscope::ui
