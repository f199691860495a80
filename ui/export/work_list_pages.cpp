#include "ui/export/work_list_pages.h"

#include "solver/model/steps.h"
#include "solver/planning/work_lists.h"
#include "solver/text/moments.h"
#include "ui/charts/common/canvas.h"

#include <numeric>

namespace tabuscope::ui {
namespace {

/// One line of print.
struct ListLine {
    enum class Kind { Headers, Day, Step, Continued, Remark };

    Kind kind = Kind::Step;
    /// A day and a remark have one.
    QStringList cells;
};
using ListLines = std::vector<ListLine>;

struct ListPage {
    QString heading;
    std::vector<double> widths{};
    ListLines lines{};
    QString footer{};
};

constexpr int ownColumns = 7;

QStringList cellsOf(const GanttScene& scene, const WorkList& list, const WorkItem& item) {
    const Instance& instance = scene.instance();
    const Units& units = instance.units();
    const Job& job = instance.job(instance.jobOf(item.operation));
    const QString day = item.day ? textOf(shortDateText(*item.day)) + ' ' : QString();
    const auto time = [&](Time value) {
        const QString text = textOf(shortTimeText(units, value));
        return text.startsWith(day) ? text.mid(day.size()) : text;
    };
    QStringList line{time(item.times.begin),
                     time(item.times.end),
                     textOf(job.name),
                     textOf(stepText(instance, item.operation)),
                     item.setup > 0 ? textOf(spanText(units, item.setup)) : QString(),
                     textOf(spanText(units, item.duration)),
                     job.due ? textOf(shortDueText(units, job)) : QString()};
    if (instance.has(Feature::Needs)) {
        line.insert(4, textOf(partnerText(instance, scene.schedule(), list, item)));
    }
    for (int column = 0; column < std::ssize(instance.data().carriedColumns); ++column) {
        line << textOf(instance.carriedText(item.operation, column));
    }
    return line;
}

/// Between words if it can.
class ListLayout {
public:
    explicit ListLayout(const PictureOptions& options)
        : options_(options), plain_(pictureFont(), 1.05), bold_(pictureFont(), 1.05, true),
          small_(pictureFont(), 0.9),
          area_(QRectF(areaUnderTitle(options)).adjusted(10, 0, -10, 0)) {}

    /// Between the heading and the footer.
    bool fitsPage(const ListLines& lines) const {
        double height = 0;
        for (const ListLine& line : lines) {
            height += heightOf(line);
        }
        return height <= area_.height() - 8.5 * plain_.em();
    }

    /// Each column is as wide as its texts. Carried ones that do not fit get none, and go under
    /// their rows; if even the others do not fit, the widest are wrapped.
    std::vector<double> columnWidths(const QStringList& headers,
                                     const std::vector<QStringList>& rows) const {
        std::vector<double> widths;
        for (int column = 0; column < headers.size(); ++column) {
            double width = bold_.widthOf(headers[column]);
            for (const QStringList& row : rows) {
                width = std::max(width, plain_.widthOf(row[column]));
            }
            widths.push_back(width + gap());
        }
        const auto isTooWide = [&] { return std::reduce(widths.begin(), widths.end()) > room(); };
        while (widths.size() > ownColumns && isTooWide()) {
            widths.pop_back();
        }
        double most = room();
        while (isTooWide() && most > 1) {
            most *= 0.98;
            for (double& width : widths) {
                width = std::min(width, most);
            }
        }
        return widths;
    }

    ListLines linesOf(ListLine::Kind kind, const QStringList& cells,
                      const std::vector<double>& widths) const {
        ListLines lines;
        for (int column = 0; column < std::ssize(widths); ++column) {
            const ChartFont& font = kind == ListLine::Kind::Headers ? bold_ : plain_;
            for (std::size_t at = 0;
                 const QString& text : font.wrapped(cells[column], widths[column] - gap() + 0.5)) {
                if (at == lines.size()) {
                    lines.push_back({at == 0 || kind == ListLine::Kind::Headers
                                         ? kind
                                         : ListLine::Kind::Continued,
                                     QStringList(std::ssize(widths), {})});
                }
                lines[at++].cells[column] = text;
            }
        }
        return lines;
    }

    /// The cells from `first` on, each with its header. A line breaks between them if it can.
    ListLines remarksOf(const QStringList& headers, const QStringList& cells,
                        qsizetype first) const {
        ListLines lines;
        for (qsizetype column = first; column < cells.size(); ++column) {
            if (cells[column].isEmpty()) {
                continue;
            }
            const QString remark = Charts::tr("%1: %2").arg(headers[column], cells[column]);
            const QString joined =
                lines.empty() ? remark : lines.back().cells.front() + "  ·  " + remark;
            if (!lines.empty() && small_.widthOf(joined) <= room()) {
                lines.back().cells.front() = joined;
                continue;
            }
            for (const QString& text : small_.wrapped(remark, room())) {
                lines.push_back({ListLine::Kind::Remark, {text}});
            }
        }
        return lines;
    }

    /// As many whole notes as there is room for.
    QString footerOf(const Instance& instance, const WorkListChoice& choice) const {
        QString footer = Charts::tr("Printed %1. ").arg(choice.printedOn);
        for (const std::string& note :
             choice.isPlannersCopy ? instance.data().notes : std::vector<std::string>()) {
            const QString longer = footer + withoutOptions(textOf(note)) + ' ';
            if (small_.widthOf(longer) > 2.2 * area_.width()) {
                return footer + Charts::tr("The workbook has all notes.");
            }
            footer = longer;
        }
        return footer;
    }

    void paint(QPainter& painter, const ListPage& page) const {
        paintBackdrop(painter, options_);
        const Canvas canvas(painter, area_);
        const ChartFont large(pictureFont(), 1.6, true);
        canvas.text(large.elided(page.heading, area_.width() - 4),
                    {area_.left() + 1, area_.top() + 2 * plain_.em()}, Qt::AlignLeft, large,
                    options_.theme.text);
        double top = area_.top() + 4 * plain_.em();
        for (const ListLine& line : page.lines) {
            paintLine(canvas, line, page.widths, top);
            top += heightOf(line);
        }
        painter.setFont(ChartFont(pictureFont(), 0.8).font());
        painter.setPen(options_.theme.mutedText);
        painter.drawText(QRectF(area_.left(), area_.bottom() - 3.8 * plain_.em(), area_.width(),
                                3.8 * plain_.em()),
                         Qt::TextWordWrap, page.footer);
    }

private:
    double gap() const { return 1.2 * plain_.em(); }
    /// Beside the box to tick.
    double room() const { return area_.width() - 2 * plain_.em(); }
    double heightOf(const ListLine& line) const {
        return (line.kind == ListLine::Kind::Continued || line.kind == ListLine::Kind::Remark ? 1.4
                                                                                              : 2) *
               plain_.em();
    }

    void paintLine(const Canvas& canvas, const ListLine& line, const std::vector<double>& widths,
                   double top) const {
        using enum ListLine::Kind;
        const Theme& theme = options_.theme;
        const QRectF row(area_.left(), top, area_.width(), heightOf(line));
        const ChartFont& font = line.kind == Headers || line.kind == Day ? bold_
                                : line.kind == Remark                    ? small_
                                                                         : plain_;
        if (line.kind == Day) {
            canvas.fill(row, theme.grid);
        } else if (line.kind == Step) {
            canvas.line({row.topLeft(), row.topRight()}, theme.grid);
            canvas.frame({row.left() + 3, row.center().y() - font.em() / 2, font.em(), font.em()},
                         theme.axis, 1);
        }
        const double middle = line.kind == Continued || line.kind == Remark
                                  ? top + 0.5 * plain_.em()
                                  : row.center().y();
        double left = row.left() + 2 * plain_.em();
        for (int column = 0; column < line.cells.size(); left += widths[column++]) {
            canvas.text(line.cells[column], {left, middle}, Qt::AlignLeft, font, theme.text);
        }
    }

    PictureOptions options_;
    ChartFont plain_;
    ChartFont bold_;
    ChartFont small_;
    QRectF area_;
};

/// Lays a machine's steps on pages. A step stays on one, unless it is longer than that.
class ListPager {
public:
    ListPager(const ListLayout& layout, ListPage blank)
        : layout_(layout), blank_(std::move(blank)) {}

    void add(std::optional<Moment> day, const ListLines& step) {
        ListLines lines = pages_.empty() ? ListLines() : pages_.back().lines;
        appendDayIfNew(day, lines);
        lines.insert(lines.end(), step.begin(), step.end());
        if (!pages_.empty() && layout_.fitsPage(lines)) {
            pages_.back().lines = std::move(lines);
            return;
        }
        beginPage(day);
        for (const ListLine& line : step) {
            pages_.back().lines.push_back(line);
            if (&line != &step.front() && !layout_.fitsPage(pages_.back().lines)) {
                pages_.back().lines.pop_back();
                beginPage(day);
                pages_.back().lines.push_back(line);
            }
        }
    }

    std::vector<ListPage> pages() && {
        for (std::size_t page = 0; pages_.size() > 1 && page < pages_.size(); ++page) {
            pages_[page].heading += Charts::tr(" (page %1 of %2)").arg(page + 1).arg(pages_.size());
        }
        return std::move(pages_);
    }

private:
    void beginPage(std::optional<Moment> day) {
        day_.reset();
        appendDayIfNew(day, pages_.emplace_back(blank_).lines);
    }

    void appendDayIfNew(std::optional<Moment> day, ListLines& lines) {
        if (std::exchange(day_, day) != day) {
            lines.push_back({ListLine::Kind::Day,
                             {textOf(shortDateText(*day)) + ' ' + textOf(dateText(*day)).left(4)}});
        }
    }

    const ListLayout& layout_;
    ListPage blank_;
    std::vector<ListPage> pages_;
    std::optional<Moment> day_;
};

std::vector<ListPage> pagesOfList(const GanttScene& scene, WorkList list,
                                  const WorkListChoice& choice, const ListLayout& layout) {
    const Instance& instance = scene.instance();
    std::vector<WorkItem>& items = list.items;
    std::erase_if(items, [&](const WorkItem& item) {
        return item.isDone || (choice.times && (item.times.begin >= choice.times->end ||
                                                item.times.end < choice.times->begin));
    });
    std::vector<QStringList> rows(items.size());
    std::ranges::transform(items, rows.begin(),
                           [&](const WorkItem& item) { return cellsOf(scene, list, item); });
    QStringList headers = workListHeaders(instance);
    for (qsizetype column = headers.size(); column-- > 0;) {
        if (choice.skippedColumns.contains(headers[column])) {
            headers.removeAt(column);
            for (QStringList& row : rows) {
                row.removeAt(column);
            }
        }
    }
    const std::vector<double> widths = layout.columnWidths(headers, rows);
    ListPager pager(layout, {textOf(list.name), widths,
                             layout.linesOf(ListLine::Kind::Headers, headers, widths),
                             layout.footerOf(instance, choice)});
    for (std::size_t row = 0; row < rows.size(); ++row) {
        ListLines lines = layout.linesOf(ListLine::Kind::Step, rows[row], widths);
        std::ranges::move(layout.remarksOf(headers, rows[row], std::ssize(widths)),
                          std::back_inserter(lines));
        pager.add(items[row].day, lines);
    }
    return std::move(pager).pages();
}

} // namespace

QStringList workListHeaders(const Instance& instance) {
    QStringList headers{Charts::tr("Start"), Charts::tr("End"),   Charts::tr("Order"),
                        Charts::tr("Step"),  Charts::tr("Setup"), Charts::tr("Work"),
                        Charts::tr("Due")};
    if (instance.has(Feature::Needs)) {
        headers.insert(4, Charts::tr("Who or where"));
    }
    for (const std::string& header : instance.data().carriedColumns) {
        headers << textOf(header);
    }
    return headers;
}

std::vector<Picture> workListPages(const std::shared_ptr<const GanttScene>& scene,
                                   const WorkListChoice& choice, const PictureOptions& options) {
    const ListLayout layout(options);
    std::vector<ListPage> pages;
    for (int place = 0; WorkList & list : workListsOf(scene->instance(), scene->schedule())) {
        if (!choice.skippedLists.contains(place++)) {
            std::ranges::move(pagesOfList(*scene, std::move(list), choice, layout),
                              std::back_inserter(pages));
        }
    }
    if (pages.empty()) {
        pages.push_back({Charts::tr("No work is left")});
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
