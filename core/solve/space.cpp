#include "core/solve/space.h"

#include "core/layout/compaction.h"
#include "core/rooms/dual.h"

namespace rectiplan {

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

Floorplan DrawingSpace::draw(Labeling labeling, const Resemblance& resemblance,
                             const EarlierDirection& earlier) const {
    if (dual_) {
        return dual_->draw(labeling, headingsOf(embedding(), labeling, resemblance));
    }
    Floorplan drawing = orient(std::move(labeling), resemblance, earlier);
    drawing.positions = compactPositions(embedding(), drawing.labeling, drawing.headings);
    return drawing;
}

Floorplan DrawingSpace::orient(Labeling labeling, const Resemblance& resemblance,
                               const EarlierDirection& earlier) const {
    Headings headings = headingsOf(embedding(), labeling, resemblance, earlier);
    return {graph_, std::move(labeling), std::move(headings), {}};
}

} // namespace rectiplan
