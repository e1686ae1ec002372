// What one step of the sizer asks for, as a linear program. Lengths are in typical room sides. The goals and
// their weights are our own.
#pragma once

#include "core/sizing/size_model.h"
#include "core/sizing/wishes.h"

namespace rectiplan {

/// No wall is shorter than this share of the smallest room's side.
constexpr double shortestWall = 1e-3;
/// The side of the smallest room, were it square.
double smallestSide(const SizeWishes& wishes);

/// The rows that keep the drawing sound: they hold the footprint, and give every `Stretch` a length.
std::vector<lp::Row> structureRows(const SizeModel& model, const SizeWishes& wishes);

/// The structure rows, the hard limits, and the goals linearised at `values`. With `trust`, a room may grow
/// or shrink by a factor of 1 + `trust`, and beyond that only where a hard limit forces it. Without `trust`,
/// the caller must limit the step, and the goals change smoothly with `values`. O(n).
lp::Program programAt(const SizeModel& model, const SizeWishes& wishes, std::span<const double> values,
                      std::optional<double> trust);

/// Keeps two sides of one face apart, in the direction in which they are farthest apart at `values`.
lp::Row keepingApart(const SizeModel& model, const SizeWishes& wishes, const FaceSide& a, const FaceSide& b,
                     std::span<const double> values, double least);

} // namespace rectiplan
