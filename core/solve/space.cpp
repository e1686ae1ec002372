#include "core/solve/space.h"

#include "core/layout/compaction.h"
#include "core/plan/lookup.h"
#include "core/rooms/dual.h"

namespace rectiplan {
namespace {

EarlierPositions positionsIn(const Floorplan& earlier, const Plan& plan) {
    // Most edits keep the indices, so ids are looked up only once they stop agreeing.
    std::optional<VertexLookup> byId;
    EarlierPositions positions(plan.vertices.size());
    const Plan& old = earlier.plan();
    for (const VertexIndex v : plan.vertices.indices()) {
        VertexIndex same = v;
        if (old.vertices.contains(v) && old.id(v) != plan.id(v)) {
            if (!byId) {
                byId = VertexLookup::ofAll(old);
            }
            same = byId->find(plan.id(v));
        }
        if (old.vertices.contains(same) && earlier.embedding().degree(same) > 0) {
            positions[v] = earlier.positions[same];
        }
    }
    return positions;
}

} // namespace

const Embedding& DrawingSpace::embedding() const {
    return dual_ ? dual_->embedding() : graph_->embedding;
}

const AngleRules& DrawingSpace::rules() const {
    return dual_ ? dual_->rules() : rules_;
}

const Outline& DrawingSpace::outline() const {
    return dual_ ? dual_->outline() : graph_->plan->settings.outline;
}

Resemblance DrawingSpace::resemblance(Choice choice) const {
    return dual_ ? dual_->resemblance(choice) : Resemblance(*graph_->plan, graph_->embedding, choice);
}

Labeling DrawingSpace::canonical(Labeling labeling) const {
    return dual_ ? dual_->canonical(std::move(labeling)) : std::move(labeling);
}

Floorplan DrawingSpace::draw(Labeling labeling, const Resemblance& resemblance, const Floorplan* earlier) const {
    if (dual_) {
        return dual_->draw(labeling, headingsOf(embedding(), labeling, resemblance));
    }
    const bool comparable = earlier != nullptr && !earlier->origin;
    Headings headings = headingsOf(embedding(), labeling, resemblance, comparable ? positionsIn(*earlier, *graph_->plan) : EarlierPositions());
    Positions positions = compactPositions(embedding(), labeling, headings);
    return {graph_, std::move(labeling), std::move(headings), std::move(positions)};
}

} // namespace rectiplan
