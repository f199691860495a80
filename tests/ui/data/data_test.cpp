#include "tests/ui/data/data_test.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFile>
#include <QPrintDialog>
#include <QPrinter>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>

namespace tabuscope::test {

void DataTest::openNew() {
    press("new");
    waitForInstance("New instance");
}

QTableView* DataTest::sheet(int index) const {
    press("showData");
    auto* tabs = shown<QTabWidget>(*window, "sheets");
    QTest::mouseClick(tabs->tabBar(), Qt::LeftButton, {}, tabs->tabBar()->tabRect(index).center());
    return qobject_cast<QTableView*>(tabs->currentWidget());
}

void DataTest::beginTyping(int index, int row, int column, const QString& text) const {
    QTableView* table = sheet(index);
    const QModelIndex cell = table->model()->index(row, column);
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(cell).center());
    QTest::keyClick(table, Qt::Key_F2);
    QTest::keyClicks(table->indexWidget(cell), text);
}

void DataTest::type(int index, int row, int column, const QString& text) {
    beginTyping(index, row, column, text);
    QTest::keyClick(window->focusWidget(), Qt::Key_Return);
    settle();
}

void DataTest::settle() {
    QCoreApplication::processEvents();
    waitUntil(
        [this] { return document().isSettled() && document().scene() && !document().isDrawing(); });
}

void DataTest::clickButton(const QString& name) const {
    click(shown<QAbstractButton>(*window, name));
}

QString DataTest::saveAs(const QString& name) {
    press("saveAs");
    answerFileDialog(folder.filePath(name));
    waitUntil([&] { return window->saver().path() == folder.filePath(name); });
    return folder.filePath(name);
}

QByteArray DataTest::printedPdf() {
    auto* printing = shown<QPrintDialog>(*window);
    QFile file(folder.filePath("printed.pdf"));
    printing->printer()->setOutputFileName(file.fileName());
    printing->done(QDialog::Accepted);
    waitUntil([] { return !QApplication::activeModalWidget(); });
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace tabuscope::test
