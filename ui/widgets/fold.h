#pragma once

#include <QWidget>

class QToolButton;

namespace tabuscope::ui {

/// A part of a panel that can be put away behind a heading with an arrow.
class Fold : public QWidget {
    Q_OBJECT

public:
    /// It starts without that heading, and open.
    Fold(const QString& name, const QString& title, QWidget* content);

    /// Gives it the heading and closes it, or the opposite.
    void setFolding(bool isFolding);

private:
    QWidget* content_;
    QToolButton* button_;
};

} // namespace tabuscope::ui
