// The state that every method in steps.h works on: a drawing's model, its wishes, and the current values.
#pragma once

#include "core/sizing/goals.h"

namespace rectiplan {

class Sizing {
public:
    /// `start` must outlive this. The values begin as the start, scaled to the wished area. O(n log n).
    explicit Sizing(const Floorplan& start);

    const Floorplan& start() const { return start_; }
    const SizeModel& model() const { return *model_; }
    const SizeWishes& wishes() const { return wishes_; }
    const std::vector<double>& values() const { return values_; }
    /// `values` must be those of a sound drawing.
    void moveTo(std::vector<double> values) { values_ = std::move(values); }

    /// For net sizes, updates the wished areas by what the walls take at the current values. That changes
    /// little in one step, so once a step is enough.
    void allowForWalls();

    /// Notes the clashes at `next`: pairs of sides of one face that would come too near. Returns whether any
    /// is new.
    bool noteClashes(std::span<const double> next);
    /// A row that keeps the sides of each clash apart, in the order in which the clashes were noted.
    std::vector<lp::Row> rowsAgainstClashes() const;

    /// The most that a side would change by, as a share of its face's extent. O(n).
    double largestChange(std::span<const double> next) const;

private:
    using Clash = std::pair<FaceSide, FaceSide>;

    bool isKnown(const Clash& clash) const;
    double clearance() const { return shortestWall * smallestSide(wishes_); }

    const Floorplan& start_;
    SizeWishes wishes_;
    std::shared_ptr<const SizeModel> model_; ///< Copies share it.
    std::vector<double> values_;
    std::vector<Clash> clashes_;
};

} // namespace rectiplan
