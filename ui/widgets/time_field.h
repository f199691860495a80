#pragma once

#include "solver/model/units.h"

#include <QWidget>

class QDateTimeEdit;

namespace tabuscope::ui {

class NumberBox;

/// A time in a plan: a date and a time of day if the units have a start, and else a number.
class TimeField : public QWidget {
    Q_OBJECT

public:
    TimeField();

    void setTime(const Units& units, Time time);
    /// In the user's unit. Exactly what was set, unless it has been edited.
    Decimal value() const;

signals:
    void edited();
    /// Enter was pressed or the field was left, after an edit.
    void committed();

private:
    void noteEdit();
    void commit();

    QDateTimeEdit* date_;
    NumberBox* number_;
    Units units_;
    Time time_ = 0;
    bool isEdited_ = false;
    bool isCommitted_ = true;
};

} // namespace tabuscope::ui
