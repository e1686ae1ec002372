#include "core/model/walls_plan.h"

#include <algorithm>

namespace rectiplan {

std::optional<Corner> FaceSpec::markAt(VertexIndex vertex) const {
    const auto found = std::ranges::find(marks, vertex, &FaceMark::vertex);
    return found == marks.end() ? std::nullopt : std::optional(found->corner);
}

void FaceSpec::setMark(VertexIndex vertex, std::optional<Corner> corner) {
    if (markAt(vertex) == corner) {
        return;
    }
    std::erase_if(marks, [&](const FaceMark& mark) { return mark.vertex == vertex; });
    if (corner) {
        marks.push_back({vertex, *corner});
    }
}

bool WallsPlan::hasSizes() const {
    return settings.site.footprint || settings.sizes != PlanSizes() ||
           std::ranges::any_of(faces, [](const FaceSpec& spec) { return spec.room.sizes != RoomSizes(); });
}

bool WallsPlan::hasChosenAlternative() const {
    return std::ranges::any_of(edges, [](const Edge& edge) { return edge.chosen.has_value(); });
}

void WallsPlan::forgetChosenAlternative() {
    settings.chosenIn = Edition::First;
    for (Edge& edge : edges) {
        edge.chosen.reset();
    }
}

} // namespace rectiplan
