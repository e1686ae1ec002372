// The drawings of a walls plan, whose embedding is its own.
#pragma once

#include "core/space/space.h"

namespace rectiplan {

class WallsSpace : public DrawingSpace {
public:
    /// `rules` are the graph's, after `tighten`.
    WallsSpace(std::shared_ptr<const PlaneGraph> graph, AngleRules rules)
        : graph_(std::move(graph)), rules_(std::move(rules)),
          outline_(graph_->plan->settings.site.binding()) {}

    const Embedding& embedding() const override { return graph_->embedding; }
    const AngleRules& rules() const override { return rules_; }
    const Outline& outline() const override { return outline_; }
    Resemblance resemblance(Choice choice) const override { return {*graph_->plan, embedding(), choice}; }
    Labeling improved(Labeling nearest, const Resemblance& resemblance) const override;
    Floorplan draw(const Labeling& labeling, const Resemblance& resemblance) const override;
    std::optional<Floorplan> withLengths(Floorplan grid, const SolveOptions& options) const override;
    std::shared_ptr<const PlaneGraph> walls() const override { return graph_; }
    LimitOwner ownerOf(const Floorplan& drawing, FaceIndex room) const override {
        return drawing.embedding().verticesOf(room);
    }

private:
    std::shared_ptr<const PlaneGraph> graph_;
    AngleRules rules_;
    Outline outline_;
};

/// A drawing with headings, turned to match the sketch or the plan's loop, but without positions yet. O(n).
Floorplan oriented(const std::shared_ptr<const PlaneGraph>& graph, Labeling labeling,
                   const Resemblance& resemblance, const EarlierDirection& earlier = {});

/// Gives the drawing the sketch's proportions, as far as its outline allows, and the sketch's scale if there
/// is one. `drawing` needs no positions yet.
Floorplan withSketchProportions(Floorplan drawing);

/// For a drawing with its lengths: closes its near misses, unless that costs a wish, and lists the wishes
/// that it misses.
Floorplan finished(Floorplan drawing);

} // namespace rectiplan
