// The glyph of a mark looks like the corner it makes: solid where the user set it, hollow where the solver
// chose.
#pragma once

#include "ui/sketch/walls_sketch.h"

namespace rectiplan::ui {

enum class Author : std::uint8_t { User, Solver };

/// `inward` points from the vertex into the building or the room.
void paintMark(const Stage& stage, Point at, Point inward, Corner corner, Author author, double size);

/// The direction that halves an angle as it is sketched.
Point bisectorOf(const WallsSketch& sketch, DartIndex angle);

/// The user's mark at an angle of the graph.
std::optional<Corner> markAt(const PlaneGraph& graph, DartIndex angle);

/// All marks of a walls sketch. `solved` must be a floorplan of this very plan, or null.
void paintAllMarks(const Stage& stage, const WallsSketch& sketch, const Floorplan* solved);

/// In pixels; 0 where the walls are too short for glyphs.
double markSize(double typicalPixels);

} // namespace rectiplan::ui
