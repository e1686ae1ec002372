// Finds the rooms of a CAD drawing: turns it square, tells its unit, and tries the layers that may hold its
// walls. The names of layers say which to try first, and the rooms that they give decide.
#pragma once

#include "core/io/cad/room_texts.h"
#include "core/trace/linework.h"

namespace rectiplan {

/// What the user has said of a drawing. Whatever is not said is found out.
struct DrawingOptions {
    std::vector<std::string> walls{}; ///< The layers.
    std::string footprint{};          ///< The layer whose largest closed polyline is the footprint.
    const DrawingUnit* unit = nullptr;
    std::size_t part = 0;            ///< Which of the plans on the sheet, from the largest.
    std::vector<Point> closedGaps{}; ///< In the drawing's coordinates.
};

/// From a drawing's coordinates to metres, with its walls square.
struct Squaring {
    double skew = 0; ///< In quarter turns.
    double metres = 1;

    Point toMetres(Point p) const { return (skew == 0 ? p : turnedBy(p, -skew)) * metres; }
    Point toDrawing(Point p) const { return turnedBy(p * (1 / metres), skew); }
};

struct Survey {
    const DrawingUnit* unit = nullptr; ///< Never null in a result.
    Squaring squaring;
    std::vector<std::size_t> layers; ///< Those that were read as walls.
    Tracing tracing;
    std::vector<RoomText> texts;

    /// How many of the plan's units one of the tracer's metres is.
    double metreInPlan() const { return unit->metres / squaring.metres / metresIn(unit->ofPlan); }
};

/// Those that have lines, in the order of the file.
std::vector<std::size_t> layersWithLines(const DxfDrawing& drawing);

/// Throws InputError if the drawing has no lines on it.
std::size_t layerNamed(const DxfDrawing& drawing, const std::string& name);

/// With or without the flag that says so.
inline bool isRing(const DxfPath& path) {
    return path.points.size() > 3 && (path.closed || path.points.front() == path.points.back());
}

/// The texts, as `squaring` places them.
std::vector<RoomText> roomTextsOf(const DxfDrawing& drawing, const Squaring& squaring);

/// It may have found no plan. Throws InputError for a layer that the drawing lacks. Up to six runs of the
/// tracer.
Survey surveyOf(const DxfDrawing& drawing, const DrawingOptions& options);

} // namespace rectiplan
