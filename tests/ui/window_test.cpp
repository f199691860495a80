#include "tests/ui/window_test.h"

#include "solver/system/write_file.h"
#include "ui/widgets/fact_table.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace tabuscope::test {

WindowTest::WindowTest() {
    QSettings().clear();
    QSettings().setValue("darkTheme", false);
    showNewWindow();
}

void WindowTest::showNewWindow() {
    window.reset();
    window = std::make_unique<ui::MainWindow>();
    window->resize(1280, 720);
    window->show();
}

QAction* WindowTest::action(const QString& name) const {
    return window->findChild<QAction*>(name);
}

QAbstractButton* WindowTest::toolButton(const QString& name) const {
    return qobject_cast<QToolButton*>(shown<QToolBar>(*window)->widgetForAction(action(name)));
}

void WindowTest::press(const QString& name) const {
    window->activateWindow();
    waitUntil([this] { return window->isActiveWindow(); });
    QTest::keySequence(window.get(), action(name)->shortcut());
}

void WindowTest::chooseFromMenu(const QString& name) const {
    for (QObject* holder : action(name)->associatedObjects()) {
        if (auto* menu = qobject_cast<QMenu*>(holder)) {
            menu->popup({});
            menu->setActiveAction(action(name));
            QTest::keyClick(menu, Qt::Key_Return);
            return;
        }
    }
    FAIL() << "no menu holds " << name.toStdString();
}

QString WindowTest::label(const QString& name) const {
    return shown<QLabel>(*window, name)->text();
}

QString WindowTest::fact(const QString& table, const QString& name) const {
    return window->findChild<ui::FactTable*>(table)->valueOf(name);
}

void WindowTest::waitForInstance(const std::string& name) {
    waitUntil([&] { return document().scene() && document().scene()->instance().name() == name; });
}

void WindowTest::openSample(const std::string& name) {
    window->open(ui::sampleRequest(name));
    waitForInstance(name);
}

void WindowTest::chooseAlgorithm(const QString& id) const {
    unfold("algorithmFold", "algorithm");
    auto* box = shown<QComboBox>(*window, "algorithm");
    choose(box, box->findData(id));
}

void WindowTest::startLongSearch() {
    openSample("ta21");
    typeInto(shown<QWidget>(*window, "timeLimit"), "3600");
    click(toolButton("solve"));
    waitUntil([this] { return document().worker().progress()->iterations > 0; });
}

void WindowTest::solveFor(int iterations) {
    const bool listsRepaired = document().showsRepaired() && !document().chosenResult();
    const int earlier = document().results().rowCount() + (listsRepaired ? 1 : 0);
    limitIterations(iterations);
    click(toolButton("solve"));
    waitForResults(earlier + 1);
}

void WindowTest::limitIterations(int iterations) const {
    unfold("algorithmFold", "iterationLimit");
    typeInto(shown<QWidget>(*window, "iterationLimit"), QString::number(iterations));
}

void WindowTest::unfold(const QString& fold, const QString& content) const {
    if (auto* button = window->findChild<QWidget*>(fold);
        button->isVisible() && !window->findChild<QWidget*>(content)->isVisible()) {
        click(button);
    }
}

void WindowTest::waitForResults(int count) {
    waitUntil([&] { return document().results().rowCount() == count && !document().isDrawing(); });
}

QString WindowTest::fileWith(const QString& name, const std::string& content) const {
    writeFile(folder.filePath(name).toStdString(), content);
    return folder.filePath(name);
}

void WindowTest::answerFileDialog(const QString& path) const {
    auto* name = shown<QLineEdit>(*shown<QFileDialog>(*window), "fileNameEdit");
    waitUntil([name] { return name->hasFocus(); });
    QTest::keyClick(name, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(name, path);
    if (QWidget* completions = QApplication::activePopupWidget()) {
        completions->close();
    }
    QTest::keyClick(name, Qt::Key_Return);
}

} // namespace tabuscope::test
