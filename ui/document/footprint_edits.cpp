#include "ui/document/footprint_edits.h"

#include "core/base/limits.h"
#include "core/brief/assumed_areas.h"
#include "core/brief/brief.h"
#include "core/drawing/layout/tiling.h"
#include "core/edit/footprints.h"
#include "core/solve/walls/walls_space.h"
#include "ui/document/edits.h"

namespace rectiplan::ui {
namespace {

/// An outline that was drawn by eye needs this many times the corridor of one that suits the rooms.
constexpr double spareForCorridors = 1.5;

std::vector<double> wantedAreas(const WallsPlan& plan) {
    std::vector<double> targets;
    for (const FaceSpec& spec : plan.faces) {
        if (const double area = spec.room.sizes.area.value_or(0); area > 0) {
            targets.push_back(area);
        }
    }
    return targets;
}

std::vector<double> wantedAreas(const RoomsPlan& plan) {
    auto areas = assumedAreas(plan);
    if (plan.circulation == Circulation::Auto && !plan.rooms.empty()) {
        RoomsPlan unbounded = plan;
        unbounded.settings.site = {};
        const double share = 1 + spareForCorridors * Brief(unbounded).corridor.area /
                                     std::accumulate(areas.begin(), areas.end(), 0.0);
        std::ranges::for_each(areas, [=](double& area) { area *= share; });
    }
    return {areas.begin(), areas.end()};
}

} // namespace

Plan withFootprint(const Sketch& sketch, const Polygon& shape, std::optional<double> scale) {
    Plan plan = sketch.plan();
    const std::vector<double> targets = plan.visit([](const auto& either) { return wantedAreas(either); });
    plan.base().settings.site.footprint = footprintLike(
        shape, scale.value_or(scaleToHold(shape, sketch.rooms().size(), targets, sketch.base().unit())),
        targets.empty() ? Rounding::Usual : Rounding::Fine);
    plan.base().settings.site.outline = AnyOutline{};
    return plan;
}

Plan withLoop(const Sketch& sketch, const Polygon& shape) {
    Plan plan = sketch.plan();
    plan.base().settings.site.outline =
        Loop{scaledAndRounded(shape, 100 / Box::around(shape).diagonal(), 0.1)};
    plan.base().settings.site.footprint.reset();
    return plan;
}

bool canFixFootprint(const PlanBase& plan, const Floorplan* floorplan) {
    return !plan.settings.site.footprint &&
           (floorplan != nullptr
                ? 2 * static_cast<std::size_t>(floorplan->concaveCorners()) + 4 <= limits::outlineCorners
                : std::holds_alternative<Loop>(plan.settings.site.outline) ||
                      std::holds_alternative<Shape>(plan.settings.site.outline));
}

void fixFootprint(Document& document, const Floorplan* floorplan) {
    const Sketch& sketch = document.sketch();
    const Outline& outline = sketch.base().settings.site.outline;
    if (floorplan != nullptr && document.bubbles() != nullptr &&
        document.bubbles()->bubbles().needsSearch()) {
        // Corridors of the least width, and fixed rooms, leave no play for rounding.
        editSettings(document, Document::tr("Make Footprint"), [&](PlanSettings& settings) {
            settings.site = {AnyOutline{}, Footprint{outerPolygonOf(*floorplan)}, settings.site.columns};
        });
        return;
    }
    Polygon shape;
    std::optional<double> scale;
    if (floorplan != nullptr) {
        const Floorplan shown =
            floorplan->measure == Measure::Grid ? withSketchProportions(*floorplan) : *floorplan;
        shape = outerPolygonOf(shown);
        scale = shown.measure == Measure::Real ? std::optional(1.0) : std::nullopt;
    } else {
        shape = std::holds_alternative<Loop>(outline) ? std::get<Loop>(outline).corners
                                                      : typicalPolygon(std::get<Shape>(outline));
    }
    document.apply(Document::tr("Make Footprint"), withFootprint(sketch, shape, scale));
}

void releaseFootprint(Document& document) {
    editSettings(document, Document::tr("Remove Footprint"), [](PlanSettings& settings) {
        settings.site.outline = Loop{withoutStraights(settings.site.footprint->corners)};
        settings.site.footprint.reset();
    });
}

} // namespace rectiplan::ui
