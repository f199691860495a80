#include "solver/formats/tables/sheets/workbook_writer.h"

#include "solver/formats/tables/sheets/archive.h"
#include "solver/formats/tables/sheets/dates.h"
#include "solver/model/decimal.h"
#include "solver/model/errors.h"
#include "solver/system/write_file.h"
#include "solver/text/folding.h"
#include "solver/text/moments.h"
#include "solver/text/phrase.h"
#include "solver/text/xml_text.h"

#include <fmt/core.h>
#include <xlsxwriter.h>

#include <algorithm>
#include <set>

namespace tabuscope {
namespace {

/// One that Excel takes, and that no other sheet has.
std::string sheetNameFor(std::string name, std::set<std::string>& taken) {
    std::ranges::replace_if(
        name,
        [](char c) { return std::string_view("[]:*?/\\'").find(c) != std::string_view::npos; },
        '_');
    std::size_t length = std::min<std::size_t>(name.size(), 25);
    while (length > 0 && length < name.size() && (name[length] & 0xc0) == 0x80) {
        --length;
    }
    name.resize(length);
    std::string own = name;
    for (int number = 2; own.empty() || !taken.insert(folded(own)).second; ++number) {
        own = fmt::format("{} {}", name, number);
    }
    return own;
}

/// A name such as 007 or 2027-02-05 must stay as it is.
bool isHeaderOfNames(const Sheet& sheet, int column) {
    const std::string_view header = sheet.at(0, column);
    return header.starts_with(carriedPrefix) ||
           Phrase(header).mentionsAny(
               {Term::Job, Term::Product, Term::Machine, Term::Family, Term::After}) ||
           (sheet.name() == "Setups" && (header == "From" || header == "To"));
}

class WorkbookWriter {
public:
    explicit WorkbookWriter(const std::string& path) {
        lxw_workbook_options options{};
        book_ = workbook_new_opt(path.c_str(), &options);
        bold_ = workbook_add_format(book_);
        format_set_bold(bold_);
        date_ = workbook_add_format(book_);
        format_set_num_format(date_, "yyyy-mm-dd hh:mm");
        bareDate_ = workbook_add_format(book_);
        format_set_num_format(bareDate_, "yyyy-mm-dd");
    }

    void add(const Sheet& sheet) {
        lxw_worksheet* page =
            workbook_add_worksheet(book_, sheetNameFor(fitForXml(sheet.name()), names_).c_str());
        if (page == nullptr) {
            remember(LXW_ERROR_PARAMETER_VALIDATION);
            return;
        }
        worksheet_freeze_panes(page, 1, 0);
        std::vector<bool> holdsNames(sheet.columnCount());
        std::vector<std::size_t> widths(sheet.columnCount(), 8);
        for (int column = 0; column < sheet.columnCount(); ++column) {
            holdsNames[column] = isHeaderOfNames(sheet, column);
        }
        for (int row = 0; row < sheet.rowCount(); ++row) {
            for (int column = 0; column < sheet.lengthOf(row); ++column) {
                const std::string cell(sheet.at(row, column));
                widths[column] = std::clamp<std::size_t>(cell.size() + 2, widths[column], 50);
                if (!cell.empty()) {
                    remember(write(page, row, static_cast<lxw_col_t>(column), cell,
                                   row == 0 || holdsNames[column]));
                    ++cellCount_;
                }
            }
        }
        for (int column = 0; column < sheet.columnCount(); ++column) {
            const auto index = static_cast<lxw_col_t>(column);
            worksheet_set_column(page, index, index, static_cast<double>(widths[column]), nullptr);
        }
    }

    /// Returns the number of cells. Throws WriteError.
    std::int64_t close() {
        remember(workbook_close(book_));
        if (error_ != LXW_NO_ERROR) {
            throw WriteError(fmt::format("the workbook cannot be made: {}", lxw_strerror(error_)));
        }
        return cellCount_;
    }

private:
    lxw_error write(lxw_worksheet* page, int row, lxw_col_t column, const std::string& cell,
                    bool isText) const {
        // A double holds 15 digits.
        const std::optional<Decimal> number =
            isText || cell.size() > 15 ? std::nullopt : Decimal::parse(cell);
        if (number && number->toString() == cell) {
            return worksheet_write_number(page, row, column, number->toDouble(), nullptr);
        }
        const std::optional<WrittenDate> date = isText || number ? std::nullopt : parseDate(cell);
        const Moment moment = date ? date->dayFirst.value_or(0) : 0;
        if (moment > 0 && cell == (date->hasClock ? momentText(moment) : dateText(moment))) {
            constexpr double daysTo1970 = 25'569;
            return worksheet_write_number(page, row, column,
                                          daysTo1970 + static_cast<double>(moment) / secondsInDay,
                                          date->hasClock ? date_ : bareDate_);
        }
        return worksheet_write_string(page, row, column, withWorkbookEscapes(cell).c_str(),
                                      row == 0 ? bold_ : nullptr);
    }

    void remember(lxw_error error) { error_ = error_ == LXW_NO_ERROR ? error : error_; }

    lxw_workbook* book_;
    lxw_format* bold_;
    lxw_format* date_;
    lxw_format* bareDate_;
    std::set<std::string> names_{"history"};
    lxw_error error_ = LXW_NO_ERROR;
    std::int64_t cellCount_ = 0;
};

/// Nothing if a part of the workbook is cut.
std::optional<std::int64_t> cellCountOf(std::string_view workbook) try {
    std::int64_t count = 0;
    Archive(workbook).parseAll({.open = [&](std::string_view name, const XmlEvents::Attribute&) {
        count += name == "c" ? 1 : 0;
    }});
    return count;
} catch (const InputError&) {
    return std::nullopt;
}

} // namespace

std::string workbookOf(const Sheets& sheets) {
    std::int64_t cellCount = 0;
    std::string bytes = bytesWrittenBy([&](const std::string& path) {
        WorkbookWriter writer(path);
        for (const Sheet& sheet : sheets) {
            writer.add(sheet);
        }
        cellCount = writer.close();
    });
    // The library does not report failed writes to its temporary files.
    if (cellCountOf(bytes) != cellCount) {
        throw WriteError("the workbook cannot be made: its temporary files were cut short, by a "
                         "full disk or a limit on the size of files");
    }
    return bytes;
}

} // namespace tabuscope
