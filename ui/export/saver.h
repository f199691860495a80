#pragma once

#include "ui/export/picture_subject.h"

#include <QObject>

class QDialog;

namespace tabuscope::ui {

class ExportDialog;

/// Asks where exports should go, and writes them off the GUI thread.
class Saver : public QObject {
    Q_OBJECT

public:
    using MakeBytes = std::function<std::string()>;
    using TakePath = std::function<void(const QString&)>;

    struct FileKind {
        QString title;
        QString ending;
    };

    /// Dialogs belong to `window`.
    explicit Saver(QWidget* window);

    /// `name` is suggested, with the ending of the kind that is chosen.
    void askForPath(const QString& name, const std::vector<FileKind>& kinds, const TakePath& then,
                    QWidget* parent = nullptr);
    void askAndWrite(const QString& name, const QString& ending, const MakeBytes& makeBytes);
    /// Through a preview.
    void exportPicture(PictureSubject subject);
    /// On success it closes `dialog`, if there is one.
    void write(const QString& path, MakeBytes makeBytes, QDialog* dialog = nullptr);

signals:
    void saved(const QString& path);

private:
    void savePicture(ExportDialog* dialog, const QString& path);

    QWidget* window_;
};

} // namespace tabuscope::ui
