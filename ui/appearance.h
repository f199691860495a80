#pragma once

namespace tabuscope::ui {

/// What the user chose last, or else what the desktop suggests.
bool prefersDarkTheme();
void rememberTheme(bool dark);

/// Gives the whole application the style and palette that go with the charts' theme.
void applyTheme(bool dark);

} // namespace tabuscope::ui
