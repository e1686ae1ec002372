#include "ui/paint/chip.h"

#include <numbers>

namespace rectiplan::ui {

QRectF chipRect(QPointF centre, const QString& text, int size) {
    const QPointF half(textWidth(text, size, true) / 2 + 0.7 * size, size - 1);
    return {centre - half, centre + half};
}

void paintChip(const Stage& stage, QPointF centre, const QString& text, const QColor& fill, const QColor& ink,
               int size) {
    constexpr int steps = 10;
    const QRectF rect = chipRect(centre, text, size);
    const double radius = rect.height() / 2;
    QPolygonF outline;
    for (const double side : {1.0, -1.0}) {
        for (int i = 0; i <= steps; ++i) {
            const double angle = std::numbers::pi * i / steps;
            outline.append(centre + QPointF(rect.width() / 2 - radius + radius * std::sin(angle),
                                            -radius * std::cos(angle)) *
                                        side);
        }
    }
    stage.surface.polygon(outline, fill, {fill, 0.6, Qt::RoundCap});
    stage.surface.text(centre, text, {ink, size, true});
}

} // namespace rectiplan::ui
