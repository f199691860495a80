#pragma once

#include "solver/io/read.h"
#include "solver/teaching/lesson.h"
#include "ui/document/background_task.h"
#include "ui/document/open_request.h"
#include "ui/document/problem.h"

namespace tabuscope::ui {

class GenerateDialog;

/// Where an open instance came from. A generated one has an empty request; it and a lesson have no
/// input.
struct Origin {
    OpenRequest request{};
    std::shared_ptr<const Input> input{};
    std::shared_ptr<const Lesson> lesson{};

    bool isFile() const;
    bool hasSeveralInstances() const { return input && input->instances.size() > 1; }
};

/// Turns files, samples, lessons and generators into problems off the GUI thread, and asks the user
/// what it must. Nothing changes until `opened`, so a failure leaves the open instance as it was.
class Opener : public QObject {
    Q_OBJECT

public:
    /// Dialogs belong to `window`.
    explicit Opener(QWidget* window);

    /// A later request makes an earlier one stale.
    void open(const OpenRequest& request);
    void askForFile();
    void askForLesson();
    void askForGenerator();
    void askForInstance(const Origin& origin);
    void askForFormat(const Origin& origin);

signals:
    /// Empty when the work is over.
    void busyWith(const QString& activity);
    void opened(const std::shared_ptr<const tabuscope::ui::Problem>& problem,
                const tabuscope::ui::Origin& origin);

private:
    void openLesson(const QString& source);
    void choose(const Origin& origin);
    void prepare(const Origin& origin, std::function<Instance()> makeInstance);
    void offerFormats(const OpenRequest& request, const QString& title, const QString& message);
    void reportReadError(const QString& message);

    QWidget* window_;
    GenerateDialog* generateDialog_ = nullptr;
    OpenRequest beingRead_;
    BackgroundTask reading_;
    BackgroundTask preparing_;
};

} // namespace tabuscope::ui
