#pragma once

#include "ui/commands.h"
#include "ui/document/document.h"
#include "ui/export/saver.h"
#include "ui/files/keeper.h"
#include "ui/files/opener.h"

#include <QMainWindow>

class QStackedWidget;

namespace tabuscope::ui {

class ExperimentsPage;
class ManualWindow;
class StartPage;
class Workspace;

/// Ties the document, its views and the commands together. Its menus and its files are in
/// sources of their own.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Returns at once; the instance appears when it has been read.
    void open(const OpenRequest& request) { opener_.open(request); }
    Document& document() { return document_; }
    Keeper& keeper() { return keeper_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connectCommands();
    void connectDocument();
    void connectExperiments();
    void showState();
    void showExportState();
    void showTitle();
    bool isExperimenting() const;
    void solve();
    void improve();
    void togglePause();
    void step();
    void openNextLesson();

    void tryAll();
    void finishTyping();
    /// Calls `start` once the problem of the present data is on show, unless that data has faults.
    void whenReady(std::function<void()> start);
    void startIfReady();

    void connectFiles();
    void offerOpened(const OpenedProject& opened, const Origin& origin);
    void showOpened(const OpenedProject& opened, const Origin& origin);
    void showSaved(const QString& path);
    void showCommandLine(int row);

    void makeMenus();
    QMenu* makeSamplesMenu();
    QMenu* makeExportMenu();
    void makeViewMenu();
    void makeLearnMenu();
    void makeToolBar(QMenu* samples);
    void fillRecentMenu(QMenu* menu);
    void showManual();
    void showAbout();

    static constexpr auto geometryKey = "layout/geometry";

    Document document_;
    Keeper keeper_;
    Opener opener_;
    Saver saver_;
    Origin origin_;
    std::shared_ptr<const Instance> dataAsOpened_;
    std::function<void()> whenReady_;
    bool mayClose_ = false;
    Commands commands_;
    StartPage* startPage_;
    Workspace* workspace_;
    ExperimentsPage* experiments_;
    QStackedWidget* pages_;
    QMenu* exportMenu_ = nullptr;
    ManualWindow* manual_ = nullptr;
};

} // namespace tabuscope::ui
