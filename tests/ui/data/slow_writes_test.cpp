#include "solver/formats/read.h"
#include "solver/system/read_file.h"
#include "tests/ui/data/data_test.h"

#include <QApplication>
#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QProcess>
#include <QSignalSpy>
#include <QTreeView>

#include <sys/stat.h>

#include <csignal>

namespace tabuscope::test {
namespace {

class Writing : public DataTest {
protected:
    /// Makes the project's file a pipe, so that a save lasts until `finishSlowSave`.
    void makeSavingSlow() {
        ASSERT_EQ(mkfifo(slowPath.toStdString().c_str(), 0600), 0);
        window->saver().begin({.path = slowPath, .isUnsaved = true});
    }

    Project finishSlowSave() const { return projectIn(slowPath); }

    static Project projectIn(const QString& path) {
        return *parseInput(readFile(path.toStdString()), "saved.tabuscope").project;
    }

    void saveAsWithoutWaiting(const QString& path) const {
        press("saveAs");
        answerFileDialog(path);
    }

    /// The second has a start schedule, which only a project can give to the command line.
    void makeTwoResults() {
        openSample("ta01");
        chooseAlgorithm("tsgw");
        solveFor(20);
        press("improve");
        waitForResults(2);
    }

    void askForCommandLine(int row) const {
        press("showComparison");
        auto* table = shown<QTreeView>(*window, "allRuns");
        table->selectionModel()->select(table->model()->index(row, 0),
                                        QItemSelectionModel::ClearAndSelect |
                                            QItemSelectionModel::Rows);
        clickButton("commandLine");
    }

    std::string shownCommand() const {
        return shown<QPlainTextEdit>(*window)->toPlainText().toStdString();
    }

    const QString slowPath = folder.filePath("slow.tabuscope");
    const QString otherPath = folder.filePath("other.tabuscope");
};

TEST_F(Writing, ASaveBehindASlowOneHoldsWhatWasThereWhenItWasAskedFor) {
    openSample("ta01");
    makeSavingSlow();
    press("save");
    solveFor(20);
    saveAsWithoutWaiting(otherPath);
    document().open({});

    EXPECT_EQ(finishSlowSave().runs.size(), 0);
    waitUntil([&] { return QFile::exists(otherPath); });
    EXPECT_EQ(projectIn(otherPath).instance->name(), "ta01");
    EXPECT_EQ(projectIn(otherPath).runs.size(), 1);
}

TEST_F(Writing, AnotherFileOpensOnceTheSavesAreWritten) {
    openSample("ta01");
    makeSavingSlow();
    press("save");
    saveAsWithoutWaiting(otherPath);
    window->open(ui::sampleRequest("ta02"));

    finishSlowSave();
    waitForInstance("ta02");
    EXPECT_EQ(projectIn(otherPath).instance->name(), "ta01");
    EXPECT_EQ(window->saver().path(), "");
}

TEST_F(Writing, TheWindowClosesOnceTheSavesAreWritten) {
    openSample("ta01");
    makeSavingSlow();
    press("save");
    saveAsWithoutWaiting(otherPath);
    EXPECT_FALSE(window->close());
    EXPECT_EQ(window->findChild<QMessageBox*>(), nullptr);

    finishSlowSave();
    waitUntil([this] { return !window->isVisible(); });
    EXPECT_EQ(projectIn(otherPath).instance->name(), "ta01");
}

TEST_F(Writing, WorkDoneDuringTheLastSaveIsAskedAbout) {
    openSample("ta01");
    makeSavingSlow();
    window->close();
    clickButton("saveFirst");
    solveFor(20);

    EXPECT_EQ(finishSlowSave().runs.size(), 0);
    waitUntil([this] { return !window->isVisible() || window->findChild<QMessageBox*>(); });
    EXPECT_TRUE(window->isVisible());
}

TEST_F(Writing, ACommandLineDuringASearchSavesOnce) {
    makeTwoResults();
    saveAs("mine.tabuscope");
    document().solve({.algorithm = "tsgw", .budget = {.seconds = 3600}}, ui::RunState::Paused);
    const QSignalSpy saves(&window->saver(), &ui::Saver::saved);
    askForCommandLine(1);
    waitUntil([&] { return saves.size() > 1 || QApplication::activeModalWidget(); });
    ASSERT_EQ(saves.size(), 1);
    EXPECT_THAT(shownCommand(), testing::HasSubstr("--run 2"));
}

TEST_F(Writing, ACommandLineNumbersTheResultAsTheSavedFileDoes) {
    makeTwoResults();
    makeSavingSlow();
    askForCommandLine(1);
    document().deleteResults({0});

    EXPECT_EQ(finishSlowSave().runs.size(), 2);
    EXPECT_THAT(shownCommand(), testing::HasSubstr("--run 2"));
}

TEST_F(Writing, ASecondExportOfTheInstanceLeavesTheFirstToFinish) {
    openSample("ta01");
    chooseFromMenu("exportInstance");
    auto* dialog = shown<QFileDialog>(*window);
    // Without the event loop in between, the first cannot have been seen to its end.
    emit dialog->fileSelected(folder.filePath("first.json"));
    emit dialog->fileSelected(folder.filePath("second.json"));
    waitUntil([&] { return QFile::exists(folder.filePath("second.json")); });
    EXPECT_TRUE(QFile::exists(folder.filePath("first.json")));
}

TEST_F(Writing, AnotherObjectiveOrDueDateFactorIsUnsavedWork) {
    const auto isModifiedBy = [this](std::optional<Decimal> factor, Objective objective) {
        saveAs(QString("%1.tabuscope").arg(QDir(folder.path()).count()));
        document().restate(factor, objective);
        settle();
        return window->saver().isModified();
    };
    openSample("ta01");
    EXPECT_TRUE(isModifiedBy(Decimal{13, 1}, Objective::Makespan));
    EXPECT_TRUE(isModifiedBy(Decimal{13, 1}, Objective::WeightedTardiness));
    EXPECT_FALSE(isModifiedBy(Decimal{13, 1}, Objective::WeightedTardiness));
}

TEST_F(Writing, AProgramThatIsToldToEndCopiesItsWorkFirst) {
    for (const int signal : {SIGHUP, SIGTERM}) {
        const QTemporaryDir home;
        QDir recovery(home.filePath("tabuscope/recovery"));
        const auto copies = [&] { return QDir(recovery.path()).entryList({"*.tabuscope"}); };
        QProcess program;
        program.start("env", {"--default-signal", "XDG_CONFIG_HOME=" + home.path(),
                              TABUSCOPE_PROGRAM, "sample:ta41", "--solve"});
        // The first copy shows that there is work. Without it, only a fresh one can hold that.
        waitUntil([&] { return !copies().empty(); });
        recovery.remove(copies().front());
        ASSERT_GT(program.processId(), 0); // Zero would signal the tests themselves.
        kill(static_cast<pid_t>(program.processId()), signal);
        ASSERT_TRUE(program.waitForFinished(60'000));
        ASSERT_EQ(copies().size(), 1);
        EXPECT_EQ(projectIn(recovery.filePath(copies().front())).runs.size(), 1);
    }
}

} // namespace
} // namespace tabuscope::test
