// The lines and curves that one DXF entity draws, in the entity's own coordinates.
#pragma once

#include "core/io/cad/dxf_records.h"

#include <optional>

namespace rectiplan {

struct DxfShape {
    std::vector<Point> points; ///< Curves are cut into short chords.
    bool closed = false;
    std::optional<Point> centre{}; ///< If it is part of a circle.
};

/// `vertices` are the records that follow an old POLYLINE. A wide polyline gives the outline of each piece,
/// and a hatch its boundaries. Circles, dimensions and the like give nothing. Linear in the tags.
std::vector<DxfShape> shapesOf(const DxfRecord& entity, std::span<const DxfRecord> vertices);

/// Whether its coordinates are those of its own plane, which a mirrored entity sees from below.
bool liesInOwnPlane(std::string_view type);

} // namespace rectiplan
