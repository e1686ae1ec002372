#include "ui/canvas/morph.h"

#include "core/drawing/layout/annotations.h"
#include "core/teach/placed_graph.h"

#include <QTransform>

namespace rectiplan::ui {

Morph::Morph(const Scene& from, const View& fromView, std::shared_ptr<const Scene> to, const View& toView)
    : scene_(std::move(to)) {
    const Floorplan& earlier = from.floorplan();
    const auto seenAt = [&](const Box& box) {
        return Box{toView.toPlan(fromView.toScreen(box.low)), toView.toPlan(fromView.toScreen(box.high))};
    };
    Places places;
    if (scene_->hasOwnVertices()) {
        for (const DartIndex d : earlier.embedding().darts()) {
            const VertexIndex v = earlier.embedding().tail(d);
            places[earlier.plan().id(v)] = seenAt({earlier.positions[v], earlier.positions[v]});
        }
        startFromVertices(places);
        return;
    }
    for (const Scene::Room& room : from.rooms()) {
        if (const FaceSpec* spec = earlier.graph->specOf(room.face)) {
            places[spec->id] = seenAt(room.box);
        }
    }
    startFromRooms(places);
}

Morph::Morph(const Sketch& from, std::shared_ptr<const Scene> to) : scene_(std::move(to)) {
    constexpr double bubbleShare = 0.2; // Half a bubble's side, in sides of a typical room.
    const double half = scene_->hasOwnVertices() ? 0 : bubbleShare * scene_->typicalSide();
    Positions positions = from.base().positions();
    fitInto(scene_->floorplan().bounds(), positions);
    Places places;
    for (const VertexIndex v : positions.indices()) {
        places[from.base().id(v)] = Box{positions[v], positions[v]}.grown(half);
    }
    scene_->hasOwnVertices() ? startFromVertices(places) : startFromRooms(places);
}

void Morph::startFromVertices(const Places& places) {
    const Floorplan& floorplan = scene_->floorplan();
    const Embedding& embedding = floorplan.embedding();
    IndexedVector<VertexIndex, std::optional<Point>> shift(embedding.vertices().size());
    std::vector<VertexIndex> known;
    for (const VertexIndex v : embedding.vertices()) {
        if (const auto place = places.find(floorplan.plan().id(v));
            place != places.end() && embedding.degree(v) > 0) {
            shift[v] = place->second.low - floorplan.positions[v];
            known.push_back(v);
        }
    }
    const auto meanRound = [&](VertexIndex v) {
        Point mean;
        double count = 0;
        for (const DartIndex d : embedding.around(v)) {
            mean = shift[embedding.head(d)] ? lerp(mean, *shift[embedding.head(d)], 1 / ++count) : mean;
        }
        return mean;
    };
    for (std::size_t next = 0; next < known.size(); ++next) {
        for (const DartIndex d : embedding.around(known[next])) {
            if (const VertexIndex v = embedding.head(d); !shift[v]) {
                shift[v] = meanRound(v);
                known.push_back(v);
            }
        }
    }
    for (const DartIndex d : embedding.darts()) {
        starts_.add(floorplan.positions[embedding.tail(d)] + shift[embedding.tail(d)].value_or(Point{}));
    }
}

void Morph::startFromRooms(const Places& places) {
    const Floorplan& floorplan = scene_->floorplan();
    const Embedding& embedding = floorplan.embedding();
    for (const DartIndex d : embedding.darts()) {
        starts_.add(floorplan.positions[embedding.tail(d)]);
    }
    for (const Scene::Room& room : scene_->rooms()) {
        const auto place = places.find(floorplan.graph->specOf(room.face)->id);
        const Box start = place != places.end() ? place->second : Box{room.box.centre(), room.box.centre()};
        for (const DartIndex d : embedding.boundary(room.face)) {
            const Point offset = starts_[d] - room.box.low;
            starts_[d] = start.low + Point{offset.x * start.width() / room.box.width(),
                                           offset.y * start.height() / room.box.height()};
        }
    }
}

Point Morph::at(DartIndex d, double progress) const {
    const Floorplan& floorplan = scene_->floorplan();
    return lerp(starts_[d], floorplan.positions[floorplan.embedding().tail(d)], progress);
}

bool Morph::isVisibleIn(const View& view) const {
    return std::ranges::any_of(starts_.indices(),
                               [&](DartIndex d) { return distance(at(d, 0), at(d, 1)) * view.scale > 1.5; });
}

void Morph::paintShapes(const Stage& stage, double progress) const {
    const Floorplan& floorplan = scene_->floorplan();
    const auto polygonOf = [&](FaceIndex face) {
        std::vector<Point> polygon;
        std::ranges::transform(floorplan.embedding().boundary(face), std::back_inserter(polygon),
                               [&](DartIndex d) { return at(d, progress); });
        return stage.view.toScreen(polygon);
    };
    const auto penOf = [&](bool outer) {
        return Stroke{stage.theme().ink, scene_->wallWidth(stage.view, outer), Qt::RoundCap};
    };
    for (const Scene::Room& room : scene_->rooms()) {
        const QColor fill = stage.fillOf(room.colour, floorplan.graph->roomOf(room.face).open);
        const QPolygonF polygon = polygonOf(room.face);
        stage.surface.polygon(polygon, fill, penOf(false));
        const QRectF end = stage.view.toScreen(room.box);
        const QRectF now = polygon.boundingRect();
        const QRectF label =
            stage.view.toScreen(labelBoxOf(floorplan.cornersOf(room.face))).translated(-end.topLeft());
        paintLabel(
            stage.surface,
            QTransform::fromScale(now.width() / end.width(), now.height() / end.height())
                .mapRect(label)
                .translated(now.topLeft()),
            {QString::fromStdString(floorplan.graph->titleOf(room.face)), {}, stage.theme().inkOn(fill)});
    }
    if (scene_->hasOwnVertices()) {
        stage.surface.polygon(polygonOf(floorplan.embedding().outer()), Qt::transparent, penOf(true));
    }
}

void Morph::paint(const Stage& stage, double progress) const {
    const Embedding& embedding = scene_->floorplan().embedding();
    const auto placeOf = [&](VertexIndex v) { return at(embedding.around(v).front(), progress); };
    const Names names = scene_->namesAt(stage, placeOf);
    paintAnnotated(
        stage,
        [&](const Stage& on) {
            paintShapes(on, progress);
            scene_->paintDots(on, names);
        },
        names, nullptr);
}

} // namespace rectiplan::ui
