#pragma once

class QAction;
class QObject;

namespace tabuscope::ui {

/// The actions that menus, the tool bar and buttons share: their words, icons and shortcuts.
struct Commands {
    explicit Commands(QObject* owner);

    /// Makes `pause` read Pause or Resume.
    void showPaused(bool paused) const;

    QAction* open;
    QAction* generate;
    QAction* otherInstance;
    QAction* otherFormat;
    QAction* close;
    QAction* quit;

    QAction* solve;
    QAction* improve;
    QAction* pause;
    QAction* stop;

    QAction* exportGantt;
    QAction* exportCurves;
    QAction* exportCsv;
    QAction* exportJson;
    QAction* exportTrace;
};

} // namespace tabuscope::ui
