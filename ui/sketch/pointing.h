// The things in a sketch that can be pointed at and selected, and their counterparts in a floorplan.
#pragma once

#include "ui/sketch/sketch.h"

#include <variant>

namespace rectiplan::ui {

/// In a rooms plan a room is a vertex, and there are no faces.
using Element = std::variant<std::monostate, VertexIndex, EdgeIndex, FaceIndex>;
using Selection = std::vector<Element>;

template <class I>
std::vector<I> only(const Selection& selection) {
    std::vector<I> found;
    for (const Element& element : selection) {
        if (const I* index = std::get_if<I>(&element)) {
            found.push_back(*index);
        }
    }
    return found;
}

/// Invalid if the element is of another kind.
template <class I>
I indexIn(const Element& element) {
    const I* index = std::get_if<I>(&element);
    return index != nullptr ? *index : I();
}

/// All that the elements consist of, in order and each once.
std::vector<VertexIndex> verticesOf(const Sketch& sketch, const Selection& selection);

/// Vertices win over walls, and walls over rooms, within some pixels. O(n).
Element elementAt(const Sketch& sketch, const View& view, QPointF screen);
VertexIndex vertexNear(const Sketch& sketch, const View& view, QPointF screen, double pixels,
                       std::span<const VertexIndex> except = {});
EdgeIndex edgeNear(const Sketch& sketch, const View& view, QPointF screen, double pixels,
                   std::span<const VertexIndex> except = {});

bool isRoom(const Sketch& sketch, const Element& element);
/// For an element that is a room.
const RoomInfo& roomInfoOf(const Sketch& sketch, const Element& room);
std::vector<Element> allRooms(const Sketch& sketch);

/// The floorplan may be of an earlier state of the plan; what it does not share with the sketch has no
/// counterpart.
Element counterpartInSketch(const Sketch& sketch, const Floorplan& floorplan, const Element& drawn);
Element counterpartInFloorplan(const Sketch& sketch, const Floorplan& floorplan, const Element& sketched);

} // namespace rectiplan::ui
