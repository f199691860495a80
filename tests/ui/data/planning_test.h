#pragma once

#include "solver/model/validation.h"
#include "solver/text/moments.h"
#include "tests/ui/data/data_test.h"
#include "ui/charts/gantt/gantt_view.h"
#include "ui/dialogs/import/import_dialog.h"
#include "ui/dialogs/plan/update_dialog.h"

#include <QApplication>
#include <QDateTimeEdit>
#include <QFile>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTreeWidget>

namespace tabuscope::test {

class Planning : public DataTest {
protected:
    ui::GanttView& gantt() { return *shown<ui::GanttView>(*window, "gantt"); }
    const Schedule& plan() { return document().result()->schedule; }
    std::string text(const QString& name) const { return label(name).toStdString(); }

    MachineId machine(const std::string& name) {
        const std::vector<Machine>& machines = instance().data().machines;
        return static_cast<MachineId>(std::ranges::find(machines, name, &Machine::name) -
                                      machines.begin());
    }
    /// So many hours after the plan's start.
    Time hours(int count) { return *Decimal{count, 0}.scaledTo(instance().units().timePlaces); }
    QPoint pointAt(MachineId row, Time time) {
        const ui::GanttLayout layout = gantt().chartLayout();
        return QPointF(layout.x(time), layout.middleOf(row)).toPoint();
    }
    QPoint middleOf(OperationId id) { return gantt().rectOf(id).center().toPoint(); }

    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
        QWidget* chart = gantt().viewport();
        QTest::mousePress(chart, Qt::LeftButton, keys, from);
        QTest::mouseMove(chart, from + QPoint(0, 12));
        QTest::mouseMove(chart, to);
        QTest::mouseRelease(chart, Qt::LeftButton, keys, to);
        settleChart();
    }
    void select(OperationId id) {
        QTest::mouseClick(gantt().viewport(), Qt::LeftButton, {}, middleOf(id));
        settleChart();
    }
    void settleChart() {
        settle();
        waitUntil([this] { return gantt().scene() == document().scene() && !gantt().isGliding(); });
    }
    void pressAndSettle(const QString& command) {
        press(command);
        settleChart();
    }
    void typeTime(const QWidget& parent, const QString& field, const QString& time) const {
        auto* edit = shown<QWidget>(parent, field)->findChild<QDateTimeEdit*>();
        edit->setFocus();
        QTest::keyClick(edit, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(edit, time);
        ASSERT_EQ(edit->text().toStdString(), time.toStdString());
    }
    void setNow(const QString& time) {
        typeTime(*window, "now", time);
        QTest::keyClick(shown<QWidget>(*window, "now")->findChild<QDateTimeEdit*>(),
                        Qt::Key_Return);
        settleChart();
    }
    void acceptImport() {
        auto* dialog = shown<ui::ImportDialog>(*window);
        waitUntil(
            [&] { return !dialog->isReading() && shown<QWidget>(*dialog, "accept")->isEnabled(); });
        click(shown<QWidget>(*dialog, "accept"));
    }
    /// Prints the pages on show into a PDF, and counts them.
    qsizetype printedPages() {
        clickButton("printPicture");
        return printedPdf().count("/Type /Page\n");
    }

    /// Up to the table of differences.
    ui::UpdateDialog* beginUpdate(const QString& path, const QString& start = {}) {
        press("update");
        answerFileDialog(path);
        if (!start.isEmpty()) {
            typeInto(shown<QWidget>(*shown<ui::ImportDialog>(*window), "start"), start);
        }
        acceptImport();
        auto* dialog = shown<ui::UpdateDialog>(*window);
        waitUntil([&] { return !dialog->isComparing(); });
        return dialog;
    }
    void acceptUpdate(const ui::UpdateDialog& dialog) {
        waitUntil([&] { return !dialog.isComparing(); });
        click(shown<QWidget>(dialog, "accept"));
        settleChart();
    }
    static std::vector<std::string> differencesIn(const QWidget& dialog) {
        const auto* table = shown<QTreeWidget>(dialog);
        std::vector<std::string> rows(table->topLevelItemCount());
        for (int row = 0; row < table->topLevelItemCount(); ++row) {
            for (int column = 0; column + 1 < table->columnCount(); ++column) {
                rows[row] +=
                    (column > 0 ? "|" : "") + table->topLevelItem(row)->text(column).toStdString();
            }
        }
        return rows;
    }
    QTableView* tab(int index, const QString& name) const {
        QTabBar* tabs = shown<QTabWidget>(*window, "answers")->tabBar();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
        return shown<QTableView>(*window, name);
    }
    static std::string cell(const QTableView* table, int row, int column) {
        return table->model()->index(row, column).data().toString().toStdString();
    }

    /// Each pinned operation with its machine and start, in words that outlast an edit.
    std::vector<std::string> pinnedWork() {
        std::vector<std::string> work;
        for (const OperationId id : instance().pins()) {
            work.push_back(describeOperation(instance(), id) + gantt().scene()->machineOf(id).name +
                           timeOrDateText(instance().units(), plan().starts[id]));
        }
        return work;
    }
    int unpinnedStartsBefore(Time time) {
        int count = 0;
        for (OperationId id = 0; id < instance().operationCount(); ++id) {
            count += !instance().isPinned(id) && plan().starts[id] < time ? 1 : 0;
        }
        return count;
    }

    /// Saw: Gate 0-4, Rail 4-8. Mill: Gate 4-6, Rail 8-10.
    void openSmallShop() {
        window->open(
            {fileWith("shop.json", R"({"format": "tabuscope-instance", "version": 1, "name": "shop",
            "time_unit": "hours", "start": "2027-01-04 00:00", "machines": [{"name": "Saw"}, {"name": "Mill"}], "jobs": [
            {"name": "Gate", "due": 6, "weight": 5, "operations": [{"on": {"Saw": 4}}, {"on": {"Mill": 2}}]},
            {"name": "Rail", "due": 9, "operations": [{"on": {"Saw": 4}}, {"on": {"Mill": 2}}]}]})")});
        waitForInstance("shop");
        solveFor(100);
        settleChart();
    }
    std::vector<double> starts() {
        std::vector<double> times;
        for (const Time start : plan().starts) {
            times.push_back(instance().units().time(start).toDouble());
        }
        return times;
    }
};

} // namespace tabuscope::test
