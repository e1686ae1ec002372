#include "ui/sketch/sketch.h"

#include "core/edit/colours.h"
#include "ui/paint/labels.h"

namespace rectiplan::ui {
namespace {

/// Pixels of a typical wall below which vertices, and then walls, are too small to draw.
constexpr double verticesFrom = 16;
constexpr double wallsFrom = 3;

bool isLeftOut(const Embedding* drawn, WallSide wall) {
    return drawn != nullptr && !drawn->find(wall).valid();
}

} // namespace

Sketch::Sketch(const std::shared_ptr<const Plan>& plan, const Sketch* like)
    : graph_(like != nullptr ? PlaneGraph(plan, like->graph_.sharedEmbedding) : PlaneGraph(plan)),
      bounds_(plan->bounds()),
      typicalLength_(like != nullptr ? like->typicalLength_ : plan->typicalWallLength()) {
    if (plan->holdsRooms()) {
        bubbleColours_ = bubbleColours(*plan);
        double logSum = 0;
        double count = 0;
        for (const RoomInfo& room : plan->rooms) {
            if (const double area = room.sizes.area.value_or(0); area > 0) {
                logSum += std::log(area);
                typicalArea_ = std::exp(logSum / ++count);
            }
        }
        // Around a hall, links are long and rooms are close.
        const double spacing =
            std::sqrt(bounds_.width() * bounds_.height() / static_cast<double>(plan->rooms.size() + 1));
        typicalLength_ = like == nullptr && plan->rooms.size() > 8 && spacing > 0
                             ? std::min(typicalLength_, spacing)
                             : typicalLength_;
        return;
    }
    const bool sameColours = like != nullptr && like->plan().faces == plan->faces;
    faceColours_ = sameColours ? like->faceColours_ : roomColours(*plan, embedding());
    boxes_.resize(embedding().faces().size());
    for (const DartIndex d : embedding().darts()) {
        boxes_[embedding().face(d)].add(plan->position(embedding().tail(d)));
    }
}

double Sketch::bubbleRadius(VertexIndex room, const View& view) const {
    const double area = plan().targetArea(room);
    const double factor = area > 0 ? std::clamp(std::pow(area / typicalArea_, 0.17), 0.72, 1.7) : 1;
    return std::clamp(0.29 * typicalLength_ * view.scale, 1.5, 36.0) * factor;
}

Box Sketch::labelBox(FaceIndex room) const {
    const std::vector<Point> polygon = polygonOf(plan(), embedding(), room);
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

FaceIndex Sketch::roomAt(Point p) const {
    FaceIndex best;
    for (const FaceIndex f : boxes_.indices()) {
        if (boxes_[f].contains(p) && embedding().isRoom(f) &&
            (!best.valid() || boxes_[f].diagonal() < boxes_[best].diagonal()) &&
            polygonContains(polygonOf(plan(), embedding(), f), p)) {
            best = f;
        }
    }
    return best;
}

void Sketch::paint(const Stage& stage, const Embedding* drawn) const {
    paintRooms(stage, drawn);
    paintEdges(stage, drawn);
    if (plan().holdsRooms()) {
        paintBubbles(stage);
    } else if (typicalLength_ * stage.view.scale >= verticesFrom) {
        paintVertices(stage, drawn);
    }
}

void Sketch::paintRooms(const Stage& stage, const Embedding* drawn) const {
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
        const QString name = QString::fromStdString(info.name);
        stage.surface.beginGroup("sketched-room", name);
        if (std::max(rect.width(), rect.height()) < wallsFrom) {
            stage.surface.rectangle(rect, fill);
        } else {
            stage.surface.polygon(stage.view.toScreen(polygonOf(plan(), embedding(), f)), fill, {});
        }
        if (stage.style.labels && !name.isEmpty() && std::min(rect.width(), rect.height()) > 12) {
            paintLabel(stage.surface, stage.view.toScreen(labelBox(f)), {name, {}, stage.theme().inkOn(fill)},
                       13);
        }
        stage.surface.endGroup();
    }
}

void Sketch::paintEdges(const Stage& stage, const Embedding* drawn) const {
    const double pixels = typicalLength_ * stage.view.scale;
    const bool outlineOnly = pixels < wallsFrom && stage.style.colour && !plan().holdsRooms();
    const Box seen = stage.view.toPlan(stage.visible.adjusted(-2, -2, 2, 2));
    std::array<std::vector<QLineF>, 2> lines;
    for (const EdgeIndex e : plan().edges.indices()) {
        const Edge& edge = plan().edges[e];
        const DartIndex d = embedding().forward(e);
        if (plan().boxOf(e).meets(seen) && (!outlineOnly || !embedding().isRoom(embedding().face(d)) ||
                                            !embedding().isRoom(embedding().face(embedding().twin(d))))) {
            lines[isLeftOut(drawn, {edge.from, edge.to}) ? 1 : 0].emplace_back(
                stage.view.toScreen(plan().position(edge.from)),
                stage.view.toScreen(plan().position(edge.to)));
        }
    }
    const Theme& theme = stage.theme();
    const double width = pixels < 2 * verticesFrom ? std::clamp(pixels / 14, 0.4, 0.9) : 1.8;
    stage.surface.lines(lines[0],
                        {plan().holdsRooms() ? theme.faint : blend(theme.ink, theme.sketchPaper, 0.15F),
                         width, Qt::RoundCap});
    stage.surface.lines(lines[1], {theme.faint, width, Qt::RoundCap, true});
}

void Sketch::paintVertices(const Stage& stage, const Embedding* drawn) const {
    const Box seen = stage.view.toPlan(stage.visible.adjusted(-4, -4, 4, 4));
    const double radius = std::min(typicalLength_ * stage.view.scale / 12, 3.0);
    for (const VertexIndex v : plan().vertices.indices()) {
        if (seen.contains(plan().position(v))) {
            const bool leftOut = drawn != nullptr && drawn->degree(v) == 0;
            stage.surface.circle(stage.view.toScreen(plan().position(v)), radius,
                                 leftOut ? stage.theme().faint : stage.theme().ink, {});
        }
    }
}

void Sketch::paintBubbles(const Stage& stage) const {
    for (const VertexIndex v : plan().vertices.indices()) {
        const QPointF centre = stage.view.toScreen(plan().position(v));
        const double radius = bubbleRadius(v, stage.view);
        const QRectF around(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        if (!around.adjusted(-2, -2, 2, 2).intersects(stage.visible)) {
            continue;
        }
        const QColor tint = stage.fillOf(bubbleColours_[v], plan().rooms[v].open);
        const QColor fill = tint.alpha() > 0 ? tint : stage.theme().sketchPaper;
        const QString name = QString::fromStdString(plan().title(v));
        stage.surface.beginGroup("bubble", name);
        stage.surface.circle(centre, radius, fill,
                             radius > 4 ? Stroke{blend(fill, stage.theme().ink, 0.5F), 1.2} : Stroke{});
        if (stage.style.labels) {
            paintLabel(stage.surface,
                       around.adjusted(-0.12 * radius, 0.3 * radius, 0.12 * radius, -0.3 * radius),
                       {name, {}, stage.theme().inkOn(fill)}, 12);
        }
        stage.surface.endGroup();
    }
}

} // namespace rectiplan::ui
