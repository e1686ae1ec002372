// Footprints made from shapes that have no size yet.
#pragma once

#include "core/model/plan_base.h"

namespace rectiplan {

/// `Fine` is a tenth of the usual step, which leaves areas as they are.
enum class Rounding : std::uint8_t { Usual, Fine };

/// The simple polygon at the origin, with its lengths multiplied by `scale` and rounded as an architect
/// would.
Footprint footprintLike(const Polygon& polygon, double scale, Rounding rounding);

/// The scale at which the polygon holds so many rooms, of which `targets` are the areas of some.
double scaleToHold(const Polygon& polygon, std::size_t rooms, std::span<const double> targets, Unit unit);

/// 1 or 5 times a power of ten, in the plan's unit: 5 or 10 cm for a flat.
double stepFor(const Box& footprint);

} // namespace rectiplan
