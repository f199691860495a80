#include "ui/main_window.h"

#include "ui/appearance.h"
#include "ui/compare/compare_page.h"
#include "ui/data/data_page.h"
#include "ui/document/lesson_library.h"
#include "ui/document/wording.h"
#include "ui/exporter.h"
#include "ui/panels/algorithm_panel.h"
#include "ui/panels/icons.h"
#include "ui/panels/run_status.h"
#include "ui/panels/schedule_page.h"
#include "ui/panels/start_page.h"
#include "ui/panels/widgets.h"
#include "ui/teaching/lesson_panel.h"
#include "ui/workspace.h"

#include <QAbstractSpinBox>
#include <QAction>
#include <QFileInfo>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace tabuscope::ui {

MainWindow::MainWindow()
    : keeper_(
          document_, [this] { return workspace_->algorithmPanel().options(); }, this),
      opener_(this), commands_(this),
      startPage_(new StartPage(
          {commands_.newInstance, commands_.open, commands_.pasteInstance, commands_.generate})),
      workspace_(new Workspace(document_, commands_)), pages_(new QStackedWidget),
      exporter_(new Exporter(document_, workspace_->schedulePage())) {
    applyTheme(prefersDarkTheme());
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    exporter_->setParent(this);
    pages_->addWidget(scrolling(startPage_));
    pages_->addWidget(workspace_);
    setCentralWidget(pages_);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(new RunStatus(document_));
    makeMenus();
    connectCommands();
    connectFiles();
    connectDocument();

    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        resize(screen()->availableSize().boundedTo({1440, 900}));
    }
    workspace_->restoreLayout();
    showState();
    pages_->setFocus();
}

MainWindow::~MainWindow() {
    // The views refer to the document, so they go first.
    document_.disconnect();
    document_.undoStack().disconnect(this);
    delete takeCentralWidget();
}

void MainWindow::connectCommands() {
    const auto on = [this](QAction* action, auto reaction) {
        connect(action, &QAction::triggered, this, reaction);
    };
    on(commands_.solve, &MainWindow::solve);
    on(commands_.improve, &MainWindow::improve);
    on(commands_.pause, &MainWindow::togglePause);
    on(commands_.stop, [this] { document_.stop(); });
    on(commands_.tryAll, &MainWindow::tryAll);
    on(commands_.exportWorkbook, [this] { exporter_->exportWorkbook(); });
    on(commands_.exportInstance, [this] { exporter_->exportInstance(); });
    on(commands_.step, &MainWindow::step);
    on(commands_.undo, [this] { document_.undoStack().undo(); });
    on(commands_.redo, [this] { document_.undoStack().redo(); });
    on(commands_.exportGraph, [this] { exporter_->exportChart(Chart::Graph); });
    on(commands_.exportSteps, [this] { exporter_->exportSteps(); });
    on(commands_.exportGantt, [this] { exporter_->exportChart(Chart::Gantt); });
    on(commands_.exportCurves, [this] { exporter_->exportChart(Chart::Curves); });
    on(commands_.exportCsv, [this] { exporter_->exportScheduleCsv(); });
    on(commands_.exportJson, [this] { exporter_->exportResultJson(); });
    on(commands_.exportTrace, [this] { exporter_->exportTraceCsv(); });
}

void MainWindow::connectDocument() {
    connect(exporter_, &Exporter::saved, this, &MainWindow::showSaved);
    connect(&workspace_->comparePage(), &ComparePage::commandLineWanted, this,
            &MainWindow::showCommandLine);
    connect(&workspace_->comparePage(), &ComparePage::showWanted, this, [this](int row) {
        document_.chooseRun(row);
        commands_.showGantt->setChecked(true);
    });

    connect(&document_, &Document::runChanged, this, &MainWindow::showState);
    connect(&document_, &Document::sceneChanged, this, &MainWindow::showState);
    connect(&document_.worker(), &SolveWorker::stateChanged, this, &MainWindow::showState);
    connect(&document_.stepper(), &Stepper::activeChanged, this, &MainWindow::showState);
    connect(&document_.undoStack(), &QUndoStack::indexChanged, this, &MainWindow::showState);
    connect(&workspace_->lessonPanel(), &LessonPanel::lessonChanged, this, &MainWindow::showState);
    connect(&workspace_->lessonPanel(), &LessonPanel::finished, this, &MainWindow::openNextLesson);
    connect(&workspace_->algorithmPanel(), &AlgorithmPanel::algorithmChanged, this,
            &MainWindow::showState);
    connect(&document_, &Document::problemChanged, this, &MainWindow::startIfReady);
    connect(&document_.draft(), &DataDraft::checked, this, &MainWindow::startIfReady);
    connect(&document_, &Document::failed, this, [this](const QString& message) {
        whenReady_ = nullptr;
        showError(this, tr("Cannot solve"), message);
    });
}

void MainWindow::showState() {
    const auto& problem = document_.problem();
    const RunState state = document_.worker().state();
    const bool isUnderWay = state == RunState::Running || state == RunState::Paused;
    const bool hasScene = document_.scene() != nullptr;
    const bool takesInitial = workspace_->algorithmPanel().algorithm().takesInitial;
    const bool isInLesson = document_.isTeaching();
    const bool canEdit = state == RunState::Idle && !document_.stepper().isActive();
    const QUndoStack& edits = document_.undoStack();

    commands_.undo->setEnabled(canEdit && edits.canUndo());
    commands_.undo->setText(tr("&Undo %1").arg(edits.undoText()).trimmed());
    commands_.redo->setEnabled(canEdit && edits.canRedo());
    commands_.redo->setText(tr("&Redo %1").arg(edits.redoText()).trimmed());
    for (QAction* action : {commands_.showGantt, commands_.showGraph, commands_.save,
                            commands_.saveAs, commands_.exportInstance}) {
        action->setEnabled(problem != nullptr);
    }
    commands_.showData->setEnabled(problem && !isInLesson);
    commands_.showComparison->setEnabled(problem && !isInLesson);
    commands_.tryAll->setEnabled(problem && state == RunState::Idle && !isInLesson);
    commands_.exportWorkbook->setEnabled(document_.result() != nullptr);
    commands_.step->setEnabled(isInLesson ? document_.canStepThroughRun()
                                          : problem && state != RunState::Stopping);
    commands_.exportGraph->setEnabled(hasScene);
    commands_.otherInstance->setEnabled(origin_.hasSeveralInstances());
    commands_.close->setEnabled(problem != nullptr);
    commands_.solve->setEnabled(problem && state == RunState::Idle && !isInLesson);
    commands_.improve->setEnabled(document_.result() && takesInitial && !isInLesson);
    commands_.improve->setToolTip(takesInitial
                                      ? tr("Search on from the schedule on show (Ctrl+Shift+R)")
                                      : tr("This algorithm cannot start from a given schedule"));
    commands_.pause->setEnabled(isUnderWay);
    commands_.showPaused(state == RunState::Paused);
    commands_.stop->setEnabled(isUnderWay);
    commands_.exportGantt->setEnabled(hasScene);
    commands_.exportCsv->setEnabled(hasScene);
    commands_.exportCurves->setEnabled(hasScene && (isUnderWay || document_.chosenRun()));
    commands_.exportJson->setEnabled(document_.result() != nullptr);
    commands_.exportTrace->setEnabled(document_.chosenRun().has_value());
    showTitle();
}

void MainWindow::showTitle() {
    const auto& problem = document_.problem();
    const RunState state = document_.worker().state();
    // Qt would take [*] in a name for the place of the modified mark.
    QString name = !problem                   ? ""
                   : keeper_.path().isEmpty() ? textOf(problem->instance->name())
                                              : QFileInfo(keeper_.path()).completeBaseName();
    name.replace("[*]", "[*][*]").append(keeper_.isModified() ? "*" : "");
    setWindowTitle(!problem                     ? tr("Tabuscope")
                   : state == RunState::Running ? tr("%1 (solving) – Tabuscope").arg(name)
                                                : tr("%1 – Tabuscope").arg(name));
}

/// A shortcut or a tool button takes no focus, so a number or a cell may still be half typed.
void MainWindow::finishTyping() {
    if (auto* box = qobject_cast<QAbstractSpinBox*>(focusWidget())) {
        box->interpretText();
    }
    workspace_->dataPage().finishTyping();
}

void MainWindow::whenReady(std::function<void()> start) {
    finishTyping();
    whenReady_ = std::move(start);
    if (document_.showsEarlierData() && !document_.isRestating()) {
        document_.restate(document_.problem()->dueFactor, document_.problem()->objective);
    }
    startIfReady();
}

void MainWindow::startIfReady() {
    if (!whenReady_ || document_.isRestating()) {
        return;
    }
    const std::function<void()> start = std::exchange(whenReady_, nullptr);
    if (!document_.draft().faults().empty()) {
        commands_.showData->setChecked(true);
        statusBar()->showMessage(tr("Put the marked cells right first."), 8000);
        return;
    }
    if (commands_.showData->isChecked()) {
        commands_.showGantt->setChecked(true);
    }
    start();
}

void MainWindow::solve() {
    whenReady([this] { document_.solve(workspace_->algorithmPanel().options()); });
}

void MainWindow::tryAll() {
    whenReady([this] {
        commands_.showComparison->setChecked(true);
        document_.solveEach(workspace_->algorithmPanel().optionsOfAllThatApply());
    });
}

void MainWindow::improve() {
    finishTyping();
    if (!document_.isRestating()) {
        SolveOptions options = workspace_->algorithmPanel().options();
        const auto& step = document_.stepper().shown();
        options.initial = step ? step->scene->schedule() : document_.result()->schedule;
        document_.solve(std::move(options));
    }
}

void MainWindow::togglePause() {
    SolveWorker& worker = document_.worker();
    worker.state() == RunState::Paused ? worker.resume() : worker.pause();
}

void MainWindow::step() {
    finishTyping();
    Stepper& stepper = document_.stepper();
    const AlgorithmPanel& panel = workspace_->algorithmPanel();
    if (stepper.isActive()) {
        stepper.setPlaying(false);
        stepper.goTo(stepper.iteration() + 1);
    } else if (document_.isSolving()) {
        document_.worker().step();
    } else if (document_.canStepThroughRun() &&
               (document_.isTeaching() || panel.describes(*document_.result()))) {
        document_.stepThroughRun();
    } else if (panel.algorithm().beginStepwise) {
        whenReady([this, &panel] { document_.solveAndStep(panel.options()); });
    } else {
        whenReady([this, &panel] { document_.solve(panel.options(), RunState::Paused); });
        statusBar()->showMessage(tr("Choose TSGW, TS+C or TSA-R to have each step explained."),
                                 10'000);
    }
}

void MainWindow::openNextLesson() {
    const std::vector<BuiltInLesson>& lessons = builtInLessons();
    const auto finished = std::ranges::find(lessons, origin_.lesson, &BuiltInLesson::lesson);
    if (lessons.end() - finished > 1) {
        open((finished + 1)->request);
    } else {
        workspace_->lessonPanel().setLesson(nullptr);
        statusBar()->showMessage(
            tr("The lesson is finished. Its instance stays open to play with."), 10'000);
    }
}

} // namespace tabuscope::ui
