#include "tests/ui/data/data_test.h"
#include "ui/charts/gantt/gantt_legend.h"
#include "ui/dialogs/import/import_dialog.h"

#include <QCalendarWidget>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTableView>

namespace tabuscope::test {
namespace {

class Importing : public DataTest {
protected:
    void preview(const QString& path, bool previews = true) {
        window->open({.source = path, .previews = previews});
        dialog = shown<ui::ImportDialog>(*window);
        awaitReading();
    }
    void awaitReading() {
        QCoreApplication::processEvents();
        waitUntil([this] { return !dialog->isReading(); });
    }
    void set(const QString& field, const QString& text) {
        auto* widget = shown<QWidget>(*dialog, field);
        auto* box = qobject_cast<QComboBox*>(widget);
        typeInto(box != nullptr ? box->lineEdit() : widget, text);
        awaitReading();
    }
    void clickAndRead(const QString& button) {
        click(shown<QWidget>(*dialog, button));
        awaitReading();
    }
    void import(const std::string& name) {
        click(shown<QWidget>(*dialog, "accept"));
        waitForInstance(name);
    }
    QString command() const { return shown<QLineEdit>(*dialog, "command")->text(); }

    ui::ImportDialog* dialog = nullptr;
};

TEST_F(Importing, APlannersWorkbookNeedsOnlyItsStartAndKeepsItsNotesInView) {
    preview(SOURCE_FOLDER "/tests/data/planner-week.xlsx", false);
    set("start", "2027-01-01 07:00");
    auto* days = shown<QPushButton>(*dialog, "pickStart")->menu()->findChild<QCalendarWidget*>();
    emit days->clicked(QDate(2027, 1, 4));
    awaitReading();
    EXPECT_EQ(label("summary"), "25 orders on 10 machines, Monday to Friday 07:00–15:00");
    EXPECT_TRUE(command().endsWith("planner-week.xlsx --start '2027-01-04 07:00'"));
    import("planner-week");

    EXPECT_TRUE(label("notes").contains("left out: 'WO-1044, step 10'"));
    EXPECT_FALSE(label("notes").contains("--"));
    const QString described = ui::describeOperation(*document().scene(), 0);
    EXPECT_TRUE(described.contains("Customer: South") && described.contains("Due on 2027-01-13,"));
    solveFor(1);
    EXPECT_TRUE(label("comparison").startsWith("Optimal for what was read"));

    const Instance imported = instance();
    type(JobsSheet, 0, 3, "5");
    EXPECT_EQ(instance().data().notes, imported.data().notes);
    EXPECT_EQ(instance().job(0).details, imported.job(0).details);
    const QString project = saveAs("week.tabuscope");
    showNewWindow();
    window->open({project});
    waitForInstance("planner-week");
    EXPECT_TRUE(label("notes").contains("left out: 'WO-1044, step 10'"));
}

TEST_F(Importing, AnswersAndMendedCellsBecomeOptionsAndAllButTheCellsAreRemembered) {
    preview(fileWith("monday.csv", "Job\tTime\na\t1.250\nb\tsoon\n"), false);
    EXPECT_TRUE(label("question").contains("'1.250' is ambiguous"));
    clickAndRead("answer2");
    EXPECT_FALSE(shown<QWidget>(*dialog, "accept")->isEnabled());
    auto* table = shown<QTableView>(*dialog, "preview");
    const QModelIndex cell = table->model()->index(3, 1);
    EXPECT_TRUE(cell.data(Qt::ToolTipRole).toString().contains("must be a number"));
    table->setCurrentIndex(cell);
    QTest::keyClick(table, Qt::Key_F2);
    QTest::keyClicks(table->indexWidget(cell), "7");
    QTest::keyClick(table->indexWidget(cell), Qt::Key_Return);
    waitUntil([&] { return command().endsWith("monday.csv --decimal comma --cell B3=7"); });
    awaitReading();
    import("monday");
    EXPECT_EQ(instance().operation(0).duration, 1250);
    EXPECT_EQ(instance().operation(1).duration, 7);

    // Without the remembered choice, this file would open unasked, as 1.125.
    preview(fileWith("tuesday.csv", "JOB\tTime\nc\t1.125\nd\t3\n"), false);
    EXPECT_TRUE(command().endsWith("tuesday.csv --decimal comma"));
    clickAndRead("resetChoices");
    EXPECT_TRUE(command().endsWith("tuesday.csv"));
}

TEST_F(Importing, HoursAnEncodingAndASecondFileCanBeGiven) {
    const QString machines = fileWith("machines.csv", "Machine,Count\nOven,2\n");
    preview(fileWith("bakery.csv", "Job,Machine,Hours\n\xb3,Oven,4\n"));
    auto* encodings = shown<QComboBox>(*dialog, "encoding");
    choose(encodings, encodings->findData("WINDOWS-1250"));
    set("shifts", "Sat 6-14");
    click(shown<QWidget>(*dialog, "addFile"));
    answerFileDialog(machines);
    waitUntil([&] { return label("summary") == "1 order on 2 machines, Saturday 06:00–14:00"; });
    import("bakery");
    EXPECT_EQ(instance().job(0).name, "ł");
}

TEST_F(Importing, AGuessCanBeTurnedDown) {
    preview(fileWith("lines.csv", "Job,Left,Right\na,4,5\n"));
    clickAndRead("otherReading");
    import("lines");
    EXPECT_EQ(instance().shape(), Shape::ParallelMachines);
}

TEST_F(Importing, TheTemplateIsWrittenAndOpens) {
    action("newTemplate")->trigger();
    const QString path = folder.filePath("shop.xlsx");
    answerFileDialog(path);
    waitUntil([&] { return QFile::exists(path); });
    preview(path);
    EXPECT_EQ(label("summary"),
              "4 orders on 6 machines, Monday to Friday 07:00–15:00 (1 with other hours)");
}

} // namespace
} // namespace tabuscope::test
