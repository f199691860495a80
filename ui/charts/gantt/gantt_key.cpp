#include "ui/charts/gantt/gantt_key.h"

#include "ui/charts/common/theme.h"

#include <map>

namespace tabuscope::ui {
namespace {

/// "WO-" if the code is the number of WO-1041.
QString droppedPrefix(const KeyItem& item) {
    const bool isNumber =
        std::ranges::all_of(item.code, [](QChar letter) { return letter.isDigit(); });
    return isNumber && item.name.endsWith(item.code) ? item.name.chopped(item.code.size())
                                                     : QString();
}

/// One item at the end stands for the longest series of numbered names, if that is long.
void foldSeries(std::vector<KeyItem>& items) {
    constexpr int longestSeriesListed = 40;
    std::map<QString, int> lengths;
    for (const KeyItem& item : items) {
        if (const QString prefix = droppedPrefix(item); !prefix.isEmpty()) {
            ++lengths[prefix];
        }
    }
    const auto longest =
        std::ranges::max_element(lengths, {}, [](const auto& series) { return series.second; });
    if (longest == lengths.end() || longest->second <= longestSeriesListed) {
        return;
    }
    const auto isMember = [&](const KeyItem& item) {
        return droppedPrefix(item) == longest->first;
    };
    KeyItem example = *std::ranges::find_if(items, isMember);
    example.name = Charts::tr("%1, and likewise all other numbers").arg(example.name);
    std::erase_if(items, isMember);
    items.push_back(example);
}

} // namespace

std::optional<Legend> ganttKey(std::vector<KeyItem> items, const ChartFont& font, QSizeF room) {
    foldSeries(items);
    std::vector<LegendEntry> entries;
    for (const KeyItem& item : items) {
        const auto paintChip = [item, font](const Canvas& canvas, const QRectF& box) {
            const QRectF chip = box.adjusted(0, -0.15 * font.em(), 0, 0.15 * font.em());
            canvas.fill(chip, item.colour);
            canvas.text(item.code, chip.center(), Qt::AlignHCenter, font, Theme::labelOnJob());
        };
        const double chipEms = font.widthOf(item.code) / font.em() + 0.5;
        const QStringList lines =
            font.wrapped(item.name, room.width() - (chipEms + 1.5) * font.em());
        entries.push_back({lines.front(), paintChip, chipEms});
        for (const QString& line : lines.mid(1)) {
            entries.push_back({line, [](const Canvas&, const QRectF&) {}, 0});
        }
    }
    Legend key(std::move(entries), font, room.width());
    return key.height() <= room.height() ? std::optional(std::move(key)) : std::nullopt;
}

} // namespace tabuscope::ui
