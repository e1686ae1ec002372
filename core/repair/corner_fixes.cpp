#include "core/repair/corner_fixes.h"

#include "core/base/words.h"
#include "core/edit/details.h"
#include "core/repair/relax.h"
#include "core/repair/reshape.h"
#include "core/solve/walls/walls_space.h"

namespace rectiplan {
namespace {

/// Marks each corner that is drawn bent, in a plan whose rooms bend only where they are marked.
Revision withDrawnBendsMarked(const WallsPlan& plan, const PlaneGraph& graph) {
    Revision revision{plan};
    if (plan.settings.bends == Bends::AsDrawn) {
        return revision;
    }
    WallsPlan asDrawn = *graph.plan;
    asDrawn.settings.bends = Bends::AsDrawn;
    const Embedding whole(plan);
    RoomDetails details(revision.plan, whole);
    for (const DartIndex d : impliedBends(asDrawn, graph.embedding)) {
        details.setMark(whole.find(graph.embedding.side(d)), Corner::Concave);
        revision.changes.push_back("Made vertex " + plan.id(graph.embedding.tail(d)) +
                                   " a concave corner, as it is drawn.");
    }
    return revision;
}

/// How far the sketch's vertices lie from their places in the floorplan, once that is laid over it as well as
/// can be. 0 if they agree, and at most 1.
double unlikeness(const Graph& sketch, const Floorplan& solved) {
    const Floorplan drawn = solved.measure == Measure::Grid ? withSketchProportions(solved) : solved;
    std::vector<std::pair<Point, Point>> pairs;
    Point sketchCentre;
    Point drawnCentre;
    for (const VertexIndex v : sketch.vertices.indices()) {
        if (drawn.embedding().degree(v) > 0) {
            pairs.emplace_back(sketch.position(v), drawn.positions[v]);
            sketchCentre = lerp(sketchCentre, sketch.position(v), 1 / static_cast<double>(pairs.size()));
            drawnCentre = lerp(drawnCentre, drawn.positions[v], 1 / static_cast<double>(pairs.size()));
        }
    }
    Point agreement;
    double sketchSpread = 0;
    double drawnSpread = 0;
    for (const auto& [inSketch, inDrawing] : pairs) {
        const Point a = inSketch - sketchCentre;
        const Point b = inDrawing - drawnCentre;
        agreement = agreement + Point{dot(a, b), cross(a, b)};
        sketchSpread += dot(a, a);
        drawnSpread += dot(b, b);
    }
    return 1 - dot(agreement, agreement) / (sketchSpread * drawnSpread);
}

/// Sorts the fixes, the one most like the sketch first. Each new vertex counts against a fix too, since one
/// that bends rooms can leave the old vertices in place and still wrap a room round them.
void rankByLikeness(FixList& fixes, const Graph& sketch) {
    constexpr double perNewVertex = 0.02;
    std::vector<std::pair<double, std::shared_ptr<const Fix>>> ranked;
    for (const auto& fix : fixes) {
        const auto added = static_cast<double>(fix->plan->base().vertices.size() - sketch.vertices.size());
        ranked.emplace_back(unlikeness(sketch, *fix->solution.floorplan()) +
                                perNewVertex * added / std::sqrt(static_cast<double>(sketch.vertices.size())),
                            fix);
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
    std::ranges::transform(ranked, fixes.begin(), [](const auto& entry) { return entry.second; });
}

} // namespace

FixList cornerFixes(const WallsPlan& plan, const PlaneGraph& graph, const FixChecker& checker) {
    FixList fixes;
    const auto offer = [&](const std::string& title, Revision revision) {
        const bool isNew =
            std::ranges::none_of(fixes, [&](const auto& known) { return known->title == title; });
        if (const auto fix = isNew && !title.empty() ? checker.verified(title, std::move(revision.plan),
                                                                        std::move(revision.changes))
                                                     : nullptr;
            fix && fix->solution.floorplan()) {
            fixes.push_back(fix);
        }
    };
    const auto offerChange = [&](std::optional<AppliedChange> change) {
        if (change) {
            offer(titleOf(change->tally), std::move(change->revision));
        }
    };
    const Revision bent = withDrawnBendsMarked(plan, graph);
    if (!bent.changes.empty()) {
        offer("Bend " + counted(std::ssize(bent.changes), "corner") + " as drawn", bent);
    }
    const bool bendsAsDrawn = !fixes.empty();

    // The requests that may add vertices or bends keep the marks, or they would only repeat the first fix.
    const Outline outline = plan.settings.site.binding();
    for (const ChangeRequest& request : {ChangeRequest{Means::Marks, outline},
                                         {Means::OutlineVertices, outline, true, true},
                                         {Means::BentRooms, outline, false, true}}) {
        offerChange(applyShapelyChange(plan, graph, request));
    }
    // For a bare plane graph, also offer the fewest new vertices: one added only for a better shape would
    // puzzle.
    if (plan.isPlaneGraph() && !std::holds_alternative<Loop>(outline)) {
        offerChange(applyLeastChange(plan, graph, {Means::OutlineVertices, outline, true, true}));
    }
    if (auto way = fixes.empty() && std::holds_alternative<Loop>(outline)
                       ? bestWayIntoLoop(plan, Means::BentRooms)
                       : std::nullopt) {
        offerChange(std::move(way->change));
    }
    if (bendsAsDrawn) { // The least change often bends just those corners, so drop the duplicates.
        std::erase_if(fixes, [&](const auto& fix) {
            return fix != fixes.front() && fix->plan->base() == fixes.front()->plan->base() &&
                   fix->solution.labeling() == fixes.front()->solution.labeling();
        });
    }
    rankByLikeness(fixes, plan);
    // For a bare graph a bent face leaves the papers' model, so it comes last.
    if (plan.isPlaneGraph()) {
        std::ranges::stable_sort(fixes, {}, [&](const auto& fix) {
            return std::pair(bendsMore(*fix->plan, plan), fix->plan->base().vertices.size());
        });
    }

    if (plan.settings.site.footprint) {
        offer("Keep only the footprint's shape", withFootprintAsLoop(plan));
    }
    Revision free{plan, {"Left the outline free."}};
    free.plan.settings.site.outline = AnyOutline{};
    if (plan.settings.site.footprint && concaveCornersOf(plan.settings.site.outline)) {
        offer("Leave the outline to the footprint", free);
    }
    free.plan.settings.site.footprint.reset();
    if (concaveCornersOf(outline)) {
        offer(plan.settings.site.footprint ? "Remove the footprint" : "Leave the outline free",
              std::move(free));
    }
    return fixes;
}

} // namespace rectiplan
