#include "ui/widgets/fold.h"

#include "ui/widgets/widgets.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace tabuscope::ui {

Fold::Fold(const QString& name, const QString& title, QWidget* content)
    : content_(content), button_(foldButton(title, content)) {
    button_->setObjectName(name);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(button_);
    layout->addWidget(content);
    setFolding(false);
}

void Fold::setFolding(bool isFolding) {
    button_->setVisible(isFolding);
    if (content_->isHidden() != isFolding) {
        button_->click();
    }
}

} // namespace tabuscope::ui
