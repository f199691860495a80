#include "ui/workspace.h"

#include "ui/charts/gantt_view.h"
#include "ui/document/document.h"
#include "ui/panels/algorithm_panel.h"
#include "ui/panels/instance_panel.h"
#include "ui/panels/notes_bar.h"
#include "ui/panels/runs_panel.h"
#include "ui/panels/schedule_page.h"
#include "ui/panels/selection_panel.h"
#include "ui/panels/widgets.h"

#include <QMenu>
#include <QScrollArea>
#include <QSettings>
#include <QVBoxLayout>

namespace tabuscope::ui {
namespace {

QWidget* sideBar(QWidget* upper, QWidget* lower) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(12, 10, 12, 10);
    layout->setSpacing(10);
    layout->addWidget(upper);
    layout->addWidget(horizontalRule());
    layout->addWidget(lower);
    layout->addStretch(1);
    return scrolling(column);
}

QString layoutKey(const QObject* part) {
    return "layout/" + part->objectName();
}

} // namespace

Workspace::Workspace(Document& document, QAction* solve, QAction* readAgain)
    : algorithmPanel_(new AlgorithmPanel(document)),
      schedulePage_(new SchedulePage(document, solve)), notesBar_(new NotesBar(readAgain)) {
    setObjectName("columns");
    setChildrenCollapsible(false);
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(notesBar_);
    layout->addWidget(schedulePage_, 1);
    auto* selection = new SelectionPanel;
    addWidget(sideBar(new InstancePanel(document), algorithmPanel_));
    addWidget(centre);
    addWidget(sideBar(new RunsPanel(document), selection));
    setStretchFactor(1, 1);

    addToggle(widget(0), "showSettings", tr("Show &settings"), tr("Ctrl+1"));
    addToggle(schedulePage_->splitter()->widget(1), "showCurves", tr("Show cur&ves"), tr("Ctrl+2"));
    addToggle(widget(2), "showRuns", tr("Show &runs and selection"), tr("Ctrl+3"));

    GanttView* gantt = schedulePage_->gantt();
    const auto describe = [selection, gantt] {
        selection->describe(gantt->scene().get(), gantt->selection());
    };
    connect(gantt, &GanttView::selectionChanged, selection, describe);
    connect(&document, &Document::sceneChanged, selection, describe);
    resetLayout();
}

void Workspace::addLayoutActions(QMenu* menu) {
    menu->addActions(toggles_);
    menu->addAction(tr("Reset the &layout"), this, &Workspace::resetLayout)
        ->setObjectName("resetLayout");
}

void Workspace::saveLayout() const {
    QSettings settings;
    settings.setValue(layoutKey(this), saveState());
    settings.setValue(layoutKey(schedulePage_->splitter()), schedulePage_->splitter()->saveState());
    for (const QAction* toggle : toggles_) {
        settings.setValue(layoutKey(toggle), toggle->isChecked());
    }
}

void Workspace::restoreLayout() {
    const QSettings settings;
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), schedulePage_->splitter()}) {
        splitter->restoreState(settings.value(layoutKey(splitter)).toByteArray());
    }
    for (QAction* toggle : toggles_) {
        toggle->setChecked(settings.value(layoutKey(toggle), true).toBool());
    }
}

void Workspace::resetLayout() {
    for (QAction* toggle : toggles_) {
        toggle->setChecked(true);
    }
    const int line = fontMetrics().height();
    setSizes({line * 19, line * 30, line * 18});
    schedulePage_->splitter()->setSizes({6200, 3800});
}

void Workspace::addToggle(QWidget* part, const QString& name, const QString& title,
                          const QString& keys) {
    auto* toggle = new QAction(title, this);
    toggle->setObjectName(name);
    toggle->setShortcut(keys);
    toggle->setCheckable(true);
    toggle->setChecked(true);
    connect(toggle, &QAction::toggled, part, &QWidget::setVisible);
    toggles_ << toggle;
}

} // namespace tabuscope::ui
