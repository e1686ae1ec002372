// Simulated annealing over the regular labelings of one dual, after Buchin, Speckmann and Verdonschot (2012).
//
// Every labeling keeps every adjacency, so this serves the graphs that are too dense for slicings. A step
// passes a right angle round a short cycle of faces, which turns one wall or one pinwheel, and costs one
// `quickFit`.
#pragma once

#include "core/base/dice.h"
#include "core/brief/sources/duals/quick_fit.h"
#include "core/rooms/dual.h"

namespace rectiplan {

struct FittedLabeling {
    Labeling labeling;
    Headings headings;
    QuickFit fit;
};

/// The labeling with its `quickFit`, to start a walk from. The dual's plan must have the same vertices as the
/// brief's.
FittedLabeling fittedLabeling(const Brief& brief, const Dual& dual, Labeling labeling);

/// Returns the best labeling met in `steps` steps. `heat` is the first temperature, as a share of the misfit.
/// Throws Cancelled.
FittedLabeling walkLabelings(const Brief& brief, const Dual& dual, FittedLabeling start, std::size_t steps,
                             double heat, Dice& dice);

} // namespace rectiplan
