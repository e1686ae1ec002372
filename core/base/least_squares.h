// The one loop for least squares: Gauss-Newton steps, each halved until it gains. It finds a local minimum.
// A step costs O(n cubed) for a few variables, and a sparse factorisation for many.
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
/// Takes one miss, whose square is to be small.
using AddMiss = std::function<void(double miss, std::span<const Slope> slopes)>;

struct LeastSquares {
    /// States every miss at the values.
    std::function<void(Values, const AddMiss&)> measure;
    int mostSteps = 0;
    int mostHalvings = 0;
    double smallGain = 0;       ///< A step that gains less than this share is the last.
    double damping = 0;         ///< Misses see only differences, so this must hold the whole in place.
    std::size_t mostDense = 70; ///< Up to this many variables, the factorisation is dense.
    double limit =
        std::numeric_limits<double>::infinity(); ///< It gives up once the sum will stay above this.
    std::function<bool(Values)> accepts = [](Values /*next*/) { return true; };
    /// Is called before each step, and may change what `measure` states. False ends the loop.
    std::function<bool(Values)> goesOn = [](Values /*now*/) { return true; };

    /// Returns the sum of the squares at the new values.
    double minimise(std::vector<double>& values) const;
};

} // namespace rectiplan
