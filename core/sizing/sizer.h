// Real sizes for a drawing.
//
// Hard limits always hold. In order of weight it minimises the worst relative area error, the sum of those
// errors, and the distance from good proportions. Sides of the outline are kept apart only once they would
// touch, so the grid drawing's heights bind nothing. The methods are in steps.h.
#pragma once

#include "core/drawing/explain/reason.h"
#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Beyond this many rooms, a plan with nothing but minimums is sized by scaling its drawing up.
constexpr std::size_t mostRoomsWorthProportions = 1000;

/// Up to this many rooms the simplex method takes milliseconds, and it gives round numbers where there are
/// any.
constexpr std::size_t mostRoomsForSimplex = 30;

/// The first is for use; the others are for comparing the two, and Newton alone may miss a solution.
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

/// Limits without which the rest hold, from one linear program. They are few, but need not be the fewest. The
/// door is there once for each pair that it fails.
std::vector<NamedLimit> limitsInTheWay(const Floorplan& start, const OwnerOf& ownerOf);

/// Whether every hard limit holds. O(n log n).
bool meetsLimits(const Floorplan& sized);

/// Lower is better: area misses count most, then slivers. O(n).
double misfitOf(const Floorplan& sized);

} // namespace rectiplan
