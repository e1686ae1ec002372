// The floorplans of a building's storeys side by side, each under its name. One floorplan is a row too.
#pragma once

#include "ui/paint/scene.h"

namespace rectiplan::ui {

using Scenes = std::vector<std::shared_ptr<const Scene>>;

/// Null for each floorplan that is null.
Scenes scenesOf(const Floorplans& floorplans);

class StoreyRow {
public:
    /// None may be null, and there is at least one. They lie within `frame` and their own bounds.
    explicit StoreyRow(Scenes scenes, Box frame = {}, bool upright = false);

    const Scenes& scenes() const { return scenes_; }
    const Box& bounds() const { return bounds_; }
    /// The pixels that the captions need above `bounds`.
    double captionHeight() const;
    /// The stage on which a storey is painted in its own coordinates.
    Stage stageOf(std::size_t storey, const Stage& whole) const;
    /// Nothing between the storeys.
    std::optional<std::size_t> storeyAt(Point p) const;

    /// Only the last storey has a scale bar.
    void paint(const Stage& stage) const;

private:
    Scenes scenes_;
    Box frame_;
    std::vector<Point> shifts_;
    Box bounds_;
};

/// Empty for a plan of one storey.
QString storeyNameOf(const Floorplan& floorplan);

} // namespace rectiplan::ui
