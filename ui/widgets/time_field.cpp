#include "ui/widgets/time_field.h"

#include "solver/model/limits.h"
#include "solver/text/moments.h"
#include "ui/widgets/number_box.h"

#include <QDateTimeEdit>
#include <QHBoxLayout>
#include <QTimeZone>

#include <utility>

namespace tabuscope::ui {

TimeField::TimeField()
    : date_(new QDateTimeEdit), number_(new NumberBox(0, 1e14, limits::decimalPlaces)) {
    date_->setDisplayFormat("yyyy-MM-dd HH:mm");
    // A plan's clock has no summer time, so every time of every day exists.
#if QT_VERSION < QT_VERSION_CHECK(6, 7, 0)
    date_->setTimeSpec(Qt::UTC);
#else
    date_->setTimeZone(QTimeZone::utc());
#endif
    date_->setCalendarPopup(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(date_);
    layout->addWidget(number_);
    connect(date_, &QDateTimeEdit::dateTimeChanged, this, &TimeField::noteEdit);
    connect(number_, &NumberBox::valueChanged, this, &TimeField::noteEdit);
    connect(date_, &QDateTimeEdit::editingFinished, this, &TimeField::commit);
    connect(number_, &NumberBox::editingFinished, this, &TimeField::commit);
}

void TimeField::setTime(const Units& units, Time time) {
    const std::optional<Moment> moment = momentOf(units, static_cast<double>(time));
    const QSignalBlocker silentDate(date_);
    const QSignalBlocker silentNumber(number_);
    units_ = units;
    time_ = time;
    isEdited_ = false;
    isCommitted_ = true;
    if (moment) {
        date_->setDateTime(
            QDateTime::fromSecsSinceEpoch(*moment - (*moment % 60 + 60) % 60, QTimeZone::utc()));
    }
    number_->setValue(units.time(time).toDouble());
    date_->setHidden(!moment);
    number_->setHidden(moment.has_value());
    setFocusProxy(moment ? static_cast<QWidget*>(date_) : number_);
    date_->setAccessibleName(accessibleName());
    number_->setAccessibleName(accessibleName());
}

Decimal TimeField::value() const {
    if (!isEdited_) {
        return units_.time(time_);
    }
    if (date_->isHidden()) {
        return Decimal::parse(number_->plainText()).value_or(Decimal());
    }
    return timeOfMoment(units_, date_->dateTime().toSecsSinceEpoch());
}

void TimeField::noteEdit() {
    isEdited_ = true;
    isCommitted_ = false;
    emit edited();
}

void TimeField::commit() {
    if (!std::exchange(isCommitted_, true)) {
        emit committed();
    }
}

} // namespace tabuscope::ui
