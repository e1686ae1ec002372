// Adds dummy edges until every face is a triangle, without making a triangle that encloses anything.
//
// Four frame vertices stand for the sides of the building. A face can always lose an ear cleanly unless one
// vertex touches all of the graph, which the frame rules out. So if the embedding had no filled triangle,
// neither has the result, and then it has a floorplan of rectangles in a rectangle.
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

/// Follows the positions or, without any, keeps degrees even. O(n log n).
Triangulation triangulate(const RoomsPlan& plan, const RoomsEmbedding& embedding, const Strategy& strategy);

} // namespace rectiplan
