#pragma once

#include "ui/commands/commands.h"
#include "ui/document/document.h"
#include "ui/export/exporter.h"
#include "ui/export_commands.h"
#include "ui/file_commands.h"
#include "ui/menus.h"
#include "ui/plan_commands.h"
#include "ui/presentation.h"
#include "ui/solve_commands.h"

#include <QMainWindow>

class QStackedWidget;

namespace tabuscope::ui {

class ManualWindow;
class StartPage;

/// Connects the document, the pages and the classes that carry out the commands.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Returns at once; the instance appears when it has been read.
    void open(const OpenRequest& request) { files_.opener().open(request); }
    Document& document() { return document_; }
    Saver& saver() { return files_.saver(); }
    Recovery& recovery() { return files_.recovery(); }
    /// For a program that must end without a question. Blocks until unsaved work is in the recovery
    /// copy, and all saves and exports are written. Throws WriteError.
    void secureWork();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connectCommands();
    void connectFiles();
    void connectDocument();
    void connectExperiments();
    void showState();
    void showTitle();
    void showSaved(const QString& path);
    void showManual();

    Document document_;
    Commands commands_;
    Exporter exporter_;
    StartPage* startPage_;
    Workspace* workspace_;
    ExperimentsPage* experiments_;
    QStackedWidget* pages_;
    FileCommands files_;
    SolveCommands solving_;
    PlanCommands planning_;
    ExportCommands exports_;
    Menus menus_;
    Presentation presentation_;
    ManualWindow* manual_ = nullptr;
    bool mayClose_ = false;
};

} // namespace tabuscope::ui
