#pragma once

#include "tests/ui/window_test.h"

class QTableView;

namespace tabuscope::test {

/// The window, with ways to edit its data.
class DataTest : public WindowTest {
protected:
    void openNew();
    /// Shows that tab of the Data page.
    QTableView* sheet(int index) const;
    /// Types into a cell, and leaves its editor open.
    void beginTyping(int index, int row, int column, const QString& text) const;
    void type(int index, int row, int column, const QString& text);
    void settle();
    void clickButton(const QString& name) const;
    const Instance& instance() { return *document().problem()->instance; }
    /// Saves under this name in the test's folder, and returns the path.
    QString saveAs(const QString& name);
    /// Has the open print dialog print into a PDF, and returns that; empty if there is none.
    QByteArray printedPdf();
};

} // namespace tabuscope::test
