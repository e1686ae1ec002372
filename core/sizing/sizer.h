// Real sizes for a drawing.
//
// Hard limits always hold. In order of weight, the sizer minimises the worst relative area error, the sum of
// those errors, and the distance from good proportions. Two sides of the outline are kept apart only once
// they would touch, so their order in the grid drawing does not bind. steps.h has the methods and their
// costs.
#pragma once

#include "core/drawing/explain/reason.h"
#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Beyond this many rooms, a plan with nothing but minimums is sized by scaling its drawing up.
constexpr std::size_t mostRoomsWorthProportions = 1000;

/// Up to this many rooms the simplex method takes milliseconds, and it gives round numbers where there are
/// any.
constexpr std::size_t mostRoomsForSimplex = 30;

/// `Auto` is for real use. The others are for comparing the two methods, and `Newton` alone may miss a
/// solution.
enum class SizingMethod : std::uint8_t { Auto, Simplex, Newton };

/// `start` is a sound drawing. Nothing if the hard limits cannot be met with its labeling. Throws
/// NumericalFailure if the sizes lie too far apart for doubles.
std::optional<Floorplan> withRealSizes(const Floorplan& start, SizingMethod method = SizingMethod::Auto);

using FormerSizes = std::function<const RoomSizes&(FaceIndex)>;

/// `start` has the real lengths that it got while its rooms asked for the `former` sizes. Moves its walls as
/// little as meets the areas and preferred extents that have changed. Hard limits hold, and nothing else is
/// weighed. Nothing if no such lengths were found. A few sparse factorisations.
std::optional<Floorplan> withSizesNudged(const Floorplan& start, const FormerSizes& former);

using OwnerOf = std::function<LimitOwner(FaceIndex)>;

/// For a `start` that cannot be sized: limits that conflict, none of which could be left out.
Reason sizeConflict(const Floorplan& start, const OwnerOf& ownerOf);

/// Limits whose removal lets all others hold, found by one linear program. They are few, but need not be the
/// fewest. The door width is listed once for each pair of rooms that cannot meet it.
std::vector<NamedLimit> limitsInTheWay(const Floorplan& start, const OwnerOf& ownerOf);

/// Whether every hard limit holds. O(n log n).
bool meetsLimits(const Floorplan& sized);

/// Lower is better: area misses count most, then slivers. O(n).
double misfitOf(const Floorplan& sized);

} // namespace rectiplan
