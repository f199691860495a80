#pragma once

#include "ui/charts/picture.h"
#include "ui/document/background_task.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QLabel;
class QLineEdit;

namespace tabuscope::ui {

class CurvesView;
class GanttView;
class NumberBox;

enum class Chart { Gantt, Curves, Graph };

/// Previews a picture of a chart as it was when the dialog opened.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// The Gantt view must have a scene.
    ExportDialog(Chart chart, const GanttView& gantt, const CurvesView& curves, QWidget* parent);

    Chart chart() const { return chart_; }
    Picture picture() const { return pages(1).front(); }
    /// A Gantt chart's time is shared among as many as the user asks for.
    std::vector<Picture> pages() const;
    /// "png", "svg" or "pdf".
    QString ending() const;

signals:
    void saveWanted();

private:
    QWidget* makeControls();
    template <typename Switches, typename Options>
    void addSwitches(QLayout* layout, const Switches& switches, Options& options);
    std::vector<Picture> pages(int count) const;
    void addButtons(QDialogButtonBox* buttons);
    void print();
    void drawPreview();

    Chart chart_;
    std::shared_ptr<const GanttScene> scene_;
    GanttOptions ganttOptions_;
    GanttViewport viewport_;
    CurvesData curves_;
    CurvesOptions curvesOptions_;
    Range range_;

    QLabel* preview_;
    QComboBox* extent_;
    QComboBox* format_;
    QComboBox* colours_;
    NumberBox* width_;
    NumberBox* height_;
    NumberBox* pageCount_;
    QLineEdit* title_;
    BackgroundTask drawing_;
};

} // namespace tabuscope::ui
