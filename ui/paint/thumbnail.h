#pragma once

#include "ui/paint/style.h"

#include <QImage>

#include <functional>

namespace rectiplan::ui {

/// A small picture of what `paint` draws within `bounds`, on a clear background and without dimensions.
QImage thumbnailOf(const Box& bounds, const std::function<void(const Stage&)>& paint, QSize size,
                   double pixelRatio, PaintStyle style);

} // namespace rectiplan::ui
