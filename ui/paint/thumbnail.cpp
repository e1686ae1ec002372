#include "ui/paint/thumbnail.h"

#include "ui/paint/painter_surface.h"

#include <QPainter>

namespace rectiplan::ui {

QImage thumbnailOf(const Box& bounds, const std::function<void(const Stage&)>& paint, QSize size,
                   double pixelRatio, PaintStyle style) {
    QImage image(size * pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    PainterSurface surface(painter);
    const QRectF frame({}, size);
    style.dimensions = false;
    paint({surface, View::fitting(bounds, frame.adjusted(5, 5, -5, -5)), frame, style});
    return image;
}

} // namespace rectiplan::ui
