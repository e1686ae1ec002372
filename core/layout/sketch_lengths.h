// Coordinates that keep the proportions of the sketch.
#pragma once

#include "core/layout/floorplan.h"

namespace rectiplan {

/// Each run of wall goes to where its vertices are on average, as far as the order of the runs allows; no
/// wall shrinks below a quarter of its length. A sketch that is a floorplan already comes back as it is, but
/// for a shift. `drawing` is of a walls plan, and needs no positions yet. Where doubles cannot tell the runs
/// apart, it gets those of the grid. O(n log n).
Floorplan withSketchLengths(Floorplan drawing);

} // namespace rectiplan
