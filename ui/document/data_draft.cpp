#include "ui/document/data_draft.h"

#include <utility>

namespace tabuscope::ui {
namespace {

TextRows rowsIn(const Sheet& sheet) {
    TextRows rows(sheet.rowCount(), TextRow(sheet.columnCount()));
    for (int row = 0; row < sheet.rowCount(); ++row) {
        for (int column = 0; column < sheet.columnCount(); ++column) {
            rows[row][column] = sheet.at(row, column);
        }
    }
    return rows;
}

} // namespace

class DataDraft::Edit : public QUndoCommand {
public:
    /// `isValid` says that the sheets need no check when it is first made.
    Edit(DataDraft& draft, const QString& title, std::vector<RowSplice> splices,
         std::shared_ptr<const InstanceData> imported, bool isValid)
        : QUndoCommand(title), draft_(draft), splices_(std::move(splices)),
          otherImported_(std::move(imported)), otherRevision_(++draft.lastRevision_),
          isValid_(isValid) {}

    void redo() override {
        for (RowSplice& splice : splices_) {
            draft_.apply(splice);
        }
        std::ranges::reverse(splices_);
        std::swap(draft_.revision_, otherRevision_);
        std::swap(draft_.imported_, otherImported_);
        draft_.isAhead_ = !std::exchange(isValid_, false);
        if (draft_.isAhead_) {
            draft_.check();
        }
        emit draft_.edited();
    }
    void undo() override { redo(); }

    int id() const override { return 0; }
    bool mergeWith(const QUndoCommand* next) override {
        const auto& edit = *static_cast<const Edit*>(next);
        const bool amends = edit.text().isEmpty();
        if (amends) {
            splices_.insert(splices_.begin(), edit.splices_.begin(), edit.splices_.end());
        }
        return amends;
    }

private:
    DataDraft& draft_;
    std::vector<RowSplice> splices_;
    std::shared_ptr<const InstanceData> otherImported_;
    int otherRevision_;
    bool isValid_;
};

DataDraft::DataDraft(QUndoStack& undoStack) : undoStack_(undoStack) {
    connect(&checking_, &BackgroundTask::failed, this, [this](const QString& message) {
        faults_ = {{{}, message.toStdString()}};
        emit checked();
    });
}

void DataDraft::reset(std::shared_ptr<const Instance> instance, const Sheets& unfinished,
                      std::shared_ptr<const InstanceData> imported) {
    imported_ = std::move(imported);
    checking_.cancel();
    instance_ = std::move(instance);
    faults_.clear();
    notes_.clear();
    isAhead_ = !unfinished.empty();
    take(isAhead_ ? completed(unfinished) : Sheets());
    if (isAhead_) {
        check();
    }
}

void DataDraft::load() {
    if (!isLoaded() && instance_) {
        take(sheetsOf(*instance_));
    }
}

void DataDraft::edit(const QString& title, std::vector<RowSplice> splices) {
    if (!splices.empty()) {
        undoStack_.push(new Edit(*this, title, std::move(splices), imported_, false));
    }
}

void DataDraft::replace(const QString& title, const Sheets& sheets,
                        std::shared_ptr<const Instance> instance,
                        std::shared_ptr<const InstanceData> imported) {
    load();
    std::vector<RowSplice> splices;
    for (int sheet = 0; sheet < std::ssize(sheets); ++sheet) {
        const TextRows& old = sheets_[sheet];
        const TextRows rows = rowsIn(sheets[sheet]);
        const auto [oldFirst, first] = std::ranges::mismatch(old, rows);
        const auto [oldLast, last] = std::mismatch(old.rbegin(), std::reverse_iterator(oldFirst),
                                                   rows.rbegin(), std::reverse_iterator(first));
        if (old != rows) {
            splices.push_back({sheet, static_cast<int>(first - rows.begin()),
                               static_cast<int>(oldLast.base() - oldFirst),
                               TextRows(first, last.base())});
        }
    }
    instance_ = std::move(instance);
    imported = imported ? imported : imported_;
    if (splices.empty()) {
        imported_ = std::move(imported);
    } else {
        undoStack_.push(new Edit(*this, title, std::move(splices), std::move(imported), true));
    }
}

void DataDraft::tryOut(CellPlace place, const std::string& text) {
    std::string& cell = sheets_[place.sheet][place.row][place.column];
    std::string kept = std::exchange(cell, text);
    startCheck(true);
    cell = std::move(kept);
}

void DataDraft::check() {
    startCheck(false);
}

Sheets DataDraft::unfinished() const {
    return isAhead_ ? snapshot() : Sheets();
}

void DataDraft::apply(RowSplice& splice) {
    emit aboutToSplice(splice);
    TextRows& rows = sheets_[splice.sheet];
    const auto first = rows.begin() + splice.row;
    if (std::ssize(splice.rows) == splice.count) {
        std::swap_ranges(first, first + splice.count, splice.rows.begin());
    } else {
        TextRows removed(std::make_move_iterator(first),
                         std::make_move_iterator(first + splice.count));
        rows.insert(rows.erase(first, first + splice.count),
                    std::make_move_iterator(splice.rows.begin()),
                    std::make_move_iterator(splice.rows.end()));
        splice.count = static_cast<int>(splice.rows.size());
        splice.rows = std::move(removed);
    }
    emit spliced(splice.sheet);
    if (splice.row == 0) {
        emit wasReset(); // The columns may be others.
    }
}

Sheets DataDraft::snapshot() const {
    Sheets sheets;
    for (std::size_t index = 0; index < sheets_.size(); ++index) {
        Sheet& sheet = sheets.emplace_back(names_[index]);
        for (const TextRow& row : sheets_[index]) {
            sheet.addRow();
            for (const std::string& cell : row) {
                sheet.addCell(cell);
            }
        }
    }
    return sheets;
}

void DataDraft::take(const Sheets& sheets) {
    sheets_.clear();
    names_.clear();
    for (const Sheet& sheet : sheets) {
        names_.push_back(sheet.name());
        sheets_.push_back(rowsIn(sheet));
    }
    emit wasReset();
}

void DataDraft::startCheck(bool isTrial) {
    checking_.start(
        [sheets = snapshot(), name = instance_->name()] { return readTables(sheets, {}, name); },
        [this, isTrial](TableReading reading) {
            faults_ = std::move(reading.faults);
            notes_ = std::move(reading.notes);
            if (reading.instance && !isTrial && std::exchange(isAhead_, false)) {
                instance_ = std::make_shared<const Instance>(std::move(*reading.instance));
                emit becameValid(instance_);
            }
            emit checked();
        });
}

} // namespace tabuscope::ui
