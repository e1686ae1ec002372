#include "ui/document/walls_edits.h"

#include "core/base/limits.h"
#include "core/edit/details.h"
#include "core/edit/footprints.h"
#include "core/edit/plan_editor.h"
#include "core/solve/walls_space.h"
#include "ui/document/edits.h"
#include "ui/sketch/marks.h"

namespace rectiplan::ui {

void setRectangularRooms(Document& document, bool only) {
    editSettings(document, only ? Document::tr("Keep Rooms Rectangular") : Document::tr("Let Rooms Bend"),
                 [&](PlanSettings& settings) { settings.bends = only ? Bends::Marked : Bends::AsDrawn; });
}

void setConcaveCount(Document& document, FaceIndex room, std::optional<int> count) {
    WallsPlan plan = document.walls()->walls();
    RoomDetails details(plan, document.sketch().embedding());
    details[room].concave = count;
    details.tidy();
    document.apply(Document::tr("Set Concave Corners"), std::move(plan));
}

WallsPlan withMark(const WallsSketch& sketch, std::span<const DartIndex> angles, std::optional<Corner> mark) {
    WallsPlan plan = sketch.walls();
    RoomDetails details(plan, sketch.embedding());
    for (const DartIndex angle : angles) {
        details.setMark(angle, mark);
    }
    details.tidy();
    return plan;
}

void setMark(Document& document, std::span<const DartIndex> angles, std::optional<Corner> mark) {
    document.apply(mark ? Document::tr("Mark Corner") : Document::tr("Clear Mark"),
                   withMark(*document.walls(), angles, mark));
}

void cycleMark(Document& document, DartIndex angle) {
    const WallsSketch& sketch = *document.walls();
    setMark(document, {&angle, 1}, nextMark(sketch.embedding(), angle, markAt(sketch.graph(), angle)));
}

void dissolveSelection(Document& document) {
    PlanEditor editor(document.walls()->walls());
    for (const VertexIndex v : only<VertexIndex>(document.selection())) {
        editor.dissolveVertex(v);
    }
    document.apply(Document::tr("Dissolve Vertex"), std::move(editor).finish());
}

WallsPlan withFootprint(const WallsSketch& sketch, const Polygon& shape, std::optional<double> scale) {
    WallsPlan plan = sketch.walls();
    std::vector<double> targets;
    for (const FaceSpec& spec : plan.faces) {
        if (const double area = spec.room.sizes.area.value_or(0); area > 0) {
            targets.push_back(area);
        }
    }
    plan.settings.footprint = footprintLike(
        shape, scale.value_or(scaleToHold(shape, sketch.embedding().roomCount(), targets, plan.unit())),
        targets.empty() ? Rounding::Usual : Rounding::Fine);
    plan.settings.outline = AnyOutline{};
    return plan;
}

bool canFixFootprint(const WallsPlan& plan, const Floorplan* floorplan) {
    return !plan.settings.footprint &&
           (floorplan != nullptr
                ? 2 * static_cast<std::size_t>(floorplan->concaveCorners()) + 4 <= limits::outlineCorners
                : std::holds_alternative<Loop>(plan.settings.outline) ||
                      std::holds_alternative<Shape>(plan.settings.outline));
}

void fixFootprint(Document& document, const Floorplan* floorplan) {
    const WallsSketch& sketch = *document.walls();
    const Outline& outline = sketch.walls().settings.outline;
    Polygon shape;
    std::optional<double> scale;
    if (floorplan != nullptr) {
        const Floorplan shown =
            floorplan->measure == Measure::Grid ? withSketchProportions(*floorplan) : *floorplan;
        shape = shown.cornersOf(shown.embedding().outer());
        std::ranges::reverse(shape);
        scale = shown.measure == Measure::Real ? std::optional(1.0) : std::nullopt;
    } else {
        shape = std::holds_alternative<Loop>(outline) ? std::get<Loop>(outline).corners
                                                      : typicalPolygon(std::get<Shape>(outline));
    }
    document.apply(Document::tr("Make Footprint"), withFootprint(sketch, shape, scale));
}

} // namespace rectiplan::ui
