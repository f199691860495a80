#include "ui/main_window.h"

#include "ui/appearance.h"
#include "ui/document/lesson_library.h"
#include "ui/document/wording.h"
#include "ui/exporter.h"
#include "ui/panels/algorithm_panel.h"
#include "ui/panels/icons.h"
#include "ui/panels/notes_bar.h"
#include "ui/panels/run_status.h"
#include "ui/panels/schedule_page.h"
#include "ui/panels/start_page.h"
#include "ui/panels/widgets.h"
#include "ui/teaching/lesson_panel.h"
#include "ui/workspace.h"

#include <QAbstractSpinBox>
#include <QAction>
#include <QDragEnterEvent>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace tabuscope::ui {
namespace {

constexpr auto geometryKey = "layout/geometry";

/// Empty unless it is one local file.
QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

/// A shortcut or a tool button takes no focus, so a number may still be half typed.
void finishTyping(const QWidget& window) {
    if (auto* box = qobject_cast<QAbstractSpinBox*>(window.focusWidget())) {
        box->interpretText();
    }
}

} // namespace

MainWindow::MainWindow()
    : opener_(this), commands_(this),
      startPage_(new StartPage({commands_.open, commands_.generate})),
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

void MainWindow::closeEvent(QCloseEvent* event) {
    QSettings().setValue(geometryKey, saveGeometry());
    workspace_->saveLayout();
    document_.worker().stop();
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    open({droppedFile(*event)});
}

void MainWindow::connectCommands() {
    const auto on = [this](QAction* action, auto reaction) {
        connect(action, &QAction::triggered, this, reaction);
    };
    on(commands_.open, [this] { opener_.askForFile(); });
    on(commands_.generate, [this] { opener_.askForGenerator(); });
    on(commands_.otherInstance, [this] { opener_.askForInstance(origin_); });
    on(commands_.otherFormat, [this] { opener_.askForFormat(origin_); });
    on(commands_.close, [this] { showOpened(nullptr, {}); });
    on(commands_.quit, &QWidget::close);
    on(commands_.solve, &MainWindow::solve);
    on(commands_.improve, &MainWindow::improve);
    on(commands_.pause, &MainWindow::togglePause);
    on(commands_.stop, [this] { document_.worker().stop(); });
    on(commands_.step, &MainWindow::step);
    on(commands_.undo, [this] { document_.undoStack().undo(); });
    on(commands_.redo, [this] { document_.undoStack().redo(); });
    on(commands_.openLesson, [this] { opener_.askForLesson(); });
    on(commands_.exportGraph, [this] { exporter_->exportChart(Chart::Graph); });
    on(commands_.exportSteps, [this] { exporter_->exportSteps(); });
    on(commands_.exportGantt, [this] { exporter_->exportChart(Chart::Gantt); });
    on(commands_.exportCurves, [this] { exporter_->exportChart(Chart::Curves); });
    on(commands_.exportCsv, [this] { exporter_->exportScheduleCsv(); });
    on(commands_.exportJson, [this] { exporter_->exportResultJson(); });
    on(commands_.exportTrace, [this] { exporter_->exportTraceCsv(); });
}

void MainWindow::connectDocument() {
    connect(startPage_, &StartPage::chosen, this, &MainWindow::open);
    connect(&opener_, &Opener::opened, this, &MainWindow::showOpened);
    connect(&opener_, &Opener::busyWith, this,
            [this](const QString& activity) { statusBar()->showMessage(activity); });
    connect(exporter_, &Exporter::saved, this, [this](const QString& path) {
        statusBar()->showMessage(tr("Saved %1").arg(path), 8000);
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
    connect(&document_, &Document::problemChanged, this, [this] {
        if (std::exchange(solveWhenReady_, false)) {
            solve();
        }
    });
    connect(&document_, &Document::failed, this, [this](const QString& message) {
        solveWhenReady_ = false;
        showError(this, tr("Cannot solve"), message);
    });
}

void MainWindow::showOpened(const std::shared_ptr<const Problem>& problem, const Origin& origin) {
    origin_ = origin;
    origin_.request.solve = false;
    solveWhenReady_ = false;
    document_.open(problem);
    commands_.showGantt->setChecked(true);
    workspace_->lessonPanel().setLesson(origin.lesson);
    QStringList notes;
    if (origin.input) {
        std::ranges::transform(origin.input->notes, std::back_inserter(notes),
                               [](const std::string& note) { return sentence(textOf(note)); });
    }
    workspace_->notesBar().setNotes(notes);
    commands_.otherFormat->setEnabled(origin_.isFile() && origin_.input);
    startPage_->showRecentFiles();
    pages_->setCurrentIndex(problem ? 1 : 0);
    pages_->setFocus();
    if (origin.request.solve) {
        solve();
    }
}

void MainWindow::showState() {
    const auto& problem = document_.problem();
    const RunState state = document_.worker().state();
    const bool isUnderWay = state == RunState::Running || state == RunState::Paused;
    const bool hasScene = document_.scene() != nullptr;
    const bool takesInitial = workspace_->algorithmPanel().algorithm().takesInitial;
    const bool isInLesson = document_.isTeaching();
    const bool canEdit = state == RunState::Idle && !document_.stepper().isActive();

    commands_.undo->setEnabled(canEdit && document_.undoStack().canUndo());
    commands_.redo->setEnabled(canEdit && document_.undoStack().canRedo());
    commands_.showGantt->setEnabled(problem != nullptr);
    commands_.showGraph->setEnabled(problem != nullptr);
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
    const QString name = problem ? textOf(problem->instance->name()).replace("[*]", "[*][*]") : "";
    setWindowTitle(!problem                     ? tr("Tabuscope")
                   : state == RunState::Running ? tr("%1 (solving) – Tabuscope").arg(name)
                                                : tr("%1 – Tabuscope").arg(name));
}

void MainWindow::solve() {
    finishTyping(*this);
    solveWhenReady_ = document_.isRestating();
    if (!solveWhenReady_) {
        document_.solve(workspace_->algorithmPanel().options());
    }
}

void MainWindow::improve() {
    finishTyping(*this);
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
    finishTyping(*this);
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
        document_.solveAndStep(panel.options());
    } else {
        document_.solve(panel.options(), RunState::Paused);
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
