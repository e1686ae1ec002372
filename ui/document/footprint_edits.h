// Giving either kind of plan an outline of its own.
#pragma once

#include "ui/document/document.h"

namespace rectiplan::ui {

/// Without a scale, the footprint is made large enough for the rooms.
Plan withFootprint(const Sketch& sketch, const Polygon& shape, std::optional<double> scale);
Plan withLoop(const Sketch& sketch, const Polygon& shape);

/// From the floorplan if there is one, and else from the outline asked for.
bool canFixFootprint(const PlanBase& plan, const Floorplan* floorplan);
void fixFootprint(Document& document, const Floorplan* floorplan);
/// Keeps its shape, as a loop.
void releaseFootprint(Document& document);

} // namespace rectiplan::ui
