#include "ui/sketch/problems.h"

#include "core/geometry/cells.h"
#include "core/teach/placed_graph.h"

#include <QObject>

namespace rectiplan::ui {
namespace {

/// Of thousands of faults, the first give the idea.
constexpr std::size_t mostProblemsPainted = 400;
constexpr std::size_t mostIdsPainted = 80;
constexpr qsizetype longestIdShown = 16;

QColor tinted(const QColor& colour, float alpha, Stress stress) {
    return withAlpha(colour, stress == Stress::Dimmed ? 0.3F * alpha : alpha);
}

Stroke penFor(const QColor& colour, Stress stress) {
    return {tinted(colour, 1, stress), stress == Stress::Strong ? 3.5 : 2, Qt::RoundCap};
}

/// The stretches of the line x + y = `sum` that lie within both the polygon and the box.
void addDiagonal(const QPolygonF& polygon, const QRectF& box, double sum, std::vector<QLineF>& lines) {
    std::vector<double> crossings;
    for (qsizetype i = 0; i < polygon.size(); ++i) {
        const QPointF a = polygon[i];
        const QPointF b = polygon[(i + 1) % polygon.size()];
        if (const double from = a.x() + a.y() - sum, to = b.x() + b.y() - sum; (from < 0) != (to < 0)) {
            crossings.push_back(
                std::clamp(a.x() + (b.x() - a.x()) * from / (from - to), box.left(), box.right()));
        }
    }
    std::ranges::sort(crossings);
    for (std::size_t i = 1; i < crossings.size(); i += 2) {
        lines.emplace_back(crossings[i - 1], sum - crossings[i - 1], crossings[i], sum - crossings[i]);
    }
}

void addCited(const Reason& reason, std::vector<VertexIndex>& cited) {
    std::ranges::copy(reason.vertices, std::back_inserter(cited));
    for (const WallSide wall :
         reason.kind == ReasonKind::WallsCross ? reason.edges : std::vector<WallSide>()) {
        cited.insert(cited.end(), {wall.from, wall.to});
    }
}

void paintCaption(const Stage& stage, const Sketch& sketch, const std::vector<VertexIndex>& cycle,
                  const QString& text, Stress stress) {
    const FaceIndex face = sketch.embedding().face(sketch.embedding().find({cycle[0], cycle[1]}));
    if (stress != Stress::Dimmed && sketch.embedding().isRoom(face)) {
        const double below = sketch.infoOf(face).name.empty() ? 0 : 22;
        QPointF centre = stage.view.toScreen(sketch.labelPlace(face)) + QPointF(0, below);
        // It would hide a small room, so there it stands above.
        const QRectF room =
            stage.view.toScreen(Box::around(polygonOf(sketch.base(), sketch.embedding(), face)));
        if (const QRectF chip = chipRect(centre, text);
            room.width() < chip.width() && room.height() < 5 * chip.height()) {
            centre = {room.center().x(), room.top() - 0.7 * chip.height()};
        }
        paintChip(stage, centre, text, stage.theme().danger, stage.theme().paper);
    }
}

void paintFaces(const Stage& stage, const Sketch& sketch, const Reason& reason, Stress stress) {
    const auto polygonOf = [&](const std::vector<VertexIndex>& cycle) {
        QPolygonF polygon;
        std::ranges::transform(cycle, std::back_inserter(polygon),
                               [&](VertexIndex v) { return stage.view.toScreen(sketch.base().position(v)); });
        return polygon;
    };
    // A room that lacks a corner only because its neighbour may not bend looks fine, so the neighbour is
    // shown.
    const bool blamesNeighbours = !reason.bentNeighbours.empty();
    for (const auto& cycle : blamesNeighbours ? reason.bentNeighbours : reason.faces) {
        paintHatch(stage, polygonOf(cycle), stress);
    }
    const QRectF box = stage.view.toScreen(boundsOf(reason, sketch.base()));
    if (!reason.faces.empty() && std::max(box.width(), box.height()) < 12) { // Too small to see at this zoom.
        stage.surface.circle(box.center(), 12, Qt::transparent, penFor(stage.theme().danger, stress));
    }
    if (blamesNeighbours || box.width() <= 24 ||
        (reason.kind != ReasonKind::TooFewCorners && reason.kind != ReasonKind::TooManyCorners)) {
        return;
    }

    paintCaption(stage, sketch, reason.faces[reason.faces.size() / 2],
                 QObject::tr("%1 of %2 corners").arg(reason.corners).arg(4 * reason.faces.size()), stress);
}

struct Disc {
    QPointF centre;
    double radius = 0;
};

/// Those in view that are large enough to show a name.
std::vector<Disc> namedBubbles(const Stage& stage, const Sketch& sketch) {
    std::vector<Disc> discs;
    for (const VertexIndex v : sketch.base().vertices.indices()) {
        const std::optional<double> reach = sketch.vertexReach(v, stage.view);
        if (!reach) {
            break;
        }
        const QPointF centre = stage.view.toScreen(sketch.base().position(v));
        if (*reach > 8 && stage.visible.adjusted(-*reach, -*reach, *reach, *reach).contains(centre)) {
            discs.push_back({centre, *reach});
        }
    }
    return discs;
}

/// The stretches of the line that lie in none of the discs.
void addOutside(const QLineF& line, std::span<const Disc> discs, std::vector<QLineF>& lines) {
    const double length = line.length();
    if (length == 0) {
        return;
    }
    const QPointF way = (line.p2() - line.p1()) / length;
    std::vector<Interval> hidden;
    for (const auto [centre, radius] : discs) {
        const QPointF away = centre - line.p1();
        const double along = QPointF::dotProduct(away, way);
        const double aside = away.x() * way.y() - away.y() * way.x();
        if (std::abs(aside) < radius) {
            const double half = std::sqrt(radius * radius - aside * aside);
            hidden.push_back({along - half, along + half});
        }
    }
    for (const Interval shown : gapsBetween({0, length}, std::move(hidden))) {
        lines.emplace_back(line.pointAt(shown.low / length), line.pointAt(shown.high / length));
    }
}

void paintProblem(const Stage& stage, const Sketch& sketch, const Reason& reason, Stress stress) {
    const Graph& plan = sketch.base();
    const auto at = [&](VertexIndex v) { return stage.view.toScreen(plan.position(v)); };
    // Half-finished work is normal, and gets no alarm.
    const QColor colour =
        reason.kind == ReasonKind::NotBiconnected ? stage.theme().concave : stage.theme().danger;
    const Stroke pen = penFor(colour, stress);
    paintFaces(stage, sketch, reason, stress);
    std::vector<QLineF> lines;
    const std::vector<Disc> bubbles =
        reason.edges.empty() ? std::vector<Disc>() : namedBubbles(stage, sketch);
    for (const WallSide wall : reason.edges) {
        addOutside({at(wall.from), at(wall.to)}, bubbles, lines);
    }
    stage.surface.lines(lines, {pen.colour, pen.width + 1, Qt::RoundCap});
    if ((reason.kind == ReasonKind::OutlineCorners || reason.kind == ReasonKind::Footprint) &&
        sketch.embedding().partCount() == 1) {
        stage.surface.polygon(
            stage.view.toScreen(polygonOf(plan, sketch.embedding(), sketch.embedding().outer())),
            Qt::transparent, {pen.colour, pen.width + 0.5, Qt::RoundCap, true});
    }
    for (const auto* vertices : {&reason.vertices, &reason.rooms}) {
        for (const VertexIndex v :
             std::span(*vertices).first(std::min(vertices->size(), mostProblemsPainted))) {
            stage.surface.circle(at(v), sketch.vertexReach(v, stage.view).value_or(11),
                                 tinted(colour, 0.14F, stress), pen);
        }
    }
    if (reason.place && reason.vertices.empty()) {
        stage.surface.circle(stage.view.toScreen(*reason.place), 11, tinted(colour, 0.14F, stress), pen);
    }
}

} // namespace

void paintHatch(const Stage& stage, const QPolygonF& polygon, Stress stress) {
    constexpr int spacing = 9;
    const QRectF box = polygon.boundingRect() & stage.visible;
    if (box.isEmpty()) {
        return;
    }
    const QColor danger = stage.theme().danger;
    stage.surface.polygon(polygon, tinted(danger, stress == Stress::Strong ? 0.26F : 0.14F, stress),
                          penFor(danger, stress));
    std::vector<QLineF> lines;
    // Lines of constant x + y, so that the hatching runs on from one room into the next.
    for (int sum = static_cast<int>(box.left() + box.top()) / spacing * spacing;
         sum < box.right() + box.bottom() && std::min(box.width(), box.height()) >= spacing; sum += spacing) {
        addDiagonal(polygon, box, sum, lines);
    }
    stage.surface.lines(lines, {tinted(danger, 0.5F, stress), 1.2, Qt::FlatCap});
}

void paintIds(const Stage& stage, const Sketch& sketch, std::span<const VertexIndex> vertices) {
    constexpr int size = 10;
    if (showsNames(stage.style, stage.view, sketch.typicalLength())) {
        return;
    }
    std::vector<QRectF> taken;
    for (const VertexIndex v : vertices.first(std::min(vertices.size(), mostIdsPainted))) {
        if (sketch.isRoom(v)) {
            continue;
        } // A bubble has its name in it.
        const Point way = nameOf(sketch.base(), sketch.embedding(), v, [&](VertexIndex w) {
                              return sketch.base().position(w);
                          }).way;
        const QString id = QString::fromStdString(sketch.base().id(v)).left(longestIdShown);
        const QPointF at = stage.view.toScreen(sketch.base().position(v));
        const double half = chipRect({}, id, size).width() / 2;
        QPointF centre = at + QPointF(way.x * (15 + half), -way.y * 24);
        if (stage.visible.contains(at) && !stage.visible.contains(chipRect(centre, id, size))) {
            centre = at - (centre - at);
        }
        const QRectF rect = chipRect(centre, id, size);
        if (stage.visible.intersects(rect) &&
            std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(rect); })) {
            taken.push_back(rect);
            paintChip(stage, centre, id, stage.theme().ink, stage.theme().paper, size);
        }
    }
}

void paintProblems(const Stage& stage, const Sketch& sketch, std::span<const Reason> reasons,
                   const Reason* stressed) {
    for (const Reason& reason : reasons.first(std::min(reasons.size(), mostProblemsPainted))) {
        if (&reason != stressed) {
            paintProblem(stage, sketch, reason, stressed == nullptr ? Stress::Plain : Stress::Dimmed);
        }
    }
    if (stressed != nullptr) {
        paintProblem(stage, sketch, *stressed, Stress::Strong);
    }
}

void paintCitedIds(const Stage& stage, const Sketch& sketch, std::span<const Reason> reasons) {
    std::vector<VertexIndex> cited;
    for (const Reason& reason : reasons.first(std::min(reasons.size(), mostProblemsPainted))) {
        addCited(reason, cited);
    }
    paintIds(stage, sketch, cited);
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
    std::ranges::for_each(reason.bentNeighbours, add);
    for (const WallSide wall : reason.edges) {
        add({wall.from, wall.to});
    }
    return box.empty() ? plan.bounds() : box;
}

} // namespace rectiplan::ui
