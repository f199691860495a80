#pragma once

#include <QPushButton>

class QAction;
class QComboBox;
class QDialog;
class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QMenu;
class QScrollArea;
class QToolButton;
class QTreeView;
class QWidget;

namespace tabuscope::ui {

/// A label that wraps, and never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
/// Makes its text `scale` times as large.
void enlarge(QWidget* widget, double scale);
/// Makes all text in it `zoom` times as large as usual, also what has been enlarged.
void zoomText(QWidget* widget, double zoom);
/// A plain label in a quieter colour.
QLabel* noteLabel(const QString& text = {});
/// A plain label in bold, `scale` times the usual size.
QLabel* headingLabel(const QString& text = {}, double scale = 1);

/// A combo box whose width does not follow its longest item.
QComboBox* narrowComboBox();
/// Greys the item out and says why, unless `objection` is empty.
void setItemObjection(QComboBox* box, int index, const QString& title, const QString& objection);
/// A heading with an arrow that shows and hides `content`, which starts hidden.
QToolButton* foldButton(const QString& title, QWidget* content);
/// A roomy button that triggers the action.
QPushButton* buttonFor(QAction* action);
QPushButton* menuButton(const QString& name, const QString& text, QMenu* menu);
QWidget* horizontalRule();
/// Takes the spare width of a tool bar.
QWidget* spacer();
QScrollArea* scrolling(QWidget* content);
/// Keeps the columns as wide as the rows on show need, so a change costs no more in a long list.
void fitColumnsToShownRows(QTreeView& list);

/// A form without margins, whose fields take the spare width.
QFormLayout* compactForm(QWidget* parent = nullptr);
/// Adds a labelled field. `name` is its object name; `help` its tooltip.
void addField(QFormLayout* form, const QString& label, QWidget* field, const QString& name,
              const QString& help = {});
/// Cancel, and a default button with this text, both connected to the dialog.
QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& acceptText);

/// Shows a dialog without blocking, and deletes it when it is closed.
void openAndForget(QDialog* dialog);
/// With a button that copies it.
void showCopyableText(QWidget* parent, const QString& title, const QString& text);
void showError(QWidget* parent, const QString& title, const QString& message);

template <typename Receiver, typename Reaction>
QPushButton* pushButton(const QString& name, const QString& text, Receiver* receiver,
                        Reaction reaction) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, receiver, std::move(reaction));
    return button;
}

} // namespace tabuscope::ui
