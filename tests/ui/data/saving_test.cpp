#include "tests/ui/data/data_test.h"
#include "ui/charts/gantt/gantt_view.h"

#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QDir>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>

namespace tabuscope::test {
namespace {

using Saving = DataTest;

TEST_F(Saving, AProjectComesBackWithItsSettingsRunsAndUnfinishedEdits) {
    openSample("print-shop");
    chooseAlgorithm("tsgw");
    typeInto(shown<QWidget>(*window, "tenure"), "5");
    solveFor(200);
    const Schedule best = document().result()->schedule;
    type(JobsSheet, 1, 3, "heavy");
    const QString path = saveAs("mine.tabuscope");
    EXPECT_EQ(window->windowTitle(), "mine – Tabuscope");

    showNewWindow();
    window->open({path});
    waitForResults(1);
    settle();
    EXPECT_EQ(document().result()->schedule, best);
    EXPECT_EQ(label("dataState"), "To put right before solving: 1");
    EXPECT_EQ(shown<QWidget>(*window, "tenure")->property("text"), "5");
    EXPECT_FALSE(window->saver().isModified());
}

TEST_F(Saving, UnsavedWorkIsNotDiscardedUnaskedNorByAFailedSave) {
    openNew();
    type(JobsSheet, 0, 0, "Mine");
    EXPECT_EQ(window->windowTitle(), "New instance* – Tabuscope");
    window->open(ui::sampleRequest("ta01"));
    click(shown<QMessageBox>(*window)->button(QMessageBox::Cancel));
    EXPECT_EQ(instance().job(0).name, "Mine");

    QFile::link("/dev/full", folder.filePath("full.tabuscope"));
    window->saver().begin({.path = folder.filePath("full.tabuscope"), .isUnsaved = true});
    EXPECT_FALSE(window->close());
    clickButton("saveFirst");
    waitUntil([this] { return shown<QMessageBox>(*window)->text().contains("No space left"); });
    shown<QMessageBox>(*window)->close();
    EXPECT_TRUE(window->isVisible() && window->saver().isModified());

    window->close();
    clickButton("discard");
    waitUntil([this] { return !window->isVisible(); });
}

TEST_F(Saving, TheBestScheduleOfAKilledProgramIsOfferedBack) {
    const QDir recovery(QFileInfo(QSettings().fileName()).dir().filePath("recovery"));
    QProcess program;
    program.start(TABUSCOPE_PROGRAM, {"sample:ta41", "--solve"});
    waitUntil([&] { return !QDir(recovery.path()).entryList({"*.tabuscope"}).empty(); });
    window->recovery().offer();
    EXPECT_EQ(window->findChild<QMessageBox*>(), nullptr);
    program.kill();
    program.waitForFinished();

    window->recovery().offer();
    clickButton("recover");
    waitForResults(1);
    EXPECT_EQ(instance().name(), "ta41");
    EXPECT_GT(document().result()->iterations, 0);
    EXPECT_TRUE(window->saver().isModified());
}

using ExportingPages = DataTest;

TEST_F(ExportingPages, AChartGoesToTheClipboardAndOverSeveralPdfPages) {
    openSample("ta01");
    press("exportGantt");
    clickButton("copyPicture");
    waitUntil([] { return !QApplication::activeModalWidget(); });
    EXPECT_GT(QApplication::clipboard()->image().width(), 1000);

    press("exportGantt");
    typeInto(shown<QWidget>(*window, "pages"), "3");
    click(shown<QDialogButtonBox>(*window)->button(QDialogButtonBox::Ok));
    QFile file(folder.filePath("long.pdf"));
    answerFileDialog(file.fileName());
    waitUntil([&] { return file.open(QIODevice::ReadOnly); });
    EXPECT_EQ(file.readAll().count("/Type /Page\n"), 3);
}

TEST_F(ExportingPages, PrintingLeadsFromThePreviewToThePrinter) {
    openSample("print-shop");
    press("print");
    clickButton("accept");
    const QByteArray pdf = printedPdf();
    EXPECT_EQ(pdf.count("/Type /Page\n"), 1);
    EXPECT_GT(pdf.size(), 10'000);
}

} // namespace
} // namespace tabuscope::test
