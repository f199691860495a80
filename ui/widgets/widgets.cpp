#include "ui/widgets/widgets.h"

#include "ui/widgets/icons.h"
#include "ui/wording/wording.h"

#include <QAbstractItemView>
#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QStandardItemModel>
#include <QToolButton>
#include <QTreeView>

namespace tabuscope::ui {
namespace {

constexpr auto textScaleProperty = "textScale";

void setTextScale(QWidget* widget, double scale) {
    QFont font = widget->font();
    font.setPointSizeF(QGuiApplication::font().pointSizeF() * scale);
    widget->setFont(font);
}

} // namespace

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* noteLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

void enlarge(QWidget* widget, double scale) {
    widget->setProperty(textScaleProperty, scale);
    setTextScale(widget, scale);
}

void zoomText(QWidget* widget, double zoom) {
    setTextScale(widget, zoom);
    // These have a size of their own, and inherit none.
    for (QWidget* part : widget->findChildren<QWidget*>()) {
        if (const QVariant scale = part->property(textScaleProperty); scale.isValid()) {
            setTextScale(part, zoom * scale.toDouble());
        }
    }
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    enlarge(label, scale);
    return label;
}

QComboBox* narrowComboBox() {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    box->setMaxVisibleItems(24);
    return box;
}

void setItemObjection(QComboBox* box, int index, const QString& title, const QString& objection) {
    QStandardItem* item = qobject_cast<QStandardItemModel*>(box->model())->item(index);
    item->setEnabled(objection.isEmpty());
    item->setText(objection.isEmpty() ? title : QObject::tr("%1 (%2)").arg(title, objection));
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0));
}

QToolButton* foldButton(const QString& title, QWidget* content) {
    auto* button = new QToolButton;
    button->setText(title);
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIcon(themedIcon("folded"));
    content->hide();
    QObject::connect(button, &QToolButton::clicked, content, [button, content] {
        content->setVisible(content->isHidden());
        button->setIcon(themedIcon(content->isHidden() ? "folded" : "unfolded"));
    });
    return button;
}

QPushButton* buttonFor(QAction* action) {
    auto* button = new QPushButton(action->icon(), QString(action->iconText()).remove('&'));
    button->setMinimumSize(button->sizeHint() + QSize(28, 10));
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

QPushButton* menuButton(const QString& name, const QString& text, QMenu* menu) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setMenu(menu);
    return button;
}

QWidget* horizontalRule() {
    auto* rule = new QWidget;
    rule->setFixedHeight(1);
    rule->setBackgroundRole(QPalette::Mid);
    rule->setAutoFillBackground(true);
    return rule;
}

QWidget* spacer() {
    auto* widget = new QWidget;
    widget->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return widget;
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void fitColumnsToShownRows(QTreeView& list) {
    list.setUniformRowHeights(true);
    QHeaderView* header = list.header();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setResizeContentsPrecision(0);
    const auto fit = [header] { QMetaObject::invokeMethod(header, "resizeSections"); };
    QObject::connect(list.verticalScrollBar(), &QScrollBar::valueChanged, header, fit);
    QObject::connect(list.verticalScrollBar(), &QScrollBar::rangeChanged, header, fit);
}

QFormLayout* compactForm(QWidget* parent) {
    auto* form = new QFormLayout(parent);
    form->setContentsMargins({});
    form->setVerticalSpacing(4);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    return form;
}

void addField(QFormLayout* form, const QString& label, QWidget* field, const QString& name,
              const QString& help) {
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setAccessibleDescription(help);
    field->setToolTip(wrappingToolTip(help));
    QLabel* caption = plainLabel(label);
    caption->setWordWrap(false);
    caption->setToolTip(field->toolTip());
    form->addRow(caption, field);
}

QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& acceptText) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* accept = buttons->button(QDialogButtonBox::Ok);
    accept->setText(acceptText);
    accept->setObjectName("accept");
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

void openAndForget(QDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void showCopyableText(QWidget* parent, const QString& title, const QString& text) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(title);
    auto* view = new QPlainTextEdit(text);
    view->setReadOnly(true);
    view->setAccessibleName(title);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(view);
    layout->addWidget(dialogButtons(dialog, QObject::tr("Copy")));
    dialog->resize(640, 180);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [text] { QGuiApplication::clipboard()->setText(text); });
    openAndForget(dialog);
}

void showError(QWidget* parent, const QString& title, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, {}, QMessageBox::Ok, parent);
    box->setIconPixmap(themedIcon("fault").pixmap({32, 32}, box->devicePixelRatio()));
    box->setTextFormat(Qt::PlainText);
    box->setText(sentence(message));
    openAndForget(box);
}

} // namespace tabuscope::ui
