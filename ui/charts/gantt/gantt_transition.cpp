#include "ui/charts/gantt/gantt_overlay.h"
#include "ui/charts/gantt/gantt_painter.h"

#include <cmath>
#include <numbers>

namespace tabuscope::ui {

void paintTransition(QPainter& painter, const GanttLayout& from, const GanttLayout& to,
                     double share, std::span<const JobId> lifted) {
    const Canvas canvas(painter, to.plot());
    const Instance& instance = to.instance();
    const bool isStaircase = to.rows().isStaircase();
    const double swerve =
        isStaircase ? 0 : 0.3 * to.barHeight() * std::sin(std::numbers::pi * share);
    const double height = std::min(1.0, 4 * std::min(share, 1 - share));
    const double travelled = lifted.empty() ? share : std::clamp(2 * share - 0.5, 0.0, 1.0);
    paintGanttAxes(canvas, to);
    // Those that change places come last, and pass above and below each other.
    for (const bool changesPlace : {false, true}) {
        for (OperationId operation = 0; operation < instance.operationCount(); ++operation) {
            const int places =
                to.scene().positionOf(operation) - from.scene().positionOf(operation);
            const bool isLifted = std::ranges::count(lifted, instance.jobOf(operation)) > 0 &&
                                  !instance.isPinned(operation);
            if ((lifted.empty() ? places != 0 : isLifted) != changesPlace) {
                continue;
            }
            QRectF bar = to.rectOf(operation).adjusted(0, 0, -1, 0);
            bar.translate((from.rectOf(operation).topLeft() - bar.topLeft()) * (1 - travelled));
            QColor colour = to.colours().of(operation);
            if (lifted.empty()) {
                bar.translate(0, -std::clamp(places, -1, 1) * swerve);
            } else if (isLifted) {
                bar.translate(0, -0.5 * to.barHeight() * height);
            } else {
                colour = blend(colour, to.theme().background, static_cast<float>(0.65 * height));
            }
            canvas.fill(bar, colour);
            if (changesPlace) {
                canvas.frame(bar, to.theme().accent, 2);
            }
            if (to.layers().labels && !isStaircase && bar.width() > 1.5 * to.font().em()) {
                canvas.within(bar & to.plot())
                    .text(textOf(to.rows().labelOf(operation)), bar.center(), Qt::AlignHCenter,
                          to.font(), Theme::labelOnJob());
            }
        }
    }
}

} // namespace tabuscope::ui
