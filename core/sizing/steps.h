// The methods of the sizer: two that find a local optimum, and a quick one that only adjusts earlier lengths.
// Hard limits are linear in the coordinates; areas and proportions are not, and are linearised anew at each
// step.
#pragma once

#include "core/sizing/sizer.h"
#include "core/sizing/sizing.h"

namespace rectiplan {

struct SizedValues {
    std::vector<double> values;
    bool isCutShort = false; ///< A numerical failure ended the steps. The hard limits hold all the same.
};

/// Successive linear programming with a trust region. Nothing if the hard limits are proved to conflict;
/// throws NumericalFailure if rounding leaves that open. About O(n^2).
std::optional<SizedValues> sizeBySimplex(Sizing sizing);

/// Takes one interior-point step on each linearisation. Nothing if it has found no values within the hard
/// limits, which proves nothing. Some tens of sparse factorisations, each about O(n^1.5).
std::optional<SizedValues> sizeByNewton(Sizing sizing);

/// A few Gauss-Newton steps from the start's own lengths, each one sparse factorisation; see
/// `withSizesNudged`.
std::optional<std::vector<double>> sizeByNudging(Sizing sizing, const FormerSizes& former);

} // namespace rectiplan
