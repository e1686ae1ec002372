// All the drawings that a plan can have: the regular labelings of one embedding, and a way to draw each.
// The two kinds of plan meet here.
#pragma once

#include "core/space/options.h"

namespace rectiplan {

class DrawingSpace {
public:
    DrawingSpace() = default;
    DrawingSpace(const DrawingSpace&) = delete;
    DrawingSpace& operator=(const DrawingSpace&) = delete;
    virtual ~DrawingSpace() = default;

    virtual const Embedding& embedding() const = 0;
    /// Already passed through `tighten`.
    virtual const AngleRules& rules() const = 0;
    virtual const Outline& outline() const = 0;
    virtual Resemblance resemblance(Choice choice) const = 0;
    /// Whether it makes no difference which of several spare vertices in a row has a corner, as in a `Dual`.
    virtual bool sparesAlike() const { return false; }
    /// The one labeling that stands for all those with the same drawing.
    virtual Labeling canonical(Labeling labeling) const { return labeling; }

    /// The labeling to show, given the one whose angles are nearest the sketch's.
    virtual Labeling improved(Labeling nearest, const Resemblance& /*resemblance*/) const { return nearest; }

    /// On the compact grid.
    virtual Floorplan draw(const Labeling& labeling, const Resemblance& resemblance) const = 0;
    /// Gives a drawing on the grid the lengths that the plan and the options ask for. Nothing if its sizes
    /// conflict.
    virtual std::optional<Floorplan> withLengths(Floorplan grid, const SolveOptions& options) const = 0;

    /// The user's own walls, if the embedding is theirs.
    virtual std::shared_ptr<const PlaneGraph> walls() const { return nullptr; }
    /// An endless series of other spaces for the same plan, if its embedding was ours to choose.
    virtual std::shared_ptr<const DrawingSpace> sibling(std::uint32_t /*number*/) const { return nullptr; }
    /// How the plan identifies a room of one of these drawings: by its vertex in a rooms plan, and by the
    /// vertices round it in a walls plan.
    virtual LimitOwner ownerOf(const Floorplan& drawing, FaceIndex room) const = 0;
};

} // namespace rectiplan
