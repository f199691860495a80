#pragma once

#include <QSplitter>

class QMenu;

namespace tabuscope::ui {

class AlgorithmPanel;
class Document;
class NotesBar;
class SchedulePage;

/// What the window shows of an open instance: settings, charts and results, side by side.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    Workspace(Document& document, QAction* solve, QAction* readAgain);

    AlgorithmPanel& algorithmPanel() const { return *algorithmPanel_; }
    SchedulePage& schedulePage() const { return *schedulePage_; }
    NotesBar& notesBar() const { return *notesBar_; }

    /// Items that show and hide the parts.
    void addLayoutActions(QMenu* menu);
    void saveLayout() const;
    void restoreLayout();
    void resetLayout();

private:
    void addToggle(QWidget* part, const QString& name, const QString& title, const QString& keys);

    AlgorithmPanel* algorithmPanel_;
    SchedulePage* schedulePage_;
    NotesBar* notesBar_;
    QList<QAction*> toggles_;
};

} // namespace tabuscope::ui
