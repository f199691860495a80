#include "ui/dialogs/manual/manual_page.h"

#include <QEvent>
#include <QFontDatabase>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace tabuscope::ui {
namespace {

/// What a link to this heading has behind its #.
QString anchorOf(const QString& heading) {
    static const QRegularExpression dropped(R"([^\w -])");
    return heading.toLower().remove(dropped).replace(' ', '-');
}

} // namespace

ManualPage::ManualPage() {
    setAccessibleName(tr("Page of the manual"));
    setOpenExternalLinks(true);
    QFont larger = font();
    larger.setPointSizeF(1.1 * larger.pointSizeF());
    setFont(larger);
    connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& address) {
        polish();
        scrollToAnchor(address.fragment());
    });
}

void ManualPage::findNext(const QString& text) {
    if (!text.isEmpty() && !find(text)) {
        moveCursor(QTextCursor::Start);
        find(text);
    }
}

QVariant ManualPage::loadResource(int type, const QUrl& name) {
    constexpr int widestPicture = 760;
    QVariant resource = QTextBrowser::loadResource(type, name);
    if (type != QTextDocument::ImageResource) {
        return resource;
    }
    QImage image = QImage::fromData(resource.toByteArray());
    image = image.scaledToWidth(qRound(std::min(image.width(), widestPicture) * devicePixelRatio()),
                                Qt::SmoothTransformation);
    image.setDevicePixelRatio(devicePixelRatio());
    return image;
}

void ManualPage::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !source().isEmpty()) {
        reload();
    }
}

void ManualPage::polish() {
    document()->setDocumentMargin(20);
    QTextCursor edit(document());
    edit.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        polishBlock(block);
    }
    polishTables();
    edit.endEditBlock();
}

void ManualPage::polishBlock(const QTextBlock& block) {
    const double line = fontMetrics().height();
    polishCode(block);
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
        format.setTopMargin(block.position() == 0 ? 0 : 1.3 * line);
        format.setBottomMargin(0.4 * line);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOf(block.text())});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        format.setBackground(palette().alternateBase());
        format.setNonBreakableLines(false);
        format.setTopMargin(0);
        format.setBottomMargin(0);
    } else if (cursor.currentTable() == nullptr) {
        const double gap = (block.textList() != nullptr ? 0.25 : 0.7) * line;
        format.setTopMargin(gap);
        format.setBottomMargin(gap);
        format.setLineHeight(0.15 * line, QTextBlockFormat::LineDistanceHeight);
    }
    cursor.setBlockFormat(format);
}

/// Qt gives code the weight and size of plain text, also in a heading, and at times its family.
void ManualPage::polishCode(const QTextBlock& block) {
    QTextCharFormat code;
    code.setFontFamilies(QFontDatabase::systemFont(QFontDatabase::FixedFont).families());
    if (const int level = block.blockFormat().headingLevel(); level > 0) {
        code.setFontWeight(QFont::Bold);
        code.setProperty(QTextFormat::FontSizeAdjustment, 4 - level);
    }
    for (const QTextLayout::FormatRange& range : block.textFormats()) {
        if (range.format.fontFixedPitch()) {
            QTextCursor cursor(block);
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(code);
        }
    }
}

void ManualPage::polishTables() {
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(5);
            format.setTopMargin(6);
            format.setBottomMargin(6);
            table->setFormat(format);
        }
    }
}

} // namespace tabuscope::ui
