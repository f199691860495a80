#pragma once

#include "solver/model/units.h"
#include "solver/search/trace.h"

#include <QWidget>

class QCustomPlot;

namespace tabuscope::ui {

struct Racer {
    QString name;
    std::vector<Improvement> improvements;
    double seconds = 0;
    /// What one of its integer costs is in the user's units.
    double unit = 1;
};

/// The best values of several runs over their time, on a logarithmic axis. The wheel zooms, a drag
/// pans, and a double click fits.
class RacePlot : public QWidget {
    Q_OBJECT

public:
    RacePlot();

    void setRacers(std::vector<Racer> racers, const QString& valueTitle);
    const std::vector<Racer>& racers() const { return racers_; }

protected:
    void changeEvent(QEvent* event) override;

private:
    void draw();
    void applyTheme();

    std::vector<Racer> racers_;
    QCustomPlot* plot_;
};

} // namespace tabuscope::ui
