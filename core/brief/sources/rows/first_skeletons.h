// Skeletons for the search to start from. They are random, and the methods are our own. None is yet
// connected.
#pragma once

#include "core/brief/sources/rows/skeleton.h"

namespace rectiplan {

/// Ways down the wings of the site, until all of it is near one. If the outline is free, it is a bar or a
/// comb of wings that are two rows deep. Nothing if no way fits.
std::optional<Skeleton> someSkeleton(const Brief& brief, const std::shared_ptr<const Ground>& site,
                                     double wayWidth, Dice& dice);

/// Ways that cover these corridors, as far as they lie on the ground. Each comes with its hall, if it is one.
std::optional<Skeleton> skeletonLike(const Brief& brief, std::shared_ptr<const Ground> ground,
                                     std::span<const std::pair<RoomIndex, Cells>> corridors, Dice& dice);

/// A way that serves the point, along the wing that it lies in, from wall to wall.
std::optional<Way> wayServing(const Skeleton& skeleton, Point point, Dice& dice);

/// Gives the skeleton new random habits of cutting bands.
void chooseHabits(const Brief& brief, Skeleton& skeleton, Dice& dice);

/// How far along it the way's last junction towards one end lies; nothing if it has none.
std::optional<double> lastJunctionOf(const Skeleton& skeleton, const Way& way, bool upward);

} // namespace rectiplan
