// A site from a CAD drawing: its footprint, and the courtyards, cores and columns inside. What throws here
// throws InputError.
#pragma once

#include "core/io/cad/survey.h"
#include "core/io/text/text.h"
#include "core/model/plan.h"

#include <functional>

namespace rectiplan {

struct DrawnSite {
    Footprint footprint;
    std::vector<RoomInfo> cores{}; ///< Each has a name, and is fixed.
    std::vector<Point> columns{};
};

/// The largest closed polyline of the layer, or of all if `layer` is empty. `placed` takes a point of the
/// drawing to the plan, in which a metre is `metre` long.
Footprint outlineOfSite(const DxfDrawing& drawing, const std::string& layer, double metre,
                        const std::function<Point(Point)>& placed);

/// That outline for the options' footprint layer, in `unit`, with the closed polylines inside it. Of these,
/// one that is labelled as a stair, a lift or a core is a fixed room. On the outline's layer, a small one is
/// a column and any other a courtyard. On a layer for columns, all small ones are. O(polylines times their
/// corners squared).
DrawnSite siteOfDrawing(const DxfDrawing& drawing, const DrawingOptions& options, Unit unit, Notes& notes);

/// Gives the plan that site. A core fixes the room of its name, or else is a new room. Says what a plan of
/// walls cannot take.
void putOnSite(Plan& plan, DrawnSite site, Notes& notes);

} // namespace rectiplan
