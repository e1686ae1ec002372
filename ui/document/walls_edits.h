// The edits that only a walls plan has. Each is one undo step, or none if it changes nothing.
#pragma once

#include "ui/document/document.h"

namespace rectiplan::ui {

void setRectangularRooms(Document& document, bool only);
void setConcaveCount(Document& document, FaceIndex room, std::optional<int> count);

WallsPlan withMark(const WallsSketch& sketch, std::span<const DartIndex> angles, std::optional<Corner> mark);

void setMark(Document& document, std::span<const DartIndex> angles, std::optional<Corner> mark);

/// Gives the angle the next mark that its degree allows.
void cycleMark(Document& document, DartIndex angle);

void dissolveSelection(Document& document);

/// With a footprint of this shape in place of its outline. `scale` is the length of 1 in it; without one the
/// footprint gets the size that the rooms need.
WallsPlan withFootprint(const WallsSketch& sketch, const Polygon& shape, std::optional<double> scale);
/// Makes a footprint of the outline of `floorplan`, or else of the plan's loop or named shape. `floorplan` is
/// the plan's, or null.
void fixFootprint(Document& document, const Floorplan* floorplan);
bool canFixFootprint(const WallsPlan& plan, const Floorplan* floorplan);

} // namespace rectiplan::ui
