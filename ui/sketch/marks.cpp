#include "ui/sketch/marks.h"

namespace rectiplan::ui {

double markSize(double typicalPixels) {
    return typicalPixels < 9 ? 0 : std::clamp(typicalPixels / 4, 5.0, 13.0);
}

Point bisectorOf(const WallsSketch& sketch, DartIndex angle) {
    const Embedding& embedding = sketch.embedding();
    const auto along = [&](DartIndex d) {
        return sketch.walls().position(embedding.head(d)) - sketch.walls().position(embedding.tail(d));
    };
    return bisector(along(angle), along(embedding.counterclockwise(angle)));
}

void paintMark(const Stage& stage, Point at, Point inward, Corner corner, Author author, double size) {
    const bool straight = corner == Corner::Straight;
    // On a shaky sketch the glyph still stands square.
    const double drawn =
        quarterTurnsBetween({1, 0}, corner == Corner::Concave ? inward * -1 : inward) + (straight ? 1 : 0.5);
    const Point a = turnedBy({1, 0}, std::abs(drawn - std::round(drawn)) < 0.3 ? std::round(drawn) : drawn);
    const Point b = leftNormal(a) * -1;
    const double half = size * (straight && author == Author::Solver ? 0.2 : 0.26);
    const double arm = size * (straight ? 0.65 : 1);
    const std::vector<Point> outline =
        straight ? std::vector<Point>{{-arm, -half}, {arm, -half}, {arm, half}, {-arm, half}}
                 : std::vector<Point>{{-half, -half}, {arm, -half}, {arm, half},
                                      {half, half},   {half, arm},  {-half, arm}};
    const View local{1, stage.view.toScreen(at)};
    QPolygonF polygon;
    for (const Point p : outline) {
        polygon.append(local.toScreen(a * p.x + b * p.y));
    }
    const QColor colour = stage.theme().colourOf(corner);
    stage.surface.polygon(polygon, author == Author::User ? colour : stage.theme().paper,
                          {colour, 1.4, Qt::RoundCap});
}

std::optional<Corner> markAt(const PlaneGraph& graph, DartIndex angle) {
    const FaceIndex face = graph.embedding.face(angle);
    if (!graph.embedding.isRoom(face)) {
        return graph.plan->vertices[graph.embedding.tail(angle)].mark;
    }
    return graph.specOf(face) != nullptr ? graph.specOf(face)->markAt(graph.embedding.tail(angle))
                                         : std::nullopt;
}

namespace {

void paintMarkAt(const Stage& stage, const WallsSketch& sketch, const Floorplan* solved, DartIndex angle,
                 double size) {
    const Embedding& embedding = sketch.embedding();
    const bool inRoom = embedding.isRoom(embedding.face(angle));
    const DartIndex same = solved != nullptr ? solved->embedding().find(embedding.side(angle)) : DartIndex();
    const auto mark = markAt(sketch.graph(), angle);
    if (!mark && (!same.valid() || (inRoom && solved->labeling[same] != 3))) {
        return;
    }
    const Corner corner = mark ? *mark : cornerOf(solved->labeling[same], seenFrom(embedding, angle));
    // From afar only the corners show. A room's mark stands inside the room, clear of the outline's.
    const Point at = sketch.walls().position(embedding.tail(angle));
    const Point inward = bisectorOf(sketch, angle) * (inRoom ? 1 : -1);
    if (size > 0 || corner != Corner::Straight) {
        paintMark(stage, at + inward * (inRoom ? 0.85 * size / stage.view.scale : 0), inward, corner,
                  mark ? Author::User : Author::Solver, std::max(size, 5.0) * (inRoom ? 0.8 : 1));
    }
}

} // namespace

void paintAllMarks(const Stage& stage, const WallsSketch& sketch, const Floorplan* solved) {

    const double size = markSize(sketch.typicalLength() * stage.view.scale);
    const Embedding& embedding = sketch.embedding();
    const Box seen = stage.view.toPlan(stage.visible.adjusted(-30, -30, 30, 30));
    for (const FaceIndex f : embedding.faces()) {
        const FaceSpec* spec = sketch.graph().specOf(f);
        if (embedding.isRoom(f) && sketch.walls().settings.bends != Bends::AsDrawn &&
            (spec == nullptr || (spec->marks.empty() && !spec->concave))) {
            continue;
        }
        const bool hasMarks = !embedding.isRoom(f) || (spec != nullptr && !spec->marks.empty());
        for (const DartIndex d : embedding.boundary(f)) {
            if ((hasMarks || embedding.degree(embedding.ring(d)) == 2) &&
                seen.contains(sketch.walls().position(embedding.tail(d)))) {
                paintMarkAt(stage, sketch, solved, d, size);
            }
        }
    }
}

} // namespace rectiplan::ui
