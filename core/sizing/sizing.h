// A drawing on its way to real sizes: what both methods of sizing it work on.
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
    /// The new values are those of a sound drawing.
    void moveTo(std::vector<double> values) { values_ = std::move(values); }

    /// Brings net sizes up to date. What the walls take changes little in a step, so the last step's will do.
    void allowForWalls();

    /// Notes the sides of a face that would come too near at `next`. Returns whether any of them is new.
    bool noteClashes(std::span<const double> next);
    /// One for each clash, in the order in which they were noted.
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
