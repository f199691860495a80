#pragma once

#include "solver/formats/tables/instance_sheets.h"
#include "solver/formats/tables/read_tables.h"
#include "ui/tasks/background_task.h"

#include <QUndoStack>

namespace tabuscope::ui {

using TextRow = std::vector<std::string>;
using TextRows = std::vector<TextRow>;

/// Replaces `count` rows of a sheet, from `row` on. Row 0 is the header.
struct RowSplice {
    int sheet = 0;
    int row = 0;
    int count = 0;
    TextRows rows;
};

/// The instance as the sheets of `sheetsOf`, which may hold anything while they are edited. After
/// each edit they are read as a workbook would be, off the GUI thread.
class DataDraft : public QObject {
    Q_OBJECT

public:
    explicit DataDraft(QUndoStack& undoStack);

    /// `unfinished` takes the place of the instance's own sheets, unless it is empty.
    void reset(std::shared_ptr<const Instance> instance, const Sheets& unfinished,
               std::shared_ptr<const InstanceData> imported);
    /// Makes the sheets, which waits until they are looked at. Throws InputError if they would be
    /// too large.
    void load();
    bool isLoaded() const { return !sheets_.empty(); }
    const TextRows& rowsOf(int sheet) const { return sheets_[sheet]; }

    /// The splices are made in order, as one step that can be undone.
    void edit(const QString& title, std::vector<RowSplice> splices);
    /// Edits the sheets to be these, which are those of `instance` and need no check. That is a
    /// step of its own or, without a title, a part of the last. `imported` is null unless it
    /// changes too.
    void replace(const QString& title, const Sheets& sheets,
                 std::shared_ptr<const Instance> instance,
                 std::shared_ptr<const InstanceData> imported);
    /// What files have said of the data; the rest was entered by hand. May be null.
    const std::shared_ptr<const InstanceData>& imported() const { return imported_; }
    /// Names the state of the sheets. Undoing an edit brings the earlier number back.
    int revision() const { return revision_; }
    /// Checks the sheets as they would be with this text in a cell.
    void tryOut(CellPlace place, const std::string& text);
    void check();

    const std::vector<TableFault>& faults() const { return faults_; }
    const std::vector<std::string>& notes() const { return notes_; }
    bool isChecking() const { return checking_.isBusy(); }
    /// The sheets, unless the document's instance has all that they say.
    Sheets unfinished() const;
    bool isAhead() const { return isAhead_; }

signals:
    void aboutToSplice(const tabuscope::ui::RowSplice& splice);
    void spliced(int sheet);
    void wasReset();
    void edited();
    void checked();
    void becameValid(const std::shared_ptr<const tabuscope::Instance>& instance);

private:
    class Edit;

    /// Turns the splice into the one that undoes it.
    void apply(RowSplice& splice);
    Sheets snapshot() const;
    void take(const Sheets& sheets);
    void startCheck(bool isTrial);

    QUndoStack& undoStack_;
    std::shared_ptr<const Instance> instance_;
    std::shared_ptr<const InstanceData> imported_;
    std::vector<TextRows> sheets_;
    std::vector<std::string> names_;
    std::vector<TableFault> faults_;
    std::vector<std::string> notes_;
    bool isAhead_ = false;
    int revision_ = 0;
    int lastRevision_ = 0;
    BackgroundTask checking_;
};

} // namespace tabuscope::ui
