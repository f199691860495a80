#include "ui/exporter.h"

#include "solver/io/write_file.h"
#include "solver/model/errors.h"
#include "solver/project/convert.h"
#include "solver/report/result_csv.h"
#include "solver/report/result_json.h"
#include "solver/report/result_workbook.h"
#include "ui/charts/gantt_view.h"
#include "ui/document/document.h"
#include "ui/document/wording.h"
#include "ui/panels/schedule_page.h"
#include "ui/panels/widgets.h"
#include "ui/teaching/slides.h"

#include <QFileDialog>
#include <QPointer>
#include <QSettings>

namespace tabuscope::ui {
namespace {

constexpr auto exportFolderKey = "exportFolder";

} // namespace

Exporter::Exporter(Document& document, SchedulePage& page) : document_(document), page_(page) {
    connect(&converting_, &BackgroundTask::failed, this, [this](const QString& message) {
        showError(page_.window(), tr("Cannot export"), message);
    });
}

void Exporter::exportChart(Chart chart) {
    auto* dialog = new ExportDialog(chart, *page_.gantt(), *page_.curves(), page_.window());
    connect(dialog, &ExportDialog::saveWanted, this, [this, dialog] {
        const Chart shown = dialog->chart();
        askForPath(dialog,
                   shown == Chart::Gantt   ? "gantt"
                   : shown == Chart::Graph ? "graph"
                                           : "curves",
                   dialog->ending(),
                   [this, dialog](const QString& path) { savePicture(dialog, path); });
    });
    openAndForget(dialog);
}

void Exporter::exportScheduleCsv() {
    askAndWrite("schedule", "csv", [scene = document_.scene()] {
        return scheduleCsv(scene->instance(), scene->schedule());
    });
}

void Exporter::exportResultJson() {
    askAndWrite("result", "json", [problem = document_.problem(), result = document_.result()] {
        return resultJson(*problem->instance, *result);
    });
}

void Exporter::exportWorkbook() {
    askAndWrite("schedule", "xlsx", [problem = document_.problem(), result = document_.result()] {
        return resultWorkbook(*problem->instance, *result);
    });
}

void Exporter::exportInstance() {
    auto* dialog = new QFileDialog(
        page_.window(), tr("Export"), QSettings().value(exportFolderKey).toString(),
        tr("Workbook (*.xlsx);;Table (*.csv *.tsv);;JSPLib (*.json);;Benchmark text (*.txt)"));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("xlsx");
    dialog->selectFile(asFileName(document_.problem()->instance->name()) + ".xlsx");
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, instance = document_.problem()->instance](const QString& path) {
                const std::string ending = QFileInfo(path).suffix().toLower().toStdString();
                if (std::ranges::count(instanceEndings, ending) == 0) {
                    showError(page_.window(), tr("Cannot export"),
                              tr("%1 must end in .xlsx, .csv, .tsv, .json or .txt").arg(path));
                    return;
                }
                converting_.start(
                    [instance, ending] { return convert(*instance, ending); },
                    [this, path](Conversion conversion) {
                        write(path, [bytes = std::move(conversion.bytes)] { return bytes; });
                        QStringList losses;
                        std::ranges::transform(conversion.losses, std::back_inserter(losses),
                                               QString::fromStdString);
                        if (!losses.empty()) {
                            showError(page_.window(), tr("Exported in part"),
                                      tr("That format does not hold: %1.").arg(losses.join(", ")));
                        }
                    });
            });
    openAndForget(dialog);
}

void Exporter::exportTraceCsv() {
    askAndWrite("trace", "csv", [problem = document_.problem(), result = document_.result()] {
        return traceCsv(*problem->instance, *result);
    });
}

void Exporter::exportSteps() {
    Stepper& stepper = document_.stepper();
    stepper.setPlaying(false);
    auto* dialog =
        new SlidesDialog(stepper.iteration(), stepper.run().result->iterations, page_.window());
    connect(dialog, &QDialog::accepted, this, [this, dialog, run = stepper.run()] {
        askAndWrite("steps", "pdf",
                    [run, first = dialog->first(), last = dialog->last(),
                     chart = page_.gantt()->options()] {
                        return slidesOf(run, first, last, chart).toStdString();
                    });
    });
    openAndForget(dialog);
}

void Exporter::askForPath(QWidget* parent, const QString& kind, const QString& ending,
                          const std::function<void(const QString&)>& then) {
    auto* dialog =
        new QFileDialog(parent, tr("Export"), QSettings().value(exportFolderKey).toString(),
                        tr("%1 files (*.%2)").arg(ending.toUpper(), ending));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(ending);
    dialog->selectFile(asFileName(document_.problem()->instance->name()) + '-' + kind + '.' +
                       ending);
    connect(dialog, &QFileDialog::fileSelected, this, then);
    openAndForget(dialog);
}

void Exporter::askAndWrite(const QString& kind, const QString& ending, const MakeBytes& makeBytes) {
    askForPath(page_.window(), kind, ending,
               [this, makeBytes](const QString& path) { write(path, makeBytes); });
}

void Exporter::savePicture(ExportDialog* dialog, const QString& path) {
    const std::optional<PictureFormat> format = pictureFormatOf(path);
    if (!format) {
        showError(dialog, tr("Cannot export"), tr("%1 must end in .png, .svg or .pdf").arg(path));
        return;
    }
    MakeBytes makeBytes = [picture = dialog->picture(), pages = dialog->pages(), format] {
        if (format != PictureFormat::Pdf || pages.size() == 1) {
            return toBytes(picture, *format).toStdString();
        }
        return pdfOfPages(picture.size, static_cast<int>(pages.size()),
                          [&](QPainter& painter, int page) { pages[page].paintWith(painter); })
            .toStdString();
    };
    if (dialog->chart() == Chart::Curves) {
        // The curves are drawn by a widget, and so on this thread.
        try {
            makeBytes = [bytes = makeBytes()] { return bytes; };
        } catch (const Error& error) {
            showError(dialog, tr("Cannot export"), error.what());
            return;
        }
    }
    write(path, std::move(makeBytes), dialog);
}

void Exporter::write(const QString& path, MakeBytes makeBytes, QDialog* dialog) {
    // A task of its own, since a later export must not silence this one's failure.
    auto* task = new BackgroundTask;
    task->setParent(this);
    const QPointer<QDialog> asker(dialog);
    connect(task, &BackgroundTask::failed, this, [this, task, asker](const QString& message) {
        task->deleteLater();
        showError(asker ? asker : page_.window(), tr("Cannot export"), message);
    });
    task->start(
        [target = QFile::encodeName(path).toStdString(), makeBytes = std::move(makeBytes)] {
            writeFile(target, makeBytes());
            return true;
        },
        [this, task, asker, path](bool /*written*/) {
            task->deleteLater();
            QSettings().setValue(exportFolderKey, QFileInfo(path).absolutePath());
            if (asker) {
                asker->accept();
            }
            emit saved(path);
        });
}

} // namespace tabuscope::ui
