// The one entry point that the editor and the command line share: from a plan to a floorplan, or to the
// reasons why there is none. The same input gives the same result.
#pragma once

#include "core/angles/labeler.h"
#include "core/explain/reason.h"
#include "core/solve/floorplan.h"

namespace rectiplan {

enum class Scope : std::uint8_t {
    WholePlan,
    /// Loose ends and separate parts are reported, and the largest closed part is drawn all the same.
    LargestClosedPart,
};

struct SolveOptions {
    Method method = Method::Auto;
    Scope scope = Scope::WholePlan;
    /// A drawing of an earlier state of the plan. The new one lies the same way up, if the sketch allows.
    std::shared_ptr<const Floorplan> earlier{};
    Control control{};
};

/// In milliseconds.
struct Timings {
    double read = 0;
    double embed = 0;
    double angles = 0;
    double coordinates = 0;
};

struct Solution {
    std::shared_ptr<const Floorplan> floorplan; ///< Null if there is no drawing.
    std::vector<Reason> reasons;                ///< Empty exactly if the whole plan is drawn.
    /// What was labelled, or failed to be; null if the walls give no closed plane graph of degree at most 4.
    std::shared_ptr<const PlaneGraph> graph;
    Timings timings;
};

/// Close to linear in practice. Throws InputError for face specs that make no sense or cannot be handled,
/// and Cancelled.
Solution solve(const std::shared_ptr<const Plan>& plan, const SolveOptions& options = {});
Solution solve(Plan plan, const SolveOptions& options = {});

} // namespace rectiplan
