#pragma once

#include <QMessageBox>
#include <QPushButton>

namespace tabuscope::ui {

/// A box without buttons yet.
inline QMessageBox* question(QWidget* window, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, text, {}, window);
    box->setTextFormat(Qt::PlainText);
    return box;
}

/// `reaction` comes after the box has closed.
template <typename Reaction>
QPushButton* addAnswer(QMessageBox* box, const QString& name, const QString& text,
                       QMessageBox::ButtonRole role, const Reaction& reaction) {
    QPushButton* button = box->addButton(text, role);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, box->parent(), reaction, Qt::QueuedConnection);
    return button;
}

} // namespace tabuscope::ui
