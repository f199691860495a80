#pragma once

#include <QWidget>

namespace tabuscope::ui {

struct Commands;
class Document;
class TimeField;

/// The time for now, and buttons for what happens in a planner's day.
class TodayPanel : public QWidget {
    Q_OBJECT

public:
    TodayPanel(Document& document, const Commands& commands);

private:
    void showNow();

    Document& document_;
    TimeField* now_;
};

} // namespace tabuscope::ui
