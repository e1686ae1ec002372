#include "ui/canvas/highlights.h"

#include "ui/paint/painter_surface.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

namespace rectiplan::ui {
namespace {

/// Of thousands of faults, the first give the idea.
constexpr std::size_t mostProblemsPainted = 400;

void paintCornerCount(QPainter& painter, const Stage& stage, const Sketch& sketch, const Reason& reason) {
    const std::vector<VertexIndex>& cycle = reason.faces[reason.faces.size() / 2];
    const FaceIndex face = sketch.embedding().face(sketch.embedding().find({cycle[0], cycle[1]}));
    if (stage.view.toScreen(boundsOf(reason, sketch.base())).width() > 24) {
        const double below = sketch.infoOf(face).name.empty() ? 0 : 22;
        paintChip(painter, stage.view.toScreen(sketch.labelPlace(face)) + QPointF(0, below),
                  QCoreApplication::translate("Problems", "%1 of %2 corners")
                      .arg(reason.corners)
                      .arg(4 * reason.faces.size()),
                  stage.theme().danger, stage.theme().paper);
    }
}

void paintProblem(QPainter& painter, const Stage& stage, const Sketch& sketch, const Reason& reason,
                  bool strong) {
    const Graph& plan = sketch.base();
    const auto at = [&](VertexIndex v) { return stage.view.toScreen(plan.position(v)); };
    // Half-finished work is normal, and gets no alarm.
    const QColor colour =
        reason.kind == ReasonKind::NotBiconnected ? stage.theme().concave : stage.theme().danger;
    const Stroke pen{colour, strong ? 3.5 : 2, Qt::RoundCap};
    for (const auto& cycle : reason.faces) {
        QPolygonF polygon;
        std::ranges::transform(cycle, std::back_inserter(polygon), at);
        paintHatch(painter, stage, polygon, strong);
    }
    std::vector<QLineF> lines;
    std::ranges::transform(reason.edges, std::back_inserter(lines),
                           [&](WallSide wall) { return QLineF(at(wall.from), at(wall.to)); });
    stage.surface.lines(lines, {colour, pen.width + 1, Qt::RoundCap});
    if (reason.kind == ReasonKind::OutlineCorners && sketch.embedding().partCount() == 1) {
        stage.surface.polygon(
            stage.view.toScreen(polygonOf(plan, sketch.embedding(), sketch.embedding().outer())),
            Qt::transparent, {colour, pen.width + 0.5, Qt::RoundCap, true});
    }
    for (const auto* vertices : {&reason.vertices, &reason.rooms}) {
        for (const VertexIndex v :
             std::span(*vertices).first(std::min(vertices->size(), mostProblemsPainted))) {
            stage.surface.circle(at(v), sketch.vertexReach(v, stage.view).value_or(11),
                                 withAlpha(colour, 0.14F), pen);
        }
    }
    if (reason.place && reason.vertices.empty()) {
        stage.surface.circle(stage.view.toScreen(*reason.place), 11, withAlpha(colour, 0.14F), pen);
    }
    // A fault too small to see at this zoom gets a ring.
    if (const QRectF box = stage.view.toScreen(boundsOf(reason, plan));
        !reason.faces.empty() && std::max(box.width(), box.height()) < 12) {
        stage.surface.circle(box.center(), 12, Qt::transparent, pen);
    }
    if (reason.kind == ReasonKind::TooFewCorners || reason.kind == ReasonKind::TooManyCorners) {
        paintCornerCount(painter, stage, sketch, reason);
    }
}

} // namespace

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

void paintHatch(QPainter& painter, const Stage& stage, const QPolygonF& polygon, bool strong) {
    constexpr int spacing = 9;
    const QRectF box = polygon.boundingRect() & stage.visible;
    if (box.isEmpty()) {
        return;
    }
    const QColor danger = stage.theme().danger;
    stage.surface.polygon(polygon, withAlpha(danger, strong ? 0.26F : 0.14F),
                          {danger, strong ? 3.5 : 2, Qt::RoundCap});
    if (std::min(box.width(), box.height()) < spacing) {
        return;
    }
    QPainterPath outline;
    outline.addPolygon(polygon);
    painter.save();
    painter.setClipPath(outline, Qt::IntersectClip);
    painter.setPen(penOf({withAlpha(danger, 0.5F), 1.2}));
    // Lines of constant x + y, so that the hatching runs on from one room into the next.
    for (int sum = static_cast<int>(box.left() + box.top()) / spacing * spacing;
         sum < box.right() + box.bottom(); sum += spacing) {
        painter.drawLine(QLineF(sum - box.top(), box.top(), sum - box.bottom(), box.bottom()));
    }
    painter.restore();
}

void paintChip(QPainter& painter, QPointF centre, const QString& text, const QColor& fill,
               const QColor& ink) {
    constexpr int size = 12;
    const QSizeF half(textWidth(text, size, true) / 2 + 9, 11);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(centre - QPointF(half.width(), half.height()), 2 * half), half.height(),
                            half.height());
    PainterSurface(painter).text(centre, text, {ink, size, true});
}

void paintProblems(QPainter& painter, const Stage& stage, const Sketch& sketch,
                   std::span<const Reason> reasons, const Reason* stressed) {
    for (const Reason& reason : reasons.first(std::min(reasons.size(), mostProblemsPainted))) {
        painter.setOpacity(stressed == nullptr ? 1 : 0.3);
        if (&reason != stressed) {
            paintProblem(painter, stage, sketch, reason, false);
        }
    }
    painter.setOpacity(1);
    if (stressed != nullptr) {
        paintProblem(painter, stage, sketch, *stressed, true);
    }
}

Box boundsOf(const Reason& reason, const Graph& plan) {
    Box box;
    const auto add = [&](const std::vector<VertexIndex>& vertices) {
        for (const VertexIndex v : vertices) {
            box.add(plan.position(v));
        }
    };
    add(reason.vertices);
    add(reason.rooms);
    std::ranges::for_each(reason.faces, add);
    for (const WallSide wall : reason.edges) {
        add({wall.from, wall.to});
    }
    return box.empty() ? plan.bounds() : box;
}

void paintInvitation(QPainter& painter, const Stage& stage, const QString& heading, const QString& advice) {
    const QRectF text(stage.visible.center() - QPointF(160, 0), QSizeF(320, 120));
    stage.surface.text(stage.visible.center() - QPointF(0, 22), heading,
                       {blend(stage.theme().faint, stage.theme().ink, 0.4F), 17, true});
    painter.setPen(stage.theme().faint);
    painter.setFont(labelFont(13, false));
    painter.drawText(text, Qt::AlignHCenter | Qt::TextWordWrap, advice);
}

} // namespace rectiplan::ui
