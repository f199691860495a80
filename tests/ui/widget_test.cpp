#include "tests/ui/widget_test.h"

#include <QCheckBox>
#include <QComboBox>

namespace tabuscope::test {

void click(QWidget* widget) {
    // A check box is hit only on its box and text.
    const QPoint point = qobject_cast<QCheckBox*>(widget) != nullptr
                             ? QPoint(8, widget->height() / 2)
                             : widget->rect().center();
    QTest::mouseClick(widget, Qt::LeftButton, {}, point);
}

void typeInto(QWidget* field, const QString& text) {
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
    QFocusEvent leaving(QEvent::FocusOut);
    QCoreApplication::sendEvent(field, &leaving);
}

void choose(QComboBox* box, int index) {
    for (int step = 0; step < box->count() && box->currentIndex() != index; ++step) {
        QTest::keyClick(box, box->currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    }
}

} // namespace tabuscope::test
