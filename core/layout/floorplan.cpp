#include "core/layout/floorplan.h"

#include "core/plan/lookup.h"

namespace rectiplan {

const RoomInfo& PlaneGraph::roomOf(FaceIndex face) const {
    static const RoomInfo defaults;
    return specs[face].valid() ? plan->faces[specs[face]].room : defaults;
}

std::vector<Point> Floorplan::cornersOf(FaceIndex face) const {
    std::vector<Point> corners;
    corners.reserve(4);
    for (const DartIndex d : embedding().boundary(face)) {
        if (labeling[d] != 2) {
            corners.push_back(positions[embedding().tail(d)]);
        }
    }
    return corners;
}

int Floorplan::concaveCorners() const {
    return static_cast<int>(std::ranges::count(outlineCorners(embedding(), labeling), Corner::Concave));
}

double Floorplan::floorArea() const {
    double area = -signedArea(cornersOf(embedding().outer()));
    for (const FaceIndex f : embedding().faces()) {
        if (graph->roomOf(f).open) {
            area -= signedArea(cornersOf(f));
        }
    }
    return area;
}

std::vector<FaceIndex> PlaneGraph::roomsInOrder() const {
    std::vector<FaceIndex> rooms;
    std::ranges::copy_if(embedding.faces(), std::back_inserter(rooms),
                         [&](FaceIndex f) { return embedding.isRoom(f); });
    std::ranges::stable_sort(rooms, {}, [&](FaceIndex f) { return specs[f]; });
    return rooms;
}

std::optional<double> Floorplan::areaMiss(FaceIndex room) const {
    const double target = graph->roomOf(room).sizes.area.value_or(0);
    return target > 0 && measure == Measure::Real ? std::optional(areaOf(room) / target - 1) : std::nullopt;
}

double Floorplan::worstAreaMiss() const {
    double worst = 0;
    for (const FaceIndex f : embedding().faces()) {
        worst = std::max(worst, std::abs(areaMiss(f).value_or(0)));
    }
    return worst;
}

IndexedVector<EdgeIndex, WallSide> Floorplan::sharedWalls() const {
    const Plan& rooms = *origin->plan;
    const EdgeLookup required(rooms);
    IndexedVector<EdgeIndex, WallSide> walls(rooms.edges.size());
    const auto lengthOf = [&](WallSide wall) {
        return wall.from.valid() ? distance(positions[wall.from], positions[wall.to]) : 0;
    };
    // The walls of a rooms plan have no vertex of degree 2 on a straight stretch, so a stretch is one edge.
    for (const DartIndex d : embedding().darts()) {
        const VertexIndex left = roomIn(embedding().face(d));
        const VertexIndex right = roomIn(embedding().face(embedding().twin(d)));
        const EdgeIndex pair = left.valid() && right.valid() ? required.find(left, right) : EdgeIndex();
        if (pair.valid() && rooms.edges[pair].from == left &&
            lengthOf(embedding().side(d)) > lengthOf(walls[pair])) {
            walls[pair] = embedding().side(d);
        }
    }
    return walls;
}

} // namespace rectiplan
