#pragma once

#include <QWidget>

class QLabel;

namespace tabuscope::ui {

/// A strip that shows what the reader of a file assumed, until it is dismissed.
class NotesBar : public QWidget {
    Q_OBJECT

public:
    /// `remedy`, if there is one, gets a button.
    explicit NotesBar(QAction* remedy = nullptr);

    /// With none, the bar hides.
    void setNotes(const QStringList& notes);

private:
    QLabel* text_;
};

} // namespace tabuscope::ui
