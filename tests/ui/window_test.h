#pragma once

#include "tests/ui/widget_test.h"
#include "ui/main_window.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

class QAbstractButton;

namespace tabuscope::test {

/// A fresh main window of 1280 x 720, and a folder for files.
class WindowTest : public testing::Test {
protected:
    WindowTest();

    void showNewWindow();
    ui::Document& document() { return window->document(); }
    QAction* action(const QString& name) const;
    QAbstractButton* toolButton(const QString& name) const;
    /// Presses the action's shortcut.
    void press(const QString& name) const;
    /// Goes through the menu that holds the action, with the keyboard.
    void chooseFromMenu(const QString& name) const;
    QString label(const QString& name) const;
    QString fact(const QString& table, const QString& name) const;

    /// Waits until an instance of this name is open and drawn.
    void waitForInstance(const std::string& name);
    void openSample(const std::string& name);
    void chooseAlgorithm(const QString& id) const;
    /// Starts a search that will not end by itself, and waits for its first iterations.
    void startLongSearch();
    void solveFor(int iterations);
    void limitIterations(int iterations) const;
    /// Opens a planner's fold, unless the widget of the second name is in sight.
    void unfold(const QString& fold, const QString& content) const;
    void waitForResults(int count);

    QString fileWith(const QString& name, const std::string& content) const;
    /// Types the path into the file dialog that is open, and confirms it.
    void answerFileDialog(const QString& path) const;

    QTemporaryDir folder;
    std::unique_ptr<ui::MainWindow> window;
};

} // namespace tabuscope::test
