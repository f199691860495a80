#pragma once

#include "solver/model/units.h"

#include <QCoreApplication>
#include <QFont>
#include <QFontMetricsF>

namespace tabuscope::ui {

/// Gives the charts' free functions a `tr`.
class Charts {
    Q_DECLARE_TR_FUNCTIONS(Charts)
};

/// Charts write a little smaller than the widgets around them.
inline constexpr double chartFontScale = 0.92;

/// A font, and the measures that layouts are made of.
class ChartFont {
public:
    /// `scale` times the size of `base`, in whole pixels so that it is the same on every device.
    explicit ChartFont(const QFont& base, double scale = 1, bool bold = false);

    const QFont& font() const { return font_; }
    /// The size in pixels.
    double em() const { return font_.pixelSize(); }
    double capHeight() const { return metrics_.capHeight(); }
    double widthOf(const QString& text) const { return metrics_.horizontalAdvance(text); }
    QString elided(const QString& text, double width) const;
    /// Lines that fit, broken between words where possible.
    QStringList wrapped(const QString& text, double width) const;

private:
    QFont font_;
    QFontMetricsF metrics_;
};

/// One line without control characters, which an SVG file could not hold.
QString singleLine(QString text);
QString textOf(const std::string& name);
QString textOf(const Decimal& number);

/// "Time (minutes)", or "Time" if the unit is unknown.
QString withTimeUnit(const QString& quantity, const Units& units);

/// Markup that a tooltip shows as exactly this text.
QString plainToolTip(const QString& text);

/// For an axis or a list: "Weighted tardiness".
QString shortTitleOf(Objective objective);

/// Without the options of the command line that a message names, for which the window has controls.
QString withoutOptions(QString message);

} // namespace tabuscope::ui
