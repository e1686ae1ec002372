// A CAD drawing as a plan: lines are the centre lines of walls, and a text names the room that it lies in.
#pragma once

#include "core/io/cad/dxf_drawing.h"
#include "core/io/text/text.h"
#include "core/model/plan.h"

namespace rectiplan {

struct LayerOptions {
    std::vector<std::string> walls{}; ///< If there is none, the layers are chosen by their names.
    std::string footprint{};          ///< The layer whose largest closed polyline is the footprint.
};

/// Those that have lines, in the order of the file.
std::vector<std::string> layersWithLines(const DxfDrawing& drawing);
/// Those of them that are read unless the user says otherwise.
std::vector<std::string> likelyWallLayers(const DxfDrawing& drawing);

// These throw InputError.

/// Rooms get the sizes that they have, if the drawing has a unit. Says in a note what it read.
Plan planOfDrawing(const DxfDrawing& drawing, const LayerOptions& layers, PlanKind kind, Notes& notes);
/// The largest closed polyline of the layer, or of all if it is empty, in `unit`.
Footprint footprintOfDrawing(const DxfDrawing& drawing, const std::string& layer, Unit unit);

} // namespace rectiplan
