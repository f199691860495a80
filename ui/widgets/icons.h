#pragma once

#include <QIcon>

namespace tabuscope::ui {

/// A drawing from resources/icons in the present theme's text colour, sharp at any size.
QIcon themedIcon(const QString& name);

QIcon applicationIcon();

} // namespace tabuscope::ui
