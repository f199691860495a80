#pragma once

#include <QTextBrowser>

namespace tabuscope::ui {

/// Shows a page of Markdown from the resources, with what Qt leaves out: anchors at headings, room
/// between paragraphs, ruled tables, and pictures that fit.
class ManualPage : public QTextBrowser {
    Q_OBJECT

public:
    ManualPage();

    /// Goes round to the top.
    void findNext(const QString& text);
    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void polish();
    void polishBlock(const QTextBlock& block);
    static void polishCode(const QTextBlock& block);
    void polishTables();
};

} // namespace tabuscope::ui
