// Orders that keep a face which is no rectangle from touching or crossing itself.
#pragma once

#include "core/drawing/layout/segments.h"

namespace rectiplan {

/// Tamassia's refinement: cuts rectangles off the face until it is a rectangle or, for the outer face, has no
/// pocket left. The cuts are never drawn; each adds one order. These orders never conflict with those of the
/// walls. O(sides).
void addCutOrders(std::span<const FaceSide> sides, const PerAxis<Segments>& segments,
                  PerAxis<std::vector<Order>>& orders);

/// The orders between sides that face each other at `positions`, where no face may touch itself. They are
/// just enough to keep it that way while the coordinates along the other axis stay fixed. A sweep: O(sides
/// log sides).
std::vector<Order> sightOrders(const std::vector<std::vector<FaceSide>>& faces, const Positions& positions,
                               const Segments& segments);

/// The pairs of sides of one face that come within `margin` of each other, though at least two others lie
/// between them. A sweep: O(sides log sides) plus the pairs that overlap in x.
std::vector<std::pair<FaceSide, FaceSide>> touchingSides(std::span<const FaceSide> sides,
                                                         const Positions& positions, double margin);

} // namespace rectiplan
