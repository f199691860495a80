#include "ui/export/work_list_pages.h"

#include "solver/planning/work_lists.h"
#include "solver/text/moments.h"
#include "ui/charts/common/canvas.h"

#include <numeric>

namespace tabuscope::ui {
namespace {

/// More would leave no room to read any.
constexpr int mostCarriedOnPaper = 8;
constexpr int ownColumns = 7;

/// A row of cells, or with one cell, the heading of a day.
using ListLine = QStringList;

struct ListPage {
    QString heading;
    QStringList headers;
    std::vector<ListLine> lines{};
    QString footer{};
};

QStringList listHeaders(const Instance& instance) {
    QStringList headers{Charts::tr("Start"), Charts::tr("End"),   Charts::tr("Order"),
                        Charts::tr("Step"),  Charts::tr("Setup"), Charts::tr("Work"),
                        Charts::tr("Due")};
    for (const std::string& header : instance.data().carriedColumns) {
        headers << textOf(header);
    }
    return headers.mid(0, ownColumns + mostCarriedOnPaper);
}

ListLine lineOf(const Instance& instance, const WorkItem& item) {
    const Units& units = instance.units();
    const Job& job = instance.job(instance.jobOf(item.operation));
    const QString day = item.day ? textOf(shortDateText(*item.day)) + ' ' : QString();
    const auto time = [&](Time value) {
        const QString text = textOf(shortTimeText(units, value));
        return text.startsWith(day) ? text.mid(day.size()) : text;
    };
    ListLine line{
        time(item.times.begin),
        time(item.times.end),
        textOf(job.name),
        Charts::tr("%1 of %2").arg(instance.stepOf(item.operation) + 1).arg(job.route.size()),
        item.setup > 0 ? textOf(spanText(units, item.setup)) : QString(),
        textOf(spanText(units, item.duration)),
        job.due ? textOf(shortDueText(units, job)) : QString()};
    const auto carried =
        std::min<std::ptrdiff_t>(std::ssize(instance.data().carriedColumns), mostCarriedOnPaper);
    for (int column = 0; column < carried; ++column) {
        line << textOf(instance.carriedText(item.operation, column));
    }
    return line;
}

QString footerOf(const Instance& instance) {
    QStringList notes;
    if (std::ssize(instance.data().carriedColumns) > mostCarriedOnPaper) {
        notes << Charts::tr("The workbook has more columns.");
    }
    for (const std::string& note : instance.data().notes) {
        notes << withoutOptions(textOf(note));
    }
    return notes.join(' ');
}

/// Each as wide as its texts, and the widest cut back until all fit.
std::vector<double> columnWidths(const ListPage& page, const ChartFont& font, double room) {
    std::vector<double> widths(page.headers.size());
    const auto widen = [&](const ListLine& line) {
        for (int column = 0; line.size() > 1 && column < line.size(); ++column) {
            widths[column] = std::max(widths[column], font.widthOf(line[column]) + 1.6 * font.em());
        }
    };
    widen(page.headers);
    std::ranges::for_each(page.lines, widen);
    for (double most = room; std::reduce(widths.begin(), widths.end()) > room; most *= 0.95) {
        for (double& width : widths) {
            width = std::min(width, most);
        }
    }
    return widths;
}

class ListLayout {
public:
    explicit ListLayout(const PictureOptions& options)
        : options_(options), plain_(pictureFont(), 1.05), bold_(pictureFont(), 1.05, true),
          area_(QRectF(areaUnderTitle(options)).adjusted(10, 0, -10, 0)) {}

    /// Beside the heading, the headers and the footer.
    int linesPerPage() const {
        return std::max(2, static_cast<int>(area_.height() / lineHeight()) - 5);
    }

    void paint(QPainter& painter, const ListPage& page) const {
        paintBackdrop(painter, options_);
        const Canvas canvas(painter, area_);
        const ChartFont large(pictureFont(), 1.6, true);
        canvas.text(large.elided(page.heading, area_.width() - 4),
                    {area_.left() + 1, area_.top() + lineHeight()}, Qt::AlignLeft, large,
                    options_.theme.text);
        const std::vector<double> widths =
            columnWidths(page, bold_, area_.width() - 2 * plain_.em());
        double top = area_.top() + 2 * lineHeight();
        paintLine(canvas, page.headers, widths, top, true);
        for (const ListLine& line : page.lines) {
            top += lineHeight();
            paintLine(canvas, line, widths, top, line.size() == 1);
        }
        const ChartFont small(pictureFont(), 0.8);
        painter.setFont(small.font());
        painter.setPen(options_.theme.mutedText);
        painter.drawText(QRectF(area_.left(), area_.bottom() - 1.9 * lineHeight(), area_.width(),
                                1.9 * lineHeight()),
                         Qt::TextWordWrap, small.elided(page.footer, 2.7 * area_.width()));
    }

private:
    double lineHeight() const { return 2 * plain_.em(); }

    void paintLine(const Canvas& canvas, const ListLine& line, const std::vector<double>& widths,
                   double top, bool isHeading) const {
        const Theme& theme = options_.theme;
        const QRectF row(area_.left(), top, area_.width(), lineHeight());
        const ChartFont& font = isHeading ? bold_ : plain_;
        if (line.size() == 1) {
            canvas.fill(row, theme.grid);
        } else if (!isHeading) {
            // To tick off.
            canvas.frame({row.left() + 3, row.center().y() - font.em() / 2, font.em(), font.em()},
                         theme.axis, 1);
        }
        canvas.line({row.bottomLeft(), row.bottomRight()}, isHeading ? theme.axis : theme.grid);
        double left = row.left() + 2 * plain_.em();
        for (int column = 0; column < line.size(); left += widths[column++]) {
            const double room = line.size() == 1 ? row.width() : widths[column] - 0.5 * font.em();
            canvas.text(font.elided(line[column], room), {left, row.center().y()}, Qt::AlignLeft,
                        font, theme.text);
        }
    }

    PictureOptions options_;
    ChartFont plain_;
    ChartFont bold_;
    QRectF area_;
};

void addPagesOf(const Instance& instance, MachineId machine, std::span<const WorkItem> items,
                int linesPerPage, std::vector<ListPage>& pages) {
    const std::size_t first = pages.size();
    std::optional<Moment> day;
    for (const WorkItem& item : items) {
        if (item.isDone) {
            continue;
        }
        if (pages.size() == first ||
            std::ssize(pages.back().lines) + (item.day != day ? 2 : 1) > linesPerPage) {
            pages.push_back({textOf(instance.machine(machine).name),
                             listHeaders(instance),
                             {},
                             footerOf(instance)});
            day.reset();
        }
        if (std::exchange(day, item.day) != item.day) {
            pages.back().lines.push_back(
                {textOf(shortDateText(*day)) + ' ' + textOf(dateText(*day)).left(4)});
        }
        pages.back().lines.push_back(lineOf(instance, item));
    }
    for (std::size_t page = first; pages.size() > first + 1 && page < pages.size(); ++page) {
        pages[page].heading +=
            Charts::tr(" (page %1 of %2)").arg(page - first + 1).arg(pages.size() - first);
    }
}

} // namespace

std::vector<Picture> workListPages(const std::shared_ptr<const GanttScene>& scene,
                                   const PictureOptions& options) {
    const Instance& instance = scene->instance();
    const std::vector<std::vector<WorkItem>> lists = workListsOf(instance, scene->schedule());
    const int linesPerPage = ListLayout(options).linesPerPage();
    std::vector<ListPage> pages;
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        addPagesOf(instance, machine, lists[machine], linesPerPage, pages);
    }
    if (pages.empty()) {
        pages.push_back({Charts::tr("No work is left"), listHeaders(instance)});
    }
    std::vector<Picture> pictures;
    pictures.reserve(pages.size());
    for (ListPage& page : pages) {
        pictures.push_back({options.size, [options, page = std::move(page)](QPainter& painter) {
                                ListLayout(options).paint(painter, page);
                            }});
    }
    return pictures;
}

} // namespace tabuscope::ui
