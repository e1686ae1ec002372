#include "core/solve/floorplan.h"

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

} // namespace rectiplan
