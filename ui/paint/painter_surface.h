#pragma once

#include "ui/paint/surface.h"

class QPainter;
class QPen;

namespace rectiplan::ui {

QPen penOf(const Stroke& stroke);

class PainterSurface : public Surface {
public:
    /// On a `raster` device, level lines are moved onto whole pixels, which keeps them crisp and is quick.
    explicit PainterSurface(QPainter& painter, bool raster = true);

    void rectangle(const QRectF& rect, const QColor& fill) override;
    void polygon(const QPolygonF& points, const QColor& fill, const Stroke& stroke) override;
    void lines(std::span<const QLineF> lines, const Stroke& stroke) override;
    void circle(QPointF centre, double radius, const QColor& fill, const Stroke& stroke) override;
    void trace(const QRectF& rect, const QImage& image, bool onDark) override;
    void text(QPointF centre, const QString& text, const TextStyle& style) override;

private:
    QPainter& painter_;
    bool raster_;
};

} // namespace rectiplan::ui
