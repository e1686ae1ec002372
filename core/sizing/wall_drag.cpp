#include "core/sizing/wall_drag.h"

#include "core/base/numbers.h"
#include "core/edit/details.h"
#include "core/sizing/size_model.h"

namespace rectiplan {
namespace {

/// A drag leaves each wall this share of a typical one, unless it is shorter already.
constexpr double shortestShare = 0.08;

} // namespace

WallDrag::WallDrag(std::shared_ptr<const Floorplan> floorplan, DartIndex wall)
    : floorplan_(std::move(floorplan)), axis_(otherAxis(axisOf(floorplan_->headings[wall]))) {
    const Floorplan& drawing = *floorplan_;
    const SizeModel model(drawing, 1);
    const Segments& segments = model.segments(axis_);
    const SegmentIndex held = segments.of[drawing.embedding().tail(wall)];
    run_ = filtered(segments.of.indices(), [&](VertexIndex v) { return segments.of[v] == held; });

    const double shortest = shortestShare * drawing.typicalSide();
    std::vector<lp::Row> rows = model.rowsKeepingOrder(axis_, shortest);
    rows.insert(rows.end(), model.footprintRows().begin(), model.footprintRows().end());
    // Keep the sides of the outline at their least lengths, or the sizer would undo the drag.
    for (const SideGoal& side : drawing.plan().hasSizes() || drawing.origin == Origin::Rooms
                                    ? model.outlineGoal().sides
                                    : std::vector<SideGoal>()) {
        rows.push_back({model.wingSurplus(side, side.least), 0});
    }

    if (drawing.measure == Measure::Real) {
        std::ranges::move(model.limitRows(), std::back_inserter(rows));
    }
    const std::vector<double> values = model.valuesOf(drawing.positions);
    const double now = place();
    for (const lp::Row& row : rows) {
        const auto term = std::ranges::find(row.sum, model.variable(axis_, held), &lp::Term::variable);
        if (term != row.sum.end() && term->factor != 0) {
            const double value = lp::valueOf(row.sum, values);
            const auto [low, high] =
                std::minmax({(row.least - value) / term->factor, (row.most - value) / term->factor});
            lowest_ = std::max(lowest_, now + std::min(low, 0.0));
            highest_ = std::min(highest_, now + std::max(high, 0.0));
        }
    }
}

double WallDrag::allowed(double coordinate) const {
    const double module = floorplan_->measure == Measure::Real
                              ? floorplan_->plan().settings.construction.module.value_or(0)
                              : 0;
    const double off = module > 0 ? std::remainder(coordinate - place(), module) : 0;
    return std::clamp(coordinate - off, lowest_, highest_);
}

Floorplan WallDrag::preview(double coordinate) const {
    Floorplan moved = *floorplan_;
    for (const VertexIndex v : run_) {
        along(axis_, &moved.positions[v]) = allowed(coordinate);
    }
    return moved;
}

WallsPlan WallDrag::applied(WallsPlan plan, double coordinate) const {
    const Floorplan moved = preview(coordinate);
    if (replacesSketch() && plan.hasGraphOf(moved.plan())) {
        const double factor = plan.settings.scale ? 1 / *plan.settings.scale : 1;
        const Point offset = plan.bounds().centre() - moved.bounds().centre() * factor;
        for (const VertexIndex v : plan.vertices.indices()) {
            plan.vertices[v].position = moved.positions[v] * factor + offset;
        }
        if (const auto* loop = std::get_if<Loop>(&plan.settings.site.outline)) {
            plan.settings.site.outline = outlineOf(loop->corners);
        }
        return plan;
    }
    if (!plan.hasSizes()) {
        const double shift = allowed(coordinate) - place();
        const double factor =
            moved.measure == Measure::Grid ? plan.typicalWallLength() : 1 / plan.settings.scale.value_or(1);
        for (const VertexIndex v : run_) {
            along(axis_, &plan.vertices[v].position) += shift * factor;
        }
        return plan;
    }
    const Embedding sketch(plan);
    RoomDetails details(plan, sketch);
    for (const FaceIndex f : moved.embedding().rooms()) {
        noteSizes(moved, f, details[sketch.faceLeftOf(moved.embedding().anySideOf(f))].room.sizes);
    }
    return plan;
}

RoomsPlan WallDrag::applied(RoomsPlan plan, double coordinate) const {
    const Floorplan moved = preview(coordinate);
    for (const VertexIndex room : plan.rooms.indices()) {
        const FaceIndex face = moved.graph->faceOf(SpecIndex(room.value()));
        RoomSizes& sizes = plan.rooms[room].sizes;
        noteSizes(moved, face, sizes);
        if (!sizes.area && moved.cornersOf(face).size() > 4) { // Its extents would overstate its area.
            sizes.area = tidied(signedArea(moved.measuredCornersOf(face)) / moved.areaScale, 4);
        }
    }
    return plan;
}

bool WallDrag::moves(double coordinate) const {
    constexpr double unseen = 1e-6;
    return std::abs(allowed(coordinate) - place()) > unseen * floorplan_->bounds().diagonal();
}

bool WallDrag::replacesSketch() const {
    return floorplan_->origin == Origin::Sketch && floorplan_->measure != Measure::Grid &&
           !floorplan_->plan().hasSizes() && !outlineGoalOf(*floorplan_).asksNothing();
}

std::vector<FaceIndex> WallDrag::retargeted(double coordinate) const {
    const Floorplan moved = preview(coordinate);
    return filtered(moved.graph->roomsInOrder(), [&](FaceIndex f) {
        return moved.graph->roomOf(f).sizes.area && moved.areaOf(f) != floorplan_->areaOf(f);
    });
}

void WallDrag::noteSizes(const Floorplan& moved, FaceIndex room, RoomSizes& sizes) const {
    const Polygon corners = moved.measuredCornersOf(room);
    const Box box = Box::around(corners);
    sizes.preferredWidth = tidied(box.width(), 4);
    sizes.preferredHeight = tidied(box.height(), 4);
    if (sizes.area && moved.areaOf(room) != floorplan_->areaOf(room)) {
        sizes.area = tidied(signedArea(corners) / moved.areaScale, 4);
    }
}

} // namespace rectiplan
