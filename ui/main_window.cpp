#include "ui/main_window.h"

#include "ui/appearance.h"
#include "ui/document/wording.h"
#include "ui/exporter.h"
#include "ui/panels/algorithm_panel.h"
#include "ui/panels/icons.h"
#include "ui/panels/notes_bar.h"
#include "ui/panels/run_status.h"
#include "ui/panels/schedule_page.h"
#include "ui/panels/start_page.h"
#include "ui/panels/widgets.h"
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
      workspace_(new Workspace(document_, commands_.solve, commands_.otherFormat)),
      pages_(new QStackedWidget), exporter_(new Exporter(document_, workspace_->schedulePage())) {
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
    QStringList notes;
    if (origin.input) {
        std::ranges::transform(origin.input->notes, std::back_inserter(notes),
                               [](const std::string& note) { return sentence(textOf(note)); });
    }
    workspace_->notesBar().setNotes(notes);
    commands_.otherFormat->setEnabled(origin_.isFile());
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

    commands_.otherInstance->setEnabled(origin_.hasSeveralInstances());
    commands_.close->setEnabled(problem != nullptr);
    commands_.solve->setEnabled(problem && state == RunState::Idle);
    commands_.improve->setEnabled(document_.result() && takesInitial);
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
        options.initial = document_.result()->schedule;
        document_.solve(std::move(options));
    }
}

void MainWindow::togglePause() {
    SolveWorker& worker = document_.worker();
    worker.state() == RunState::Paused ? worker.resume() : worker.pause();
}

} // namespace tabuscope::ui
