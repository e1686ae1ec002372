// Nonlinear least squares by the Gauss-Newton method, with each step halved until it lowers the sum. It finds
// a local minimum. A "miss" is a residual. A step costs O(n cubed) for a few variables, and a sparse
// factorisation for many.
#pragma once

#include <functional>
#include <limits>
#include <span>
#include <vector>

namespace rectiplan {

/// How fast a miss changes with one variable.
struct Slope {
    std::size_t variable = 0;
    double rate = 0;
};

using Values = std::span<const double>;
/// Receives one miss, with its derivatives.
using AddMiss = std::function<void(double miss, std::span<const Slope> slopes)>;

struct LeastSquares {
    /// Calls its second argument once for each miss at the given values.
    std::function<void(Values, const AddMiss&)> measure;
    int mostSteps = 0;
    int mostHalvings = 0;
    double smallGain = 0; ///< The loop ends after a step that lowers the sum by less than this share.
    /// Added to the matrix's diagonal. Misses depend only on differences between variables, so the matrix
    /// would be singular without it.
    double damping = 0;
    std::size_t mostDense = 70; ///< Up to this many variables, the factorisation is dense.
    /// The loop gives up once the sum is not expected to fall below this.
    double limit = std::numeric_limits<double>::infinity();
    /// A step to values that this rejects is halved, like one that gains nothing.
    std::function<bool(Values)> accepts = [](Values /*next*/) { return true; };
    /// Is called before each step, and may change what `measure` states. False ends the loop.
    std::function<bool(Values)> goesOn = [](Values /*now*/) { return true; };

    /// Returns the sum of the squares at the new values.
    double minimise(std::vector<double>& values) const;
};

} // namespace rectiplan
