#pragma once

#include <QAbstractButton>

namespace tabuscope::ui {

/// A large button with a title, and a few lines of plain text under it.
class Card : public QAbstractButton {
public:
    Card(const QString& title, const QString& text);

    /// Puts the widget above all that the card holds.
    void prepend(QWidget* widget);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace tabuscope::ui
