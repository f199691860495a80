#include "ui/main_window.h"

#include "ui/appearance.h"
#include "ui/compare/compare_page.h"
#include "ui/data/data_page.h"
#include "ui/document/wording.h"
#include "ui/experiments/experiments_page.h"
#include "ui/export/exporter.h"
#include "ui/panels/algorithm_panel.h"
#include "ui/panels/run_status.h"
#include "ui/panels/schedule_page.h"
#include "ui/panels/start_page.h"
#include "ui/teaching/lesson_library.h"
#include "ui/teaching/lesson_panel.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"
#include "ui/workspace.h"

#include <QAbstractSpinBox>
#include <QAction>
#include <QFileInfo>
#include <QMenu>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace tabuscope::ui {

MainWindow::MainWindow()
    : keeper_(
          document_, [this] { return workspace_->algorithmPanel().options(); }, this),
      opener_(this), saver_(this), commands_(this),
      startPage_(new StartPage(
          {commands_.newInstance, commands_.open, commands_.pasteInstance, commands_.generate})),
      workspace_(new Workspace(document_, commands_)),
      experiments_(new ExperimentsPage(saver_, commands_)), pages_(new QStackedWidget) {
    applyTheme(prefersDarkTheme());
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    new Exporter(document_, workspace_->schedulePage(), saver_, commands_);
    pages_->addWidget(scrolling(startPage_));
    pages_->addWidget(workspace_);
    pages_->addWidget(experiments_);
    setCentralWidget(pages_);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(new RunStatus(document_));
    makeMenus();
    connectCommands();
    connectFiles();
    connectDocument();
    connectExperiments();

    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        // The frame's size is not known until the window is shown.
        constexpr QSize frame(4, 32);
        resize((screen()->availableSize() - frame).boundedTo({1440, 900}));
    }
    workspace_->restoreLayout();
    showState();
    pages_->setFocus();
}

MainWindow::~MainWindow() {
    // The views refer to the document, so they go first.
    document_.disconnect();
    experiments_->disconnect(this);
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
    on(commands_.stop, [this] { isExperimenting() ? experiments_->stop() : document_.stop(); });
    on(commands_.manual, &MainWindow::showManual);
    on(commands_.tryAll, &MainWindow::tryAll);
    on(commands_.step, &MainWindow::step);
    on(commands_.undo, [this] { document_.undoStack().undo(); });
    on(commands_.redo, [this] { document_.undoStack().redo(); });
}

void MainWindow::connectDocument() {
    connect(&saver_, &Saver::saved, this, &MainWindow::showSaved);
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

void MainWindow::connectExperiments() {
    connect(commands_.showExperiments, &QAction::toggled, this, [this](bool isOn) {
        if (isOn) {
            document_.stepper().end();
        }
        showState();
    });
    connect(experiments_, &ExperimentsPage::stateChanged, this, &MainWindow::showState);
    connect(experiments_, &ExperimentsPage::runChosen, &opener_, &Opener::openRecordedRun);
    connect(&opener_, &Opener::foundRecords, this, [this](const QString& path) {
        commands_.showExperiments->setChecked(true);
        experiments_->openRecords({path});
    });
}

bool MainWindow::isExperimenting() const {
    return commands_.showExperiments->isChecked();
}

void MainWindow::showState() {
    const bool isOpen = document_.problem() != nullptr;
    // The commands of the instance rest while it is out of sight.
    const bool isInSight = isOpen && !isExperimenting();
    const RunState state = document_.worker().state();
    const bool isUnderWay = isInSight && (state == RunState::Running || state == RunState::Paused);
    const bool takesInitial = workspace_->algorithmPanel().algorithm().takesInitial;
    const bool isInLesson = document_.isTeaching();
    const bool isIdle = isInSight && state == RunState::Idle;
    const bool canEdit = isIdle && !document_.stepper().isActive();
    const QUndoStack& edits = document_.undoStack();

    pages_->setCurrentIndex(isExperimenting() ? 2 : isOpen ? 1 : 0);
    commands_.undo->setEnabled(canEdit && edits.canUndo());
    commands_.undo->setText(tr("&Undo %1").arg(edits.undoText()).trimmed());
    commands_.redo->setEnabled(canEdit && edits.canRedo());
    commands_.redo->setText(tr("&Redo %1").arg(edits.redoText()).trimmed());
    for (QAction* action : {commands_.save, commands_.saveAs, commands_.close}) {
        action->setEnabled(isInSight);
    }
    commands_.showGantt->setEnabled(isOpen || isExperimenting());
    commands_.showGraph->setEnabled(isOpen);
    commands_.showData->setEnabled(isOpen && !isInLesson);
    commands_.showComparison->setEnabled(isOpen && !isInLesson);
    commands_.otherInstance->setEnabled(origin_.hasSeveralInstances());
    commands_.tryAll->setEnabled(isIdle && !isInLesson);
    commands_.step->setEnabled(
        isInSight && (isInLesson ? document_.canStepThroughRun() : state != RunState::Stopping));
    commands_.solve->setEnabled(isExperimenting() ? experiments_->canStart()
                                                  : isIdle && !isInLesson);
    commands_.improve->setEnabled(isInSight && document_.result() && takesInitial && !isInLesson);
    commands_.improve->setToolTip(takesInitial
                                      ? tr("Search on from the schedule on show (Ctrl+Shift+R)")
                                      : tr("This algorithm cannot start from a given schedule"));
    commands_.pause->setEnabled(isUnderWay);
    commands_.showPaused(state == RunState::Paused);
    commands_.stop->setEnabled(isExperimenting() ? experiments_->isRunning() : isUnderWay);
    showExportState();
    showTitle();
}

void MainWindow::showExportState() {
    const QList ofExperiments{commands_.exportTable, commands_.exportReport, commands_.exportPlot};
    for (QAction* action : exportMenu_->actions()) {
        action->setVisible(ofExperiments.contains(action) == isExperimenting());
    }
    exportMenu_->setEnabled(isExperimenting() ? experiments_->hasRuns()
                                              : document_.problem() != nullptr);
    const bool hasScene = document_.scene() != nullptr;
    for (QAction* action : {commands_.exportGantt, commands_.exportGraph, commands_.exportCsv}) {
        action->setEnabled(hasScene);
    }
    commands_.print->setEnabled(hasScene && !isExperimenting());
    commands_.exportCurves->setEnabled(hasScene &&
                                       (document_.isSolving() || document_.chosenRun()));
    commands_.exportWorkbook->setEnabled(document_.result() != nullptr);
    commands_.exportJson->setEnabled(document_.result() != nullptr);
    commands_.exportTrace->setEnabled(document_.chosenRun().has_value());
}

void MainWindow::showTitle() {
    const auto& problem = document_.problem();
    const RunState state = document_.worker().state();
    // Qt would take [*] in a name for the place of the modified mark.
    QString name = !problem                   ? ""
                   : keeper_.path().isEmpty() ? textOf(problem->instance->name())
                                              : QFileInfo(keeper_.path()).completeBaseName();
    name.replace("[*]", "[*][*]").append(keeper_.isModified() ? "*" : "");
    setWindowTitle(isExperimenting()            ? tr("Experiments – Tabuscope")
                   : !problem                   ? tr("Tabuscope")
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
    if (isExperimenting()) {
        finishTyping();
        experiments_->start();
        return;
    }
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
    if (const BuiltInLesson* next = lessonAfter(origin_.lesson)) {
        open(next->request);
    } else {
        workspace_->lessonPanel().setLesson(nullptr);
        statusBar()->showMessage(
            tr("The lesson is finished. Its instance stays open to play with."), 10'000);
    }
}

} // namespace tabuscope::ui
