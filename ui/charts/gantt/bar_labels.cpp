#include "ui/charts/gantt/bar_labels.h"

namespace tabuscope::ui {
namespace {

std::size_t lengthOfSharedPrefix(const Instance& instance) {
    const auto beforeNumber = [&](JobId job) {
        const std::string_view name = instance.job(job).name;
        return name.substr(0, name.find_last_not_of("0123456789") + 1);
    };
    const std::string_view prefix = beforeNumber(0);
    // Dropping the one letter of J7 gains too little.
    if (prefix.size() < 2) {
        return 0;
    }
    for (JobId job = 1; job < instance.jobCount(); ++job) {
        if (beforeNumber(job) != prefix) {
            return 0;
        }
    }
    return prefix.size();
}

} // namespace

BarLabels::BarLabels(const GanttLayout& layout)
    : rows_(layout.rows()),
      font_(layout.font().font(),
            std::clamp(0.85 * layout.barHeight() / layout.font().em(), 0.72, 1.0)),
      prefixLength_(rows_.isByJob() ? 0 : lengthOfSharedPrefix(layout.instance())) {}

void BarLabels::paint(const Canvas& bar, OperationId operation, const QColor& colour) const {
    const QRectF& room = bar.bounds();
    if (room.width() + 2 < font_.em() || room.height() < font_.em()) {
        return;
    }
    const auto writeAcross = [&](const QString& text) {
        return bar.text(text, room.center(), Qt::AlignHCenter, font_, colour);
    };
    const std::string& name = rows_.labelOf(operation);
    const QString shortest = textOf(name.substr(prefixLength_));
    if (writeAcross(textOf(name)) || (prefixLength_ > 0 && writeAcross(shortest)) ||
        bar.textUpwards(shortest, font_, colour)) {
        return;
    }
    // Half a name helps; half a number misleads.
    if (room.width() > 3 * font_.em() && !shortest.isEmpty() && !shortest.back().isDigit()) {
        writeAcross(font_.elided(shortest, room.width() - 2));
    }
}

} // namespace tabuscope::ui
