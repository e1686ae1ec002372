#include "ui/sketch/walls_sketch.h"

#include "core/edit/colours.h"
#include "ui/paint/labels.h"
#include "ui/sketch/marks.h"

#include <QObject>

namespace rectiplan::ui {
namespace {

/// Pixels of a typical wall below which vertices, and then walls, are too small to draw.
constexpr double verticesFrom = 16;
constexpr double wallsFrom = 3;

bool isLeftOut(const Embedding* drawn, WallSide wall) {
    return drawn != nullptr && !drawn->find(wall).valid();
}

} // namespace

WallsSketch::WallsSketch(std::shared_ptr<const Plan> plan, std::shared_ptr<const WallsPlan> walls,
                         const Sketch* like)
    : Sketch(std::move(plan), like), graph_(std::move(walls), sharedEmbedding()),
      boxes_(embedding().faces().size()) {
    const auto* same = dynamic_cast<const WallsSketch*>(like);
    const WallsPlan& own = *graph_.plan;
    faceColours_ = same != nullptr && same->walls().faces == own.faces ? same->faceColours_
                                                                       : roomColours(own, embedding());
    for (const DartIndex d : embedding().darts()) {
        boxes_[embedding().face(d)].add(own.position(embedding().tail(d)));
    }
}

Wording WallsSketch::wording() const {
    return {QObject::tr("Drag out your first room"),
            QObject::tr("Add more rooms against it, or click from wall to wall to divide it. Rough is fine."),
            QObject::tr("Wall"), QObject::tr("%1: not as the plan is now; choose it to see fixes")};
}

Box WallsSketch::labelBox(FaceIndex room) const {
    const std::vector<Point> polygon = polygonOf(walls(), embedding(), room);
    const Box& whole = boxes_[room];
    const auto clearance = [&](Point p) {
        double least = polygonContains(polygon, p) ? whole.diagonal() : 0;
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            least = std::min(least, distanceToSegment(p, polygon[i], polygon[(i + 1) % polygon.size()]));
        }
        return least;
    };
    const double filled = signedArea(polygon) / (whole.width() * whole.height());
    Point centre = whole.centre();
    Point half = (whole.high - whole.low) * (0.48 * filled);
    if (filled < 0.8) {
        constexpr int steps = 6;
        for (int i = 1; i < steps * steps; ++i) {
            const Point p =
                whole.low + Point{whole.width() * (i % steps), whole.height() * std::floor(1.0 * i / steps)} *
                                (1.0 / steps);
            centre = clearance(p) > 1.1 * clearance(centre) ? p : centre;
        }
        half = Point{1.1, 0.7} * clearance(centre);
    }
    return {centre - half, centre + half};
}

FaceIndex WallsSketch::roomAt(Point p) const {
    FaceIndex best;
    for (const FaceIndex f : boxes_.indices()) {
        if (boxes_[f].contains(p) && embedding().isRoom(f) &&
            (!best.valid() || boxes_[f].diagonal() < boxes_[best].diagonal()) &&
            polygonContains(polygonOf(walls(), embedding(), f), p)) {
            best = f;
        }
    }
    return best;
}

std::optional<Box> WallsSketch::differenceFrom(const Sketch& before) const {
    const auto* earlier = dynamic_cast<const WallsSketch*>(&before);
    const auto looksAlike = [](const FaceSpec& a, const FaceSpec& b) {
        return a.leftOf == b.leftOf && a.room == b.room;
    };
    if (&before.embedding() != &embedding() || earlier == nullptr ||
        !std::ranges::equal(earlier->walls().faces, walls().faces, looksAlike)) {
        return std::nullopt;
    }
    Box box;

    for (const VertexIndex v : embedding().vertices()) {
        if (earlier->walls().position(v) == walls().position(v)) {
            continue;
        }
        box.add(Box::around(earlier->walls().position(v), walls().position(v)));
        for (const DartIndex d : embedding().around(v)) {
            box.add(walls().position(embedding().head(d)));
            if (embedding().isRoom(embedding().face(d))) {
                box.add(earlier->boxes_[embedding().face(d)]);
            }
        }
    }
    return box.empty() ? Box::around({}, {}) : box;
}

void WallsSketch::paint(const Stage& stage, const Embedding* drawn) const {
    paintRooms(stage, drawn);
    stage.surface.beginGroup("edge", {});
    paintWalls(stage, drawn);
    stage.surface.endGroup();
    if (typicalLength() * stage.view.scale >= verticesFrom) {
        stage.surface.beginGroup("dot", {});
        paintVertices(stage, drawn);
        stage.surface.endGroup();
    }
}

Names WallsSketch::names(const Stage& stage) const {
    return visibleNames(
        stage, walls(), embedding(), [this](VertexIndex v) { return walls().position(v); }, typicalLength());
}

void WallsSketch::paintMarks(const Stage& stage, const Floorplan* solved) const {
    stage.surface.beginGroup("mark", {});
    paintAllMarks(stage, *this, solved);
    stage.surface.endGroup();
}

void WallsSketch::paintRooms(const Stage& stage, const Embedding* drawn) const {
    const Box seen = stage.view.toPlan(stage.visible);
    std::vector<FaceIndex> rooms;
    std::ranges::copy_if(boxes_.indices(), std::back_inserter(rooms),
                         [&](FaceIndex f) { return boxes_[f].meets(seen) && embedding().isRoom(f); });
    if (embedding().partCount() > 1) { // An island has to come after the room around it.
        std::ranges::stable_sort(rooms, std::greater(), [&](FaceIndex f) { return boxes_[f].diagonal(); });
    }
    for (const FaceIndex f : rooms) {
        const RoomInfo& info = graph_.roomOf(f);
        const bool leftOut =
            drawn != nullptr && std::ranges::all_of(embedding().boundary(f), [&](DartIndex d) {
                return isLeftOut(drawn, embedding().side(d));
            });
        const QColor fill = leftOut ? blend(stage.theme().sketchPaper, stage.theme().faint, 0.14F)
                                    : stage.fillOf(faceColours_[f], info.open);
        const QRectF rect = stage.view.toScreen(boxes_[f]);
        const QString name = QString::fromStdString(graph_.titleOf(f));
        stage.surface.beginGroup("sketched-room", name);
        if (std::max(rect.width(), rect.height()) < wallsFrom) {
            stage.surface.rectangle(rect, fill);
        } else {
            stage.surface.polygon(stage.view.toScreen(polygonOf(walls(), embedding(), f)), fill, {});
        }
        if (stage.style.labels && !name.isEmpty() && std::min(rect.width(), rect.height()) > 12) {
            paintLabel(stage.surface, stage.view.toScreen(labelBox(f)), {name, {}, stage.theme().inkOn(fill)},
                       13);
        }
        stage.surface.endGroup();
    }
}

void WallsSketch::paintWalls(const Stage& stage, const Embedding* drawn) const {
    const bool outlineOnly = typicalLength() * stage.view.scale < wallsFrom && stage.style.colour;
    const auto linesOf = [&](bool leftOut) {
        return visibleEdges(stage, [&](EdgeIndex e) {
            const DartIndex d = embedding().forward(e);
            return (!outlineOnly || !embedding().isRoom(embedding().face(d)) ||
                    !embedding().isRoom(embedding().face(embedding().twin(d)))) &&
                   isLeftOut(drawn, {walls().edges[e].from, walls().edges[e].to}) == leftOut;
        });
    };
    const Theme& theme = stage.theme();
    stage.surface.lines(linesOf(false),
                        {blend(theme.ink, theme.sketchPaper, 0.15F), lineWidth(stage.view), Qt::RoundCap});
    if (drawn != nullptr) {
        stage.surface.lines(linesOf(true), {theme.faint, lineWidth(stage.view), Qt::RoundCap, true});
    }
}

void WallsSketch::paintVertices(const Stage& stage, const Embedding* drawn) const {
    const Box seen = stage.view.toPlan(stage.visible.adjusted(-4, -4, 4, 4));
    const double radius =
        std::min(typicalLength() * stage.view.scale / 12, walls().isPlaneGraph() ? 4.0 : 3.0);
    for (const VertexIndex v : walls().vertices.indices()) {
        if (seen.contains(walls().position(v))) {
            const bool leftOut = drawn != nullptr && drawn->degree(v) == 0;
            stage.surface.circle(stage.view.toScreen(walls().position(v)), radius,
                                 leftOut ? stage.theme().faint : stage.theme().ink, {});
        }
    }
}

} // namespace rectiplan::ui
