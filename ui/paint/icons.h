#pragma once

#include <QIcon>

namespace rectiplan::ui {

/// One of resources/icons, drawn at any size in the colour of the theme's text.
QIcon iconNamed(const QString& name, bool struckThrough = false);

/// An icon that keeps its colours when it is selected.
QIcon untinted(const QImage& image);

} // namespace rectiplan::ui
