#pragma once

#include "ui/commands.h"
#include "ui/document/document.h"
#include "ui/opener.h"

#include <QMainWindow>

class QStackedWidget;

namespace tabuscope::ui {

class Exporter;
class StartPage;
class Workspace;

/// Ties the document, its views and the commands together. The menus are in main_window_menus.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Returns at once; the instance appears when it has been read.
    void open(const OpenRequest& request) { opener_.open(request); }
    Document& document() { return document_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connectCommands();
    void connectDocument();
    void showOpened(const std::shared_ptr<const Problem>& problem, const Origin& origin);
    void showState();
    void showTitle();
    void solve();
    void improve();
    void togglePause();
    void step();
    void openNextLesson();

    void makeMenus();
    QMenu* makeSamplesMenu();
    QMenu* makeExportMenu();
    void makeViewMenu();
    void makeLearnMenu();
    void makeToolBar(QMenu* samples, QMenu* exports);
    void fillRecentMenu(QMenu* menu);
    void showAbout();

    Document document_;
    Opener opener_;
    Origin origin_;
    /// Solve was pressed while the problem was being restated.
    bool solveWhenReady_ = false;
    Commands commands_;
    StartPage* startPage_;
    Workspace* workspace_;
    QStackedWidget* pages_;
    Exporter* exporter_;
};

} // namespace tabuscope::ui
