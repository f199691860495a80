#include "ui/files/saver.h"

#include "ui/document/document.h"
#include "ui/sources/recent_files.h"
#include "ui/widgets/questions.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QFileDialog>

namespace tabuscope::ui {

Saver::Saver(Document& document, std::function<SolveOptions()> settings, QWidget* window)
    : document_(document), settings_(std::move(settings)), window_(window) {
    connect(&document, &Document::changed, this, [this](Document::Change change) {
        ++revision_;
        isBuiltIn_ &= change == Document::Change::ResultFound || document_.isTeaching();
        emit stateChanged();
    });
}

void Saver::begin(const Start& start) {
    path_ = destination_ = start.path;
    isBuiltIn_ = start.isBuiltIn;
    savedRevision_ = ++revision_ - (start.isUnsaved ? 1 : 0);
    emit stateChanged();
}

bool Saver::isModified() const {
    return document_.problem() && !isBuiltIn_ && (!isRevisionSaved() || document_.isSolving());
}

Saver::Snapshot Saver::snapshot() const {
    return {[make = document_.projectMaker(settings_())] { return projectJson(make()); },
            document_.results().all(), document_.openings(), revision_};
}

void Saver::save(const AfterSaving& then) {
    destination_.isEmpty() ? saveAs(then) : write(destination_, snapshot(), then);
}

void Saver::saveAs(const AfterSaving& then) {
    auto* dialog =
        new QFileDialog(window_, tr("Save the project"), QFileInfo(recentFiles().value(0)).path(),
                        tr("Tabuscope projects (*.tabuscope)"));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("tabuscope");
    dialog->selectFile(destination_.isEmpty()
                           ? asFileName(document_.problem()->original->name()) + ".tabuscope"
                           : destination_);
    // Behind the dialog a search may go on, or a slow file may arrive and take the project's place.
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, then, asked = snapshot()](const QString& path) {
                write(path, asked.opening == document_.openings() ? snapshot() : asked, then);
            });
    openAndForget(dialog);
}

void Saver::confirmDiscarding(const Then& then) {
    if (writes_.isBusy()) {
        emit keptWaiting();
    }
    writes_.whenWritten([this, then] { isModified() ? askToSave(then) : then(); });
}

void Saver::askToSave(const Then& then) {
    // A slow save leaves time for more work, and for more saves.
    const auto goOn = [this, then](const QString&, const Snapshot& saved) {
        writes_.whenWritten([this, then, revision = saved.revision] {
            revision == revision_ ? then() : confirmDiscarding(then);
        });
    };
    QMessageBox* box = question(window_, tr("Unsaved work"),
                                tr("Save %1 and its runs as a project?")
                                    .arg(textOf(document_.problem()->original->name())));
    box->setDefaultButton(addAnswer(box, "saveFirst", tr("&Save"), QMessageBox::AcceptRole,
                                    [this, goOn] { save(goOn); }));
    addAnswer(box, "discard", tr("&Discard"), QMessageBox::DestructiveRole, then);
    box->setEscapeButton(box->addButton(QMessageBox::Cancel));
    openAndForget(box);
}

void Saver::write(const QString& path, const Snapshot& snapshot, const AfterSaving& then) {
    if (snapshot.opening == document_.openings()) {
        destination_ = path;
    }
    writes_.addFile(
        path, snapshot.makeBytes,
        [this, path, snapshot, then] {
            rememberFile(path);
            if (snapshot.opening == document_.openings()) {
                path_ = path;
                destination_ = writes_.isBusy() ? destination_ : path;
                savedRevision_ = snapshot.revision;
                isBuiltIn_ = false;
            }
            emit stateChanged();
            emit saved(path);
            if (then) {
                then(path, snapshot);
            }
        },
        [this](const QString& message) {
            destination_ = writes_.isBusy() ? destination_ : path_;
            showError(window_, tr("Cannot save"), message);
        });
}

} // namespace tabuscope::ui
