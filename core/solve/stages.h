// The steps of `solve`, for those who need only some of them.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

/// Everything up to the embedding: a solution that has no floorplan yet. O(n log n).
Solution embed(const std::shared_ptr<const Plan>& plan, Scope scope);

/// The tightened rules of the graph's marks, or nothing if a vertex cannot obey them. O(n).
std::optional<AngleRules> rulesOf(const PlaneGraph& graph);

/// Gives a regular labeling its directions and coordinates.
Floorplan draw(const std::shared_ptr<const PlaneGraph>& graph, Labeling labeling, const Resemblance& resemblance,
               const SolveOptions& options);

} // namespace rectiplan
