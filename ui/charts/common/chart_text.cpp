#include "ui/charts/common/chart_text.h"

#include <QFontInfo>
#include <QRegularExpression>
#include <QTextLayout>

namespace tabuscope::ui {
namespace {

QFont resizedFont(QFont font, double scale, bool bold) {
    const int pixels = font.pixelSize() > 0 ? font.pixelSize() : QFontInfo(font).pixelSize();
    font.setPixelSize(std::max(1, qRound(pixels * scale)));
    font.setBold(bold);
    // Full hinting would make a text's width depend on the resolution.
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

} // namespace

ChartFont::ChartFont(const QFont& base, double scale, bool bold)
    : font_(resizedFont(base, scale, bold)), metrics_(font_) {}

QString ChartFont::elided(const QString& text, double width) const {
    return widthOf(text) <= width ? text : metrics_.elidedText(text, Qt::ElideRight, width);
}

QStringList ChartFont::wrapped(const QString& text, double width) const {
    if (widthOf(text) <= width) {
        return {text};
    }
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QTextLayout layout(text, font_);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << text.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

QString singleLine(QString text) {
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control || character.isNonCharacter()) {
            character = u' ';
        }
    }
    return text;
}

QString textOf(const std::string& name) {
    return singleLine(QString::fromStdString(name));
}

QString textOf(const Decimal& number) {
    return QString::fromStdString(number.toString());
}

QString shortTitleOf(Objective objective) {
    return objective == Objective::WeightedTardiness
               ? Charts::tr("Weighted tardiness")
               : Charts::tr(std::string(factsOf(objective).title).c_str());
}

QString withTimeUnit(const QString& quantity, const Units& units) {
    return units.timeName.empty() ? quantity
                                  : Charts::tr("%1 (%2)").arg(quantity, textOf(units.timeName));
}

QString plainToolTip(const QString& text) {
    return QStringLiteral("<p style='white-space:pre'>%1</p>").arg(text.toHtmlEscaped());
}

QString withoutOptions(QString message) {
    // A header in quotes may hold brackets.
    static const QRegularExpression option(R"( \(--(?:'[^']*'|[^)'])*\))");
    return message.remove(option);
}

} // namespace tabuscope::ui
