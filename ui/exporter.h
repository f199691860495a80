#pragma once

#include "ui/panels/export_dialog.h"

namespace tabuscope::ui {

class Document;
class SchedulePage;

/// Asks where pictures and schedules should go, and writes them off the GUI thread.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(Document& document, SchedulePage& page);

    /// These two need the document to have a scene.
    void exportChart(Chart chart);
    void exportScheduleCsv();
    /// These need it to have a result.
    void exportResultJson();
    void exportWorkbook();
    void exportTraceCsv();
    /// Says what the chosen format does not hold.
    void exportInstance();
    /// Needs the stepper to be active.
    void exportSteps();

signals:
    void saved(const QString& path);

private:
    using MakeBytes = std::function<std::string()>;

    void askForPath(QWidget* parent, const QString& kind, const QString& ending,
                    const std::function<void(const QString&)>& then);
    void askAndWrite(const QString& kind, const QString& ending, const MakeBytes& makeBytes);
    void savePicture(ExportDialog* dialog, const QString& path);
    /// On success it closes `dialog`, if there is one.
    void write(const QString& path, MakeBytes makeBytes, QDialog* dialog = nullptr);

    Document& document_;
    SchedulePage& page_;
    BackgroundTask converting_;
};

} // namespace tabuscope::ui
