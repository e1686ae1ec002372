// Adds dummy edges until every face is a triangle, without making a triangle that encloses anything.
//
// The method is greedy ear cutting: an ear is two edges in a row of a face, and a new edge across them cuts
// it off as a triangle. Four frame vertices stand for the sides of the building. Some ear can always be cut
// without making a filled triangle (one with vertices inside), unless one vertex touches all others, which
// the frame rules out. So if the embedding had no filled triangle, neither has the result, and then it has a
// floorplan of rectangles in a rectangle.
#pragma once

#include "core/rooms/embedding_choice.h"
#include "core/rooms/strategy.h"

namespace rectiplan {

struct Triangulation {
    /// The rooms, then the frame's north, east, south and west. The face outside the frame has four sides.
    Mesh mesh;
    std::size_t roomCount = 0;

    bool isFrame(VertexIndex v) const { return v.value() >= roomCount; }
    /// The direction in which a frame vertex lies.
    Heading sideOf(VertexIndex v) const {
        return turned(Heading::North, -static_cast<int>(v.value() - roomCount));
    }
};

/// Prefers short new edges or, without positions, edges between rooms with few neighbours. O(n log n).
Triangulation triangulate(const RoomsPlan& plan, const RoomsEmbedding& embedding, const Strategy& strategy);

} // namespace rectiplan
