// A drawing, together with everything that it was made from.
#pragma once

#include "core/layout/segments.h"

#include <memory>

namespace rectiplan {

/// A plan and its embedding.
struct PlaneGraph {
    explicit PlaneGraph(std::shared_ptr<const Plan> source)
        : plan(std::move(source)), embedding(*plan), specs(specsOfRooms(*plan, embedding)) {}

    /// Null if the plan says nothing about the face.
    const FaceSpec* specOf(FaceIndex face) const { return specs[face].valid() ? &plan->faces[specs[face]] : nullptr; }
    /// The defaults if the plan says nothing about the face.
    const RoomInfo& roomOf(FaceIndex face) const;

    std::shared_ptr<const Plan> plan;
    Embedding embedding;
    IndexedVector<FaceIndex, SpecIndex> specs;
};

struct Floorplan {
    std::shared_ptr<const PlaneGraph> graph;
    Labeling labeling;
    Headings headings;
    Positions positions; ///< The lower left of their bounding box is (0, 0).

    const Plan& plan() const { return *graph->plan; }
    const Embedding& embedding() const { return graph->embedding; }

    // Each of these is linear in what it looks at.
    Box bounds() const { return Box::around({positions.begin(), positions.end()}); }
    /// The face's corners, without the vertices at which it runs straight on.
    std::vector<Point> cornersOf(FaceIndex face) const;
    std::optional<Shape> shape() const { return shapeOf(outlineCorners(embedding(), labeling)); }
    int concaveCorners() const;
    /// The area of all rooms that are not open.
    double floorArea() const;
};

} // namespace rectiplan
