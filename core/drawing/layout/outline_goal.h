// What is asked of the lengths of a drawing's outline. The method is our own. Each function needs only the
// drawing's headings, and takes about linear time.
//
// A notch that the user asked for but did not draw has no length in the sketch, and would come out tiny. So
// each of its sides gets a share of the building's extent; such sides are called "wings". A loop gives each
// side a length, and a footprint gives it a place.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

struct SideGoal {
    FaceSide side;
    /// For wings: the least and the wished length, as shares of the building's extent along the side. `least`
    /// is 0 for a short side that the user did draw.
    double least = 0;
    double wished = 0;
    std::optional<std::size_t> mirror{}; ///< The side that should be about as long, in a U or a T.

    /// For a loop: the ends of the matching side, in the loop's own coordinates.
    Point from{};
    Point to{};
};

struct OutlineGoal {
    enum class Kind : std::uint8_t { Nothing, Wings, Loop } kind = Kind::Nothing;
    std::vector<SideGoal> sides{}; ///< Clockwise.
    double loopArea = 0;

    bool asksNothing() const { return kind == Kind::Nothing; }
    bool isLoop() const { return kind == Kind::Loop; }
};

/// The least share of a wing. The manual promises 15%, and the rest allows for the solvers' tolerances.
constexpr double leastWing = 0.17;

OutlineGoal outlineGoalOf(const Floorplan& drawing);

/// For a U or a T: the pairs of indices into `sides` whose sides mirror each other.
std::vector<std::pair<std::size_t, std::size_t>> mirroredSides(const Floorplan& drawing,
                                                               std::span<const FaceSide> sides);

/// Turns the headings so that the outline lies as the plan's loop does, by as little as it takes. With a
/// footprint, a turn that fits it comes first.
void turnToLoop(Floorplan& drawing);

/// Whether the order of the walls lets the outline be exactly the goal's loop. If not, no drawing with these
/// headings fills that footprint.
bool canFill(const Floorplan& drawing, const OutlineGoal& goal);

} // namespace rectiplan
