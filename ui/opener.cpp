#include "ui/opener.h"

#include "ui/document/lesson_library.h"
#include "ui/document/recent_files.h"
#include "ui/document/wording.h"
#include "ui/panels/generate_dialog.h"
#include "ui/panels/open_dialogs.h"
#include "ui/panels/widgets.h"

#include <QFileDialog>

namespace tabuscope::ui {

bool Origin::isFile() const {
    return QFileInfo(request.source).isFile();
}

Opener::Opener(QWidget* window) : window_(window) {
    connect(&reading_, &BackgroundTask::failed, this, &Opener::reportReadError);
    connect(&preparing_, &BackgroundTask::failed, this, [this](const QString& message) {
        emit busyWith({});
        showError(window_, tr("Cannot open"), message);
    });
}

void Opener::open(const OpenRequest& request) {
    if (namesLesson(request.source)) {
        openLesson(request.source);
        return;
    }
    preparing_.abandon();
    beingRead_ = request;
    emit busyWith(tr("Reading %1…").arg(QFileInfo(request.source).fileName()));
    reading_.start(
        [source = QFile::encodeName(request.source).toStdString(), format = request.format] {
            return std::make_shared<const Input>(readInput(source, {format}));
        },
        [this](std::shared_ptr<const Input> input) { choose({beingRead_, std::move(input)}); });
}

void Opener::askForFile() {
    auto* dialog =
        new QFileDialog(window_, tr("Open an instance"), QFileInfo(recentFiles().value(0)).path());
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this,
            [this](const QString& path) { open({path}); });
    openAndForget(dialog);
}

void Opener::askForLesson() {
    auto* dialog =
        new QFileDialog(window_, tr("Open a lesson"), QFileInfo(recentFiles().value(0)).path(),
                        tr("Lessons (*.lesson);;All files (*)"));
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &Opener::openLesson);
    openAndForget(dialog);
}

void Opener::askForGenerator() {
    // It is kept, so that the next instance can differ from the last in one value.
    if (generateDialog_ == nullptr) {
        generateDialog_ = new GenerateDialog(window_);
        connect(generateDialog_, &QDialog::accepted, this, [this] {
            prepare({},
                    [&generator = generateDialog_->generator(),
                     parameters = generateDialog_->parameters(), seed = generateDialog_->seed()] {
                        return generate(generator, parameters, seed);
                    });
        });
    }
    generateDialog_->open();
}

void Opener::askForInstance(const Origin& origin) {
    auto* chooser =
        new InstanceChooser(*origin.input, QFileInfo(origin.request.source).fileName(), window_);
    connect(chooser, &QDialog::accepted, this, [this, origin, chooser] {
        prepare(origin, [input = origin.input, index = chooser->chosen()] {
            return input->instances[index];
        });
    });
    openAndForget(chooser);
}

void Opener::askForFormat(const Origin& origin) {
    offerFormats({.source = origin.request.source, .format = origin.input->format},
                 tr("Read in another format"), origin.request.source);
}

void Opener::openLesson(const QString& source) {
    reading_.abandon();
    emit busyWith(tr("Reading the lesson…"));
    preparing_.start(
        [source] {
            std::shared_ptr<const Lesson> lesson = readLesson(source);
            return std::pair(
                std::make_shared<const Problem>(lesson->instance, std::nullopt, lesson->objective),
                lesson);
        },
        [this, source](const auto& read) {
            const Origin origin{.request = {source}, .lesson = read.second};
            if (origin.isFile() && namesLesson(source)) {
                rememberFile(source);
            }
            emit busyWith({});
            emit opened(read.first, origin);
        });
}

void Opener::choose(const Origin& origin) {
    if (origin.hasSeveralInstances() && origin.request.pick.empty()) {
        emit busyWith({});
        askForInstance(origin);
        return;
    }
    prepare(origin, [input = origin.input, pick = origin.request.pick] {
        return pickInstance(*input, pick);
    });
}

void Opener::prepare(const Origin& origin, std::function<Instance()> makeInstance) {
    reading_.abandon();
    emit busyWith(tr("Preparing the instance…"));
    preparing_.start(
        [makeInstance = std::move(makeInstance), factor = origin.request.dueFactor] {
            return std::make_shared<const Problem>(std::make_shared<const Instance>(makeInstance()),
                                                   factor);
        },
        [this, origin](const std::shared_ptr<const Problem>& problem) {
            if (origin.isFile()) {
                rememberFile(origin.request.source);
            }
            emit busyWith({});
            emit opened(problem, origin);
        });
}

void Opener::offerFormats(const OpenRequest& request, const QString& title,
                          const QString& message) {
    auto* dialog = new FormatDialog(title, message, request.format, window_);
    connect(dialog, &QDialog::accepted, this, [this, dialog, again = request]() mutable {
        again.format = dialog->format();
        open(again);
    });
    openAndForget(dialog);
}

void Opener::reportReadError(const QString& message) {
    emit busyWith({});
    const QFileInfo file(beingRead_.source);
    if (file.isFile() && file.isReadable()) {
        offerFormats(beingRead_, tr("Cannot read the file"), sentence(message));
    } else {
        showError(window_, tr("Cannot open the instance"), message);
    }
}

} // namespace tabuscope::ui
