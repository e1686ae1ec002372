// Tells a room's name and number from the other texts in it: sizes, tags of doors, and notes.
#pragma once

#include "core/geometry/polygon.h"
#include "core/io/cad/dxf_drawing.h"

namespace rectiplan {

/// A text, placed as the plan is, in metres.
struct RoomText {
    Point at;
    double height = 0;
    std::size_t layer = 0;
    std::string name;   ///< What is left without sizes and numbers; may be empty.
    std::string number; ///< Such as "1.04"; may be empty.
    double merit = 0;   ///< How much speaks for its being a room's, wherever it lies.

    bool mayBeName() const { return !name.empty() && merit >= 0; }
};

/// `at` and `height` are in metres. Nothing for a text on a layer of dimensions, furniture or the like.
std::optional<RoomText> roomTextOf(const DxfDrawing& drawing, const DxfText& text, Point at, double height);

struct RoomLabel {
    std::string name;
    std::string number;
};

/// For each room, the texts that lie in it. O(n log n).
std::vector<std::vector<RoomText>> textsWithin(std::span<const Polygon> rooms,
                                               std::span<const RoomText> texts);

/// For each room, from those texts.
std::vector<RoomLabel> labelsOf(std::span<const Polygon> rooms, std::span<const RoomText> texts);

} // namespace rectiplan
