#pragma once

#include "solver/search/result.h"
#include "ui/document/background_task.h"

namespace tabuscope::ui {

struct Commands;
class Document;
class Saver;
class SchedulePage;

/// Carries out the commands that export the open instance, its schedule and its charts.
class Exporter : public QObject {
    Q_OBJECT

public:
    /// It belongs to the page.
    Exporter(Document& document, SchedulePage& page, Saver& saver, const Commands& commands);

private:
    using WriteResult = std::string (*)(const Instance&, const Result&);

    QString fileName(const QString& suffix) const;
    void exportResult(const QString& suffix, const QString& ending, WriteResult write);
    void exportInstance();
    /// Says what the format does not hold.
    void saveInstance(const std::shared_ptr<const Instance>& instance, const QString& path);
    void exportSteps();

    Document& document_;
    SchedulePage& page_;
    Saver& saver_;
    BackgroundTask converting_;
};

} // namespace tabuscope::ui
