#include "ui/tools/snap.h"

#include "core/base/numbers.h"

#include <ranges>

namespace rectiplan::ui {
namespace {

constexpr double wallReach = 8;
constexpr double anchorReach = 9;
constexpr double alignReach = 5;
/// A vertex farther away than this is nothing that the user means to line up with.
constexpr double alignRange = 700;

double rounded(double value, double step) {
    return tidied(std::round(value / step) * step, 15);
}

/// The point whose coordinate along `axis` the pointer is nearest to.
std::optional<Point> pointInLine(const Sketch& sketch, const Pointer& pointer, const SnapRequest& request,
                                 Axis axis) {
    const Point at = pointer.at();
    for (const Point anchor : std::span(request.anchors) | std::views::reverse) {
        if (std::abs(along(axis, anchor - at)) < pointer.pixels(anchorReach)) {
            return anchor;
        }
    }
    std::optional<Point> best;
    double least = pointer.pixels(alignRange);
    const double reach = pointer.pixels(request.grid ? 1 : alignReach);
    for (const VertexIndex v : sketch.base().vertices.indices()) {
        const Point p = sketch.base().position(v);
        if (std::abs(along(axis, p - at)) < reach && distance(p, at) < least &&
            !std::ranges::binary_search(request.except, v)) {
            least = distance(p, at);
            best = p;
        }
    }
    for (const Point p : pointer.guides) {
        if (std::abs(along(axis, p - at)) < pointer.pixels(wallReach) && distance(p, at) < least) {
            least = distance(p, at);
            best = p;
        }
    }
    return best;
}

} // namespace

double gridStep(const View& view) {
    const double wanted = 16 / view.scale;
    const double power = std::pow(10.0, std::floor(std::log10(wanted)));
    const std::array steps{power, 2 * power, 5 * power, 10 * power};
    return *std::lower_bound(steps.begin(), steps.end() - 1, wanted);
}

Snap snap(const Sketch& sketch, const Pointer& pointer, const SnapRequest& request) {
    // Digits finer than a pixel would only clutter the file.
    const double pixel = std::pow(10.0, std::floor(std::log10(pointer.pixels(1))));
    const bool free = pointer.modifiers.testFlag(Qt::AltModifier);
    const double step = request.grid && !free ? gridStep(pointer.view) : pixel;
    Snap result{.at = {rounded(pointer.at().x, step), rounded(pointer.at().y, step)},
                .onGrid = request.grid && !free};
    if (free) {
        return result;
    }
    const Graph& plan = sketch.base();
    if (const VertexIndex v =
            vertexNear(sketch, pointer.view, pointer.screen, vertexSnapReach, request.except);
        v.valid()) {
        return {plan.position(v), v};
    }
    const EdgeIndex wall = !request.toEdges
                               ? EdgeIndex()
                               : edgeNear(sketch, pointer.view, pointer.screen, wallReach, request.except);
    const auto away = [&](Point p) { return distance(p, pointer.at()); };
    if (const auto corner = std::ranges::min_element(pointer.guides, {}, away);
        corner != pointer.guides.end() && away(*corner) < pointer.pixels(vertexSnapReach) && !wall.valid()) {
        return {.at = *corner, .onGuide = true};
    }
    Point a = wall.valid() ? plan.position(plan.edges[wall].from) : Point{};
    const Point b = wall.valid() ? plan.position(plan.edges[wall].to) : Point{};
    // On a wall only the coordinate along it is free.
    const Axis freeAxis = axisOf(nearestHeading(b - a));
    for (const Axis axis : bothAxes) {
        if (const auto other = !wall.valid() || axis == freeAxis ? pointInLine(sketch, pointer, request, axis)
                                                                 : std::nullopt) {
            along(axis, &result.at) = along(axis, *other);
            result.alignedWith.push_back(*other);
        }
    }
    if (wall.valid() && a != b) {
        a = lerp(a, b, std::clamp(along(freeAxis, result.at - a) / along(freeAxis, b - a), 0.0, 1.0));
        along(otherAxis(freeAxis), &result.at) = along(otherAxis(freeAxis), a);
        result.edge = wall;
    }
    return result;
}

void paintTrail(const Stage& stage, std::span<const Point> trail) {
    std::vector<QLineF> lines;
    for (std::size_t i = 1; i < trail.size(); ++i) {
        lines.emplace_back(stage.view.toScreen(trail[i - 1]), stage.view.toScreen(trail[i]));
    }
    stage.surface.lines(lines, {stage.theme().accent, 2, Qt::RoundCap});
}

void paintSnap(const Stage& stage, const Snap& snapped) {
    const QColor accent = stage.theme().accent;
    const QPointF at = stage.view.toScreen(snapped.at);
    for (const Point other : snapped.alignedWith) {
        stage.surface.lines(std::array{QLineF(at, stage.view.toScreen(other))},
                            {withAlpha(accent, 0.6F), 1, Qt::FlatCap, true});
    }
    if (snapped.vertex.valid() || snapped.onGuide) {
        stage.surface.circle(at, 8, Qt::transparent, {accent, 2});
    } else if (snapped.edge.valid()) {
        stage.surface.polygon(QPolygonF({{0, -7}, {7, 0}, {0, 7}, {-7, 0}}).translated(at),
                              stage.theme().paper, {accent, 2});
    } else if (snapped.onGrid) {
        stage.surface.lines(
            std::array{QLineF(-5, 0, 5, 0).translated(at), QLineF(0, -5, 0, 5).translated(at)}, {accent, 2});
    } else {
        stage.surface.circle(at, 3, accent, {});
    }
}

} // namespace rectiplan::ui
