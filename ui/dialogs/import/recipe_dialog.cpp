#include "ui/dialogs/import/recipe_dialog.h"

#include "solver/formats/common/recipe_file.h"
#include "solver/model/errors.h"
#include "solver/system/write_file.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace tabuscope::ui {

RecipeDialog::RecipeDialog(const ReadOptions& recipe, QString folder, QWidget* parent)
    : QDialog(parent), recipe_(recipe), folder_(std::move(folder)),
      text_(new QPlainTextEdit(textOf(recipeJson(recipe)))),
      state_(plainLabel(
          tr("This is how the file is read. Save it to read the next export in the same way."))) {
    setWindowTitle(tr("Recipe"));
    text_->setObjectName("recipe");
    text_->setAccessibleName(windowTitle());
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setTabChangesFocus(true);
    state_->setObjectName("recipeState");
    QDialogButtonBox* buttons = dialogButtons(this, tr("Read by it"));
    buttons->addButton(pushButton("openRecipe", tr("Open…"), this, &RecipeDialog::askToOpen),
                       QDialogButtonBox::ActionRole);
    buttons->addButton(pushButton("saveRecipe", tr("Save…"), this, &RecipeDialog::askToSave),
                       QDialogButtonBox::ActionRole);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(text_, 1);
    layout->addWidget(state_);
    layout->addWidget(buttons);
    resize(QSize(44, 34) * fontMetrics().height());
}

void RecipeDialog::accept() {
    if (take(text_->toPlainText().trimmed().toStdString())) {
        QDialog::accept();
    }
}

bool RecipeDialog::take(const std::string& pathOrJson) try {
    ReadOptions taken;
    applyRecipe(taken, pathOrJson);
    recipe_ = std::move(taken);
    return true;
} catch (const Error& error) {
    state_->setText(sentence(textOf(error.what())));
    return false;
}

void RecipeDialog::askToOpen() {
    auto* dialog = new QFileDialog(this, tr("Open a recipe"), folder_,
                                   tr("Recipes (*.json *.recipe);;All files (*)"));
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) {
        if (take(QFile::encodeName(path).toStdString())) {
            text_->setPlainText(textOf(recipeJson(recipe_)));
        }
    });
    openAndForget(dialog);
}

void RecipeDialog::askToSave() {
    if (!take(text_->toPlainText().trimmed().toStdString())) {
        return;
    }
    auto* dialog = new QFileDialog(this, tr("Save the recipe"), folder_, tr("Recipes (*.json)"));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("json");
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) {
        try {
            const std::string file = QFile::encodeName(path).toStdString();
            writeFile(file, recipeJson(recipe_, file));
            state_->setText(tr("It is saved as %1.").arg(QFileInfo(path).fileName()));
        } catch (const Error& error) {
            state_->setText(sentence(textOf(error.what())));
        }
    });
    openAndForget(dialog);
}

} // namespace tabuscope::ui
