#pragma once

#include "ui/paint/style.h"

namespace rectiplan::ui {

/// A few words in a rounded box.
QRectF chipRect(QPointF centre, const QString& text, int size = 12);
void paintChip(const Stage& stage, QPointF centre, const QString& text, const QColor& fill, const QColor& ink,
               int size = 12);

} // namespace rectiplan::ui
