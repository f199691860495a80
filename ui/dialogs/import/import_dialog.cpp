#include "ui/dialogs/import/import_dialog.h"

#include "solver/formats/common/option_words.h"
#include "solver/formats/tables/table_formats.h"
#include "solver/system/read_file.h"
#include "solver/text/shell_words.h"
#include "ui/dialogs/import/import_fields.h"
#include "ui/dialogs/import/import_memory.h"
#include "ui/dialogs/import/import_words.h"
#include "ui/dialogs/import/question_bar.h"
#include "ui/dialogs/import/recipe_dialog.h"
#include "ui/dialogs/import/sheet_preview.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"
#include "ui/wording/wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTabBar>
#include <QTableView>
#include <QVBoxLayout>

#include <utility>

namespace tabuscope::ui {
namespace {

bool giveSameSheets(const ReadOptions& one, const ReadOptions& other) {
    return one.encoding == other.encoding && one.with == other.with && one.setups == other.setups &&
           one.table.cells == other.table.cells;
}

} // namespace

ImportDialog::ImportDialog(OpenRequest request, std::shared_ptr<const Sheets> sheets,
                           QWidget* parent)
    : QDialog(parent), request_(std::move(request)), shown_{request_.choices, std::move(sheets)},
      layoutKey_(shown_.sheets ? layoutKeyOf(*shown_.sheets) : QString()), tabs_(new QTabBar),
      holds_(narrowComboBox()), preview_(new SheetPreview(this)), table_(new QTableView),
      summary_(headingLabel()), question_(new QuestionBar), remarks_(new QListWidget),
      command_(new QLineEdit) {
    if (const auto earlier = rememberedImport(layoutKey_);
        earlier && !hasTableOptions(request_.choices) && request_.choices.encoding.empty()) {
        request_.choices = *earlier;
        isRemembered_ = true;
    } else if (shown_.sheets && !request_.likelyRecipe.empty()) {
        request_.choices =
            recipeForUpdate(request_.likelyRecipe, *shown_.sheets).value_or(request_.choices);
    }
    fields_ = new ImportFields(request_.choices, QFileInfo(request_.source).path());
    layOut();
    connectParts();
    read();
}

void ImportDialog::layOut() {
    setWindowTitle(tr("Import a table"));
    tabs_->setExpanding(false);
    table_->setObjectName("preview");
    table_->setAccessibleName(tr("The table"));
    table_->setModel(preview_);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 19);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    summary_->setObjectName("summary");
    remarks_->setObjectName("remarks");
    remarks_->setAccessibleName(tr("Faults and notes"));
    remarks_->setIconSize({16, 16});
    remarks_->setWordWrap(true);
    remarks_->setFixedHeight(fontMetrics().height() * 5);
    command_->setObjectName("command");
    command_->setAccessibleName(tr("The command that reads the file in this way"));
    command_->setToolTip(command_->accessibleName());
    command_->setReadOnly(true);
    QDialogButtonBox* buttons = dialogButtons(this, tr("Import"));
    accept_ = buttons->button(QDialogButtonBox::Ok);
    QPushButton* reset = pushButton("resetChoices", tr("Undo all choices"), this, [this] {
        request_.choices = {};
        isRemembered_ = false;
        fields_->showOptions();
        read();
    });
    reset->setAutoDefault(false);
    QPushButton* recipe = pushButton("showRecipe", tr("Recipe…"), this, &ImportDialog::showRecipe);
    recipe->setAutoDefault(false);
    holds_->setObjectName("holds");
    holds_->setAccessibleName(tr("What this sheet holds"));
    for (std::size_t kind = 0; kind < sheetKindIds.size(); ++kind) {
        holds_->addItem(tr("This sheet: %1").arg(sheetTitle(static_cast<SheetKind>(kind))));
    }
    holds_->setMinimumContentsLength(24);
    auto* top = new QHBoxLayout;
    top->addWidget(tabs_, 1);
    top->addWidget(holds_);

    auto* bottom = new QHBoxLayout;
    bottom->addWidget(command_, 1);
    bottom->addWidget(recipe);
    bottom->addWidget(reset);
    bottom->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(table_, 1);
    layout->addWidget(fields_);
    layout->addWidget(summary_);
    layout->addWidget(question_);
    layout->addWidget(remarks_);
    layout->addLayout(bottom);
    resize(1060, 660);
}

void ImportDialog::connectParts() {
    connect(tabs_, &QTabBar::currentChanged, this, &ImportDialog::showSheet);
    connect(remarks_, &QListWidget::currentRowChanged, this, &ImportDialog::goToFault);
    connect(preview_, &SheetPreview::edited, this, &ImportDialog::mend);
    connect(fields_, &ImportFields::changed, this, &ImportDialog::read);
    connect(question_, &QuestionBar::answered, this, &ImportDialog::choose);
    connect(holds_, &QComboBox::activated, this, [this](int kind) {
        const std::string& sheet = (*shown_.sheets)[tabs_->currentIndex()].name();
        request_.choices.table.holds[sheet] = static_cast<SheetKind>(kind);
        request_.choices.table.sheet = static_cast<SheetKind>(kind) == SheetKind::Operations
                                           ? sheet
                                           : request_.choices.table.sheet;
        read();
    });
    connect(table_->horizontalHeader(), &QHeaderView::sectionClicked, this,
            &ImportDialog::answerByColumn);
    connect(table_, &QTableView::clicked, this, [this](const QModelIndex& cell) {
        if (cell.row() - 1 == shown_.reading.uses[tabs_->currentIndex()].headerRow) {
            answerByColumn(cell.column());
        }
    });
    connect(&task_, &BackgroundTask::failed, this, [this](const QString& message) {
        summary_->setText(sentence(withoutOptions(message)));
        question_->ask({}, {});
        remarks_->clear();
    });
    connect(this, &QDialog::accepted, this,
            [this] { rememberImport(layoutKey_, request_.choices); });
}

Input ImportDialog::input() const {
    return inputOf(shown_.reading, shown_.sheets, request_.choices);
}

/// Return ends a formula, and must not import what was read before it.
void ImportDialog::keyPressEvent(QKeyEvent* event) {
    if (!isReading() || event->key() == Qt::Key_Escape) {
        QDialog::keyPressEvent(event);
    }
}

void ImportDialog::showRecipe() {
    ReadOptions recipe = request_.choices;
    recipe.table = shown_.reading.recipe;
    auto* dialog = new RecipeDialog(recipe, QFileInfo(request_.source).path(), this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        ReadOptions chosen = dialog->recipe();
        chosen.table.cells = request_.choices.table.cells;
        request_.choices = std::move(chosen);
        fields_->showOptions();
        read();
    });
    openAndForget(dialog);
}

void ImportDialog::answerByColumn(int column) {
    if (askedColumn_ && askedColumn_->place.sheet == tabs_->currentIndex()) {
        assign(column, askedColumn_->role);
    }
}

void ImportDialog::read() {
    accept_->setEnabled(false);
    std::vector<std::string> words = request_.arguments();
    words.front() = request_.source.isEmpty() ? "-" : request_.source.toStdString();
    words.insert(words.begin(), {"tabuscope-cli", "solve"});
    command_->setText(textOf(shellLine(words)));
    command_->setCursorPosition(0);
    const QString name = request_.source.isEmpty() ? tr("Pasted cells")
                                                   : QFileInfo(request_.source).completeBaseName();
    task_.start(
        [request = request_, name = name.toStdString(),
         known = giveSameSheets(shown_.options, request_.choices) ? shown_.sheets : nullptr] {
            Outcome outcome{request.choices, known};
            if (!known) {
                const std::string path = QFile::encodeName(request.source).toStdString();
                outcome.sheets = std::make_shared<const Sheets>(parseSheets(
                    request.content ? *request.content : readFile(path), name, request.choices));
            }
            outcome.reading = readTables(*outcome.sheets, request.choices.table, name);
            return outcome;
        },
        [this](Outcome outcome) { showOutcome(std::move(outcome)); });
}

void ImportDialog::showOutcome(Outcome outcome) {
    if (outcome.reading.lacksStart && fields_->suggestStart(request_.likelyStart)) {
        return;
    }
    const bool isFirst = shown_.reading.uses.empty();
    // The preview points into the old sheets until it has the new ones.
    const Outcome old = std::exchange(shown_, std::move(outcome));
    const TableReading& reading = shown_.reading;
    accept_->setEnabled(reading.instance.has_value());
    summary_->setText(reading.instance
                          ? planText(*reading.instance)
                          : tr("%L1 to put right: choose above, or type into a marked cell")
                                .arg(reading.faults.size()));
    showRemarks();
    if (!shown_.sheets->empty()) {
        fields_->allowEncoding(std::ranges::any_of(*shown_.sheets, &Sheet::isText));
        showTabs(isFirst);
        showSheet();
    }
}

void ImportDialog::showTabs(bool isFirst) {
    const QSignalBlocker blocker(tabs_);
    const auto count = static_cast<int>(shown_.sheets->size());
    while (tabs_->count() > count) {
        tabs_->removeTab(count);
    }
    for (int index = 0; index < count; ++index) {
        const SheetKind kind = shown_.reading.uses[index].kind;
        const std::string& name = (*shown_.sheets)[index].name();
        if (index == tabs_->count()) {
            tabs_->addTab({});
        }
        tabs_->setTabText(index,
                          menuText(tr("%1 (%2)").arg(name.empty() ? tr("This file") : textOf(name),
                                                     sheetTitle(kind))));
        if (isFirst && (kind == SheetKind::Operations || kind == SheetKind::DurationMatrix)) {
            tabs_->setCurrentIndex(index);
        }
    }
    tabs_->setVisible(count > 1);
    holds_->setVisible(count > 1);
}

void ImportDialog::showRemarks() {
    const TableReading& reading = shown_.reading;
    const auto textOfFault = [this](const TableFault& fault) {
        QString text = sentence(withoutOptions(textOf(describe(*shown_.sheets, fault))));
        text.front() = text.front().toUpper();
        return text;
    };
    const std::vector<TableFault>& questions =
        reading.faults.empty() ? reading.followUps : reading.faults;
    const auto open = std::ranges::find_if(
        questions, [](const TableFault& fault) { return !fault.answers.empty(); });
    askedColumn_ = open != questions.end() && open->role ? std::optional(*open) : std::nullopt;
    if (open != questions.end()) {
        question_->ask(textOfFault(*open) + (askedColumn_
                                                 ? tr(" You can also click the column's header.")
                                                 : QString()),
                       open->answers);
    } else {
        question_->ask({}, {});
    }
    remarks_->clear();
    for (const TableFault& fault : reading.faults) {
        remarks_->addItem(new QListWidgetItem(themedIcon("fault"), textOfFault(fault)));
    }
    if (isRemembered_) {
        remarks_->addItem(tr("The choices are those for the last file with these headers."));
    }
    if (reading.instance) {
        remarks_->addItem(tr("%1; %2.").arg(
            kindText(*reading.instance),
            countText(reading.instance->operationCount(), tr("operation"), tr("operations"))));
    }
    for (const std::string& note : reading.notes) {
        auto* item = new QListWidgetItem(withoutOptions(textOf(note)), remarks_);
        for (const TableFault& guess : reading.guesses) {
            if (note.starts_with(guess.cause)) {
                offerOtherReading(item, guess.answers.front());
            }
        }
    }
}

void ImportDialog::offerOtherReading(QListWidgetItem* note, const TableAnswer& other) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(3, 0, 0, 0);
    QLabel* text = plainLabel(note->text());
    text->setWordWrap(false);
    text->setMinimumWidth(1);
    text->setToolTip(wrappingToolTip(note->text()));
    QPushButton* button =
        pushButton("otherReading", menuText(tr("No, %1").arg(textOf(other.meaning))), this,
                   [this, words = other.words] { choose(words); });
    button->setAutoDefault(false);
    layout->addWidget(text);
    layout->addWidget(button);
    layout->addStretch();
    note->setData(Qt::AccessibleTextRole, note->text());
    note->setText({});
    note->setSizeHint({1, row->sizeHint().height()});
    remarks_->setItemWidget(note, row);
}

void ImportDialog::choose(const std::vector<std::string>& optionWords) {
    applyOptionWords(request_.choices, optionWords);
    fields_->showOptions();
    read();
}

void ImportDialog::showSheet() {
    if (shown_.reading.uses.empty()) {
        return;
    }
    const int index = tabs_->currentIndex();
    preview_->show((*shown_.sheets)[index], index);
    preview_->mark(shown_.reading);
    holds_->setCurrentIndex(static_cast<int>(shown_.reading.uses[index].kind));
    showRoles();
}

void ImportDialog::showRoles() {
    const SheetUse& use = shown_.reading.uses[tabs_->currentIndex()];
    const std::span<const Role> offered = rolesOf(use.kind);
    table_->setRowHidden(0, offered.empty() || use.isTurned);
    for (int column = 0;
         column < std::min(preview_->columnCount({}), SheetUse::mostColumnsNamed) && !use.isTurned;
         ++column) {
        const QModelIndex cell = preview_->index(0, column);
        auto* roles = qobject_cast<QComboBox*>(table_->indexWidget(cell));
        if (roles == nullptr) {
            roles = new QComboBox;
            roles->setObjectName("role" + textOf(columnLetters(column)));
            roles->setAccessibleName(tr("What column %1 holds").arg(textOf(columnLetters(column))));
            connect(roles, &QComboBox::activated, this, [this, roles, column] {
                const QVariant role = roles->currentData();
                assign(column, role.isNull() ? std::nullopt
                                             : std::optional(static_cast<Role>(role.toInt())));
            });
            table_->setIndexWidget(cell, roles);
        }
        if (roles->count() == 0 || roles->property("kind") != static_cast<int>(use.kind)) {
            roles->clear();
            roles->setProperty("kind", static_cast<int>(use.kind));
            roles->addItem(tr("– only text –"));
            for (const Role role : offered) {
                roles->addItem(roleTitle(role), static_cast<int>(role));
            }
        }
        const int own = column - use.firstColumn;
        roles->setEnabled(own >= 0 && own < std::ssize(use.columnNames));
        const std::optional<Role> role = roles->isEnabled() ? use.roles.roleOf(own) : std::nullopt;
        roles->setCurrentIndex(role ? std::max(roles->findData(static_cast<int>(*role)), 0) : 0);
    }
}

void ImportDialog::assign(int column, std::optional<Role> role) {
    const SheetUse& use = shown_.reading.uses[tabs_->currentIndex()];
    column -= use.firstColumn;
    if (column < 0 || column >= std::ssize(use.columnNames)) {
        return;
    }
    const std::string& name = use.columnNames[column];
    TableOptions& options = request_.choices.table;
    std::erase_if(options.columns, [&](const auto& each) { return each.second == name; });
    std::erase(options.carried, name);
    const std::string& sheet = (*shown_.sheets)[tabs_->currentIndex()].name();
    if (options.sheetColumns.contains(sheet)) {
        std::erase_if(options.sheetColumns[sheet],
                      [&](const auto& each) { return each.second == name; });
    }
    if (role) {
        (use.kind == SheetKind::Operations || use.kind == SheetKind::Unused
             ? options.columns
             : options.sheetColumns[sheet])[*role] = name;
    } else {
        options.carried.push_back(name);
    }
    if (role && (use.kind == SheetKind::Unused ||
                 (role == Role::Duration && use.kind == SheetKind::Operations))) {
        options.sheet = shown_.sheets->size() > 1 ? sheet : "";
    }
    fields_->showOptions();
    read();
}

void ImportDialog::mend(int row, int column, const QString& text) {
    const std::string& sheet = (*shown_.sheets)[tabs_->currentIndex()].name();
    const std::string cell = columnLetters(column) + std::to_string(row + 1);
    request_.choices.table.cells[tabs_->currentIndex() == 0 ? cell : sheet + '!' + cell] =
        text.toStdString();
    read();
}

void ImportDialog::goToFault(int index) {
    const std::vector<TableFault>& faults = shown_.reading.faults;
    if (index >= 0 && index < std::ssize(faults) && faults[index].place.sheet >= 0) {
        const auto [sheet, row, column] = faults[index].place;
        tabs_->setCurrentIndex(sheet);
        const QModelIndex cell = preview_->index(row + 1, std::max(column, 0));
        table_->setCurrentIndex(cell);
        table_->scrollTo(cell, QAbstractItemView::PositionAtCenter);
    }
}

} // namespace tabuscope::ui
