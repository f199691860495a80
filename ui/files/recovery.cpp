#include "ui/files/recovery.h"

#include "solver/system/write_file.h"
#include "ui/document/document.h"
#include "ui/files/saver.h"
#include "ui/widgets/questions.h"
#include "ui/widgets/widgets.h"

#include <QDateTime>
#include <QDir>
#include <QSettings>
#include <QUuid>

namespace tabuscope::ui {
namespace {

QDir recoveryFolder() {
    const QString path = QFileInfo(QSettings().fileName()).dir().filePath("recovery");
    QDir().mkpath(path);
    return {path};
}

void removeCopy(const QString& path) {
    if (!path.isEmpty()) {
        QFile::remove(path);
    }
}

} // namespace

Recovery::Recovery(const Document& document, const Saver& saver, QWidget* window)
    : document_(document), saver_(saver), window_(window),
      copyPath_(
          recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".tabuscope")),
      lock_(copyPath_ + ".lock") {
    lock_.setStaleLockTime(0);
    lock_.tryLock();
    timer_.start(3000);
    connect(&timer_, &QTimer::timeout, this, &Recovery::copyIfChanged);
}

Recovery::~Recovery() {
    writes_.finish(); // So that no copy appears after this one has gone.
    removeCopy(copyPath_);
}

void Recovery::begin(const QString& recoveredFrom) {
    recoveredFrom_ = recoveredFrom;
    copyIfChanged();
}

void Recovery::offer() {
    for (const QFileInfo& copy :
         recoveryFolder().entryInfoList({"*.tabuscope"}, QDir::Files, QDir::Time)) {
        const QString path = copy.filePath();
        QLockFile owner(path + ".lock");
        owner.setStaleLockTime(0);
        if (!owner.tryLock()) {
            continue;
        }
        QMessageBox* box =
            question(window_, tr("Recover unsaved work"),
                     tr("Tabuscope ended on %1 with work that was not saved.")
                         .arg(QLocale().toString(copy.lastModified(), QLocale::ShortFormat)));
        box->setDefaultButton(addAnswer(box, "recover", tr("&Recover it"), QMessageBox::AcceptRole,
                                        [this, path] { emit wanted(path); }));
        addAnswer(box, "discard", tr("&Discard it"), QMessageBox::DestructiveRole, [this, path] {
            if (QFile::remove(path)) {
                offer();
            }
        });
        box->setEscapeButton(box->addButton(tr("Ask &next time"), QMessageBox::RejectRole));
        openAndForget(box);
        return;
    }
}

void Recovery::copyNow() {
    writes_.finish();
    if (hasUnsavedWork()) {
        writeFile(QFile::encodeName(copyPath_).toStdString(), saver_.snapshot().makeBytes());
        removeCopy(recoveredFrom_);
    } else {
        removeCopy(copyPath_);
    }
}

std::optional<Cost> Recovery::liveBest() const {
    const std::optional<Standing> live =
        document_.isSolving() ? document_.standing() : std::nullopt;
    return live ? std::optional(live->value) : std::nullopt;
}

bool Recovery::hasUnsavedWork() const {
    return document_.problem() && !document_.isTeaching() &&
           (!saver_.isRevisionSaved() || liveBest());
}

void Recovery::copyIfChanged() {
    if (writes_.isBusy()) {
        return;
    }
    if (!hasUnsavedWork()) {
        removeCopy(copyPath_);
        copiedRevision_ = 0;
    } else if (saver_.revision() != copiedRevision_ || liveBest() != copiedBest_) {
        copiedRevision_ = saver_.revision();
        copiedBest_ = liveBest();
        writes_.addFile(
            copyPath_, saver_.snapshot().makeBytes,
            [old = std::exchange(recoveredFrom_, {})] { removeCopy(old); },
            [this](const QString& message) {
                emit warned(tr("Unsaved work has no copy against a crash: %1").arg(message));
            });
    }
}

} // namespace tabuscope::ui
