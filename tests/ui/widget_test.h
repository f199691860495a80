#pragma once

#include <QTest>
#include <QWidget>

#include <stdexcept>

class QComboBox;

namespace tabuscope::test {

/// Runs the event loop until the condition holds. Throws if it never does, which fails the test.
template <typename Condition>
void waitUntil(Condition condition) {
    if (!QTest::qWaitFor([&] { return static_cast<bool>(condition()); }, 60'000)) {
        throw std::runtime_error("waited in vain");
    }
}

/// The visible descendant of this type and name, once there is one.
template <typename Widget>
Widget* shown(const QWidget& parent, const QString& name = {}) {
    Widget* found = nullptr;
    waitUntil([&] {
        for (Widget* each : parent.findChildren<Widget*>(name)) {
            found = each->isVisible() ? each : found;
        }
        return found;
    });
    return found;
}

void click(QWidget* widget);
/// Replaces the field's text by typing, and leaves the field.
void typeInto(QWidget* field, const QString& text);
/// Goes to the item with the arrow keys.
void choose(QComboBox* box, int index);

} // namespace tabuscope::test
