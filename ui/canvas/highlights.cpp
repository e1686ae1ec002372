#include "ui/canvas/highlights.h"

#include "ui/paint/painter_surface.h"

#include <QPainter>

namespace rectiplan::ui {

void paintHighlight(const Stage& stage, const Embedding& embedding, const PositionOf& positionOf,
                    const Element& element, Emphasis emphasis, double radius) {
    const bool selected = emphasis == Emphasis::Selected;
    const QColor accent = stage.theme().accent;
    const Stroke pen{withAlpha(accent, selected ? 1 : 0.55F), selected ? 2.5 : 2, Qt::RoundCap};
    const auto at = [&](VertexIndex v) { return stage.view.toScreen(positionOf(v)); };
    if (const auto v = indexIn<VertexIndex>(element); v.valid()) {
        if (stage.visible.adjusted(-radius, -radius, radius, radius).contains(at(v))) {
            radius < 3 ? stage.surface.rectangle({at(v) - QPointF(1.5, 1.5), QSizeF(3, 3)}, accent)
                       : stage.surface.circle(at(v), radius, withAlpha(accent, 0.13F), pen);
        }
    } else if (const auto e = indexIn<EdgeIndex>(element); e.valid()) {
        const WallSide wall = embedding.side(embedding.forward(e));
        stage.surface.lines(std::array{QLineF(at(wall.from), at(wall.to))}, {pen.colour, 5, Qt::RoundCap});
    } else if (const auto f = indexIn<FaceIndex>(element); f.valid()) {
        QPolygonF polygon;
        std::ranges::transform(embedding.verticesOf(f), std::back_inserter(polygon), at);
        stage.surface.polygon(polygon, withAlpha(accent, selected ? 0.12F : 0.06F), pen);
    }
}

void paintInvitation(QPainter& painter, const Stage& stage, const QString& heading, const QString& advice) {
    const double width = std::min(320.0, stage.visible.width() - 16);
    const QRectF text(stage.visible.center() - QPointF(width / 2, 0), QSizeF(width, 160));
    painter.setPen(blend(stage.theme().faint, stage.theme().ink, 0.4F));
    painter.setFont(labelFont(17, true));
    painter.drawText(text.translated(0, -text.height() - 11),
                     Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap, heading);
    painter.setPen(stage.theme().faint);
    painter.setFont(labelFont(13, false));
    painter.drawText(text, Qt::AlignHCenter | Qt::TextWordWrap, advice);
}

} // namespace rectiplan::ui
