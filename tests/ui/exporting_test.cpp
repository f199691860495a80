#include "solver/formats/results/read_schedule.h"
#include "solver/system/read_file.h"
#include "tests/ui/window_test.h"
#include "ui/charts/gantt/gantt_view.h"
#include "ui/dialogs/picture/export_dialog.h"
#include "ui/export/exporter.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

namespace tabuscope::test {
namespace {

class Exporting : public WindowTest {
protected:
    Exporting() {
        openSample("ta01");
        solveFor(50);
    }

    std::string saveAs(const QString& name) {
        const QString path = folder.filePath(name);
        answerFileDialog(path);
        waitUntil([&] { return QFile::exists(path) && !QApplication::activeModalWidget(); });
        return readFile(path.toStdString());
    }

    ui::ExportDialog* preview(const QString& command) {
        press(command);
        auto* dialog = shown<ui::ExportDialog>(*window);
        waitUntil([&] { return !shown<QLabel>(*dialog, "preview")->pixmap().isNull(); });
        return dialog;
    }

    std::string savePicture(ui::ExportDialog* dialog, const QString& name) {
        click(shown<QWidget>(*dialog, "accept"));
        return saveAs(name);
    }
};

TEST_F(Exporting, CsvAndJsonReadBackAsTheScheduleOnShow) {
    for (const auto& [command, name] :
         {std::pair{"exportCsv", "a.csv"}, {"exportJson", "a.json"}}) {
        chooseFromMenu(command);
        const StoredSchedule stored =
            parseSchedule(*document().problem()->instance, saveAs(name), name);
        EXPECT_THAT(stored.violations, testing::IsEmpty());
        EXPECT_EQ(stored.schedule, document().result()->schedule);
    }
}

TEST_F(Exporting, TheTraceHasARowForEachPoint) {
    chooseFromMenu("exportTrace");
    EXPECT_EQ(std::ranges::count(saveAs("trace.csv"), '\n'),
              std::ssize(document().result()->trace.points()) + 1);
}

TEST_F(Exporting, APngHasTheSizeThatWasTyped) {
    ui::ExportDialog* dialog = preview("exportGantt");
    typeInto(shown<QWidget>(*dialog, "width"), "127");
    typeInto(shown<QWidget>(*dialog, "height"), "76.2");
    const QImage image = QImage::fromData(QByteArray::fromStdString(savePicture(dialog, "a.png")));
    // Five inches by three.
    EXPECT_EQ(image.size(), QSize(5 * 192, 3 * 192));
    EXPECT_FALSE(image.allGray());
}

TEST_F(Exporting, AnSvgHoldsTheTitleAsTextAndOnlyTheChosenLayers) {
    const std::string whole = savePicture(preview("exportGantt"), "whole.svg");
    ui::ExportDialog* dialog = preview("exportGantt");
    typeInto(shown<QWidget>(*dialog, "title"), "<b>Plan</b>");
    click(shown<QWidget>(*dialog, "criticalPath"));
    const std::string bare = savePicture(dialog, "bare.svg");
    EXPECT_THAT(whole, testing::HasSubstr("Critical"));
    EXPECT_THAT(bare, testing::Not(testing::HasSubstr("Critical")));
    EXPECT_THAT(bare, testing::HasSubstr("&lt;b&gt;Plan&lt;/b&gt;"));
}

TEST_F(Exporting, TheCurrentViewLeavesOutTheRest) {
    auto* gantt = shown<ui::GanttView>(*window);
    gantt->setVisibleRange({.time = {0, 300}, .rows = {0, 3}});
    ui::ExportDialog* dialog = preview("exportGantt");
    choose(shown<QComboBox>(*dialog, "extent"), 1);
    const std::string svg = savePicture(dialog, "part.svg");
    EXPECT_THAT(svg, testing::HasSubstr(">M1<"));
    EXPECT_THAT(svg, testing::Not(testing::HasSubstr(">M9<")));
}

TEST_F(Exporting, ThePreviewOffersThePagesThatIdentifyEveryBar) {
    ui::ExportDialog* dialog = preview("exportGantt");
    auto* paper = shown<QComboBox>(*dialog, "paper");
    choose(paper, paper->findData("column"));
    auto* offer = shown<QPushButton>(*dialog, "morePages");
    const auto* notice = shown<QLabel>(*dialog, "pictureNotice");
    EXPECT_THAT(notice->text().toStdString(), testing::HasSubstr("bars cannot be identified"));
    const int offered = offer->text().section(u' ', 1, 1).toInt();
    EXPECT_GT(offered, 1);

    click(offer);
    shown<QWidget>(*dialog, "shownPage");
    EXPECT_TRUE(notice->text().isEmpty());
    EXPECT_EQ(QByteArray::fromStdString(savePicture(dialog, "a.pdf")).count("/Type /Page\n"),
              offered);
}

TEST_F(Exporting, ATimeThatCannotBeReadTakesThePreviewsPlace) {
    ui::ExportDialog* dialog = preview("exportGantt");
    const auto* image = shown<QLabel>(*dialog, "preview");
    typeInto(shown<QWidget>(*dialog, "from"), "noon");
    waitUntil([&] { return image->text().contains("not 'noon'"); });
    typeInto(shown<QWidget>(*dialog, "from"), "600");
    waitUntil([&] { return !image->pixmap().isNull(); });

    auto* format = shown<QComboBox>(*dialog, "pictureFormat");
    choose(format, format->findData("tex"));
    EXPECT_THAT(savePicture(dialog, "late.tex"),
                testing::AllOf(testing::HasSubstr("\\begin{tikzpicture}"),
                               testing::HasSubstr(" {800};"),
                               testing::Not(testing::HasSubstr(" {400};"))));
}

TEST_F(Exporting, SeveralChartsGoIntoOnePicture) {
    const auto* gantt = shown<ui::GanttView>(*window);
    ui::Exporter exporter(window.get());
    ui::ExportDialog dialog(
        ui::ganttSubject({{"Before", gantt->scene()}, {"After", gantt->scene()}}, {}, "both",
                         gantt->visibleRange()),
        exporter, window.get());
    dialog.open();
    const QByteArray svg = QByteArray::fromStdString(savePicture(&dialog, "both.svg"));
    for (const auto& [text, count] :
         {std::pair(">Before<", 1), {">After<", 1}, {">M14<", 2}, {">J7<", 30}, {">Time<", 1}}) {
        EXPECT_EQ(svg.count(text), count) << text;
    }
}

TEST_F(Exporting, TheCurvesGoToPdf) {
    EXPECT_THAT(savePicture(preview("exportCurves"), "curves.pdf"), testing::StartsWith("%PDF"));
}

TEST_F(Exporting, AFailureIsReportedAndKeepsThePreviewOpen) {
    ui::ExportDialog* dialog = preview("exportGantt");
    click(shown<QWidget>(*dialog, "accept"));
    answerFileDialog(folder.filePath("no-such-folder/a.png"));
    EXPECT_TRUE(shown<QMessageBox>(*dialog)->text().contains("no-such-folder"));
    EXPECT_TRUE(dialog->isVisible());
}

} // namespace
} // namespace tabuscope::test
