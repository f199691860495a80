#pragma once

#include "ui/document/background_task.h"
#include "ui/export/picture_subject.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace tabuscope::ui {

class NumberBox;

/// Previews a picture of a chart as it was when the dialog opened.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(PictureSubject subject, QWidget* parent);

    const PictureSubject& subject() const { return subject_; }
    Picture picture() const { return pages(1).front(); }
    /// A Gantt chart's time is shared among as many as the user asks for.
    std::vector<Picture> pages() const;
    /// "png", "svg" or "pdf".
    QString ending() const;

signals:
    void saveWanted();

private:
    QWidget* makeControls();
    void addLayers(QLayout* layout);
    std::vector<Picture> pages(int count) const;
    QWidget* makeButtons();
    void print();
    void drawPreview();

    PictureSubject subject_;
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
