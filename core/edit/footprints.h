// Footprints made from shapes that have no size yet.
#pragma once

#include "core/model/plan_base.h"

namespace rectiplan {

/// `Fine` rounds to a tenth of the usual step, which hardly changes the area.
enum class Rounding : std::uint8_t { Usual, Fine };

/// The simple polygon at the origin, with its lengths multiplied by `scale` and rounded as an architect
/// would.
Footprint footprintLike(const Polygon& polygon, double scale, Rounding rounding);

/// The scale at which the polygon holds this many rooms. Each is taken to have the mean of the `targets` as
/// its area, or a usual area if there are none.
double scaleToHold(const Polygon& polygon, std::size_t rooms, std::span<const double> targets, Unit unit);

/// The step to round a footprint to, in the plan's unit. It is 1 or 5 times a power of ten: 5 or 10 cm for a
/// flat.
double stepFor(const Box& footprint);

} // namespace rectiplan
