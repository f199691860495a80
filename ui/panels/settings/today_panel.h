#pragma once

#include <QWidget>

namespace tabuscope::ui {

struct Commands;
class Document;
class TimeField;

/// The time for now, the frozen time, and buttons for what happens in a planner's day.
class TodayPanel : public QWidget {
    Q_OBJECT

public:
    TodayPanel(Document& document, const Commands& commands);

private:
    void showTimes();

    Document& document_;
    TimeField* now_;
    TimeField* frozen_;
};

} // namespace tabuscope::ui
