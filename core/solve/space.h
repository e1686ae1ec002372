// All the drawings that a plan can have: the regular labelings of one embedding, and a way to draw each.
#pragma once

#include "core/layout/floorplan.h"

namespace rectiplan {

class Dual;

/// For a walls plan the embedding is the plan's own; for a rooms plan, that of a dual.
class DrawingSpace {
public:
    /// `rules` are the graph's, tightened.
    DrawingSpace(std::shared_ptr<const PlaneGraph> graph, AngleRules rules)
        : graph_(std::move(graph)), rules_(std::move(rules)) {}
    explicit DrawingSpace(std::shared_ptr<const Dual> dual) : dual_(std::move(dual)) {}

    const Embedding& embedding() const;
    const AngleRules& rules() const;
    const Outline& outline() const;
    Resemblance resemblance(Choice choice) const;
    /// The one labeling that stands for all those with the same drawing.
    Labeling canonical(Labeling labeling) const;

    /// On the compact grid. With `earlier` directions, it lies the same way up where the sketch allows.
    Floorplan draw(Labeling labeling, const Resemblance& resemblance,
                   const EarlierDirection& earlier = {}) const;
    /// For a walls plan: the same without positions.
    Floorplan orient(Labeling labeling, const Resemblance& resemblance,
                     const EarlierDirection& earlier) const;

private:
    std::shared_ptr<const PlaneGraph> graph_;
    AngleRules rules_;
    std::shared_ptr<const Dual> dual_;
};

} // namespace rectiplan
