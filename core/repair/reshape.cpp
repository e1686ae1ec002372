#include "core/repair/reshape.h"

#include "core/base/errors.h"
#include "core/drawing/layout/outline_goal.h"
#include "core/edit/plan_editor.h"
#include "core/repair/untangle.h"
#include "core/solve/walls/corner_choice.h"
#include "core/solve/walls/walls_solver.h"
#include "core/solve/walls/walls_space.h"
#include "core/space/stages.h"

namespace rectiplan {
namespace {

/// The prices of changes, on a scale where a room that is distorted by a factor of two costs about a half.
constexpr double vertexPrice = 0.25;
constexpr double bendPrice = 1.5;
constexpr double markPrice = 0.5;
/// A `ChangeRequest::thrift` so low that a corner gets a new vertex unless there is one right at its place.
constexpr double lavish = 0.1;
constexpr std::size_t mostRoomsReshaped = 400;

/// The labeling that the plan would get, whatever its sizes.
std::optional<std::pair<std::shared_ptr<const DrawingSpace>, Labeling>> labelingOf(const WallsPlan& plan) {
    try {
        const auto space = embed(std::make_shared<const WallsPlan>(plan), Scope::LargestClosedPart).space();
        auto found =
            space ? firstLabeling(*space, space->resemblance(Choice::Follow), {}).found : std::nullopt;
        return found ? std::optional(std::pair(space, std::move(*found))) : std::nullopt;
    } catch (const InputError&) { // Too many cases to try.
        return std::nullopt;
    }
}

/// The named shape that the plan's drawing would have, unless the sketch already shows that outline.
std::optional<Shape> undrawnShapeOf(const WallsPlan& plan) {
    const auto found = labelingOf(plan);
    if (!found) {
        return std::nullopt;
    }
    const Floorplan drawing =
        oriented(found->first->walls(), found->second, found->first->resemblance(Choice::Ignore));
    return outlineGoalOf(drawing).asksNothing() ? std::nullopt : drawing.shape();
}

std::optional<Reshaping> judged(AppliedChange change) {
    const auto found = labelingOf(change.revision.plan);
    const double misfit = found ? misfitOfCorners(found->first->walls(), found->second,
                                                  found->first->resemblance(Choice::Ignore))
                                : 0;
    if (!found || std::isinf(misfit)) {
        return std::nullopt;
    }
    const ChangeTally tally = change.tally;
    return Reshaping{std::move(change), misfit + vertexPrice * tally.outlineVertices +
                                            bendPrice * tally.bentCorners +
                                            markPrice * (tally.marks + tally.counts)};
}

/// Removes the new outline vertices that the changed plan's drawing runs straight through, as it may differ
/// from the drawing that the change was made for. Nothing if that is none of them, or all.
std::optional<Reshaping> withoutIdleVertices(AppliedChange change, const WallsPlan& before) {
    const WallsPlan plan = change.revision.plan;
    const auto found = labelingOf(plan);
    const int added = change.tally.outlineVertices;
    PlanEditor editor(plan);
    for (const VertexIndex v :
         IndexRange(VertexIndex(before.vertices.size()), VertexIndex(plan.vertices.size()))) {
        const DartIndex angle = found ? found->first->embedding().outerAngle(v) : DartIndex();
        if (angle.valid() && found->second[angle] == 2 && editor.dissolveVertex(v)) {
            --change.tally.outlineVertices;
            std::erase_if(change.revision.changes, [&](const std::string& sentence) {
                return sentence.starts_with(addedVertexWords(plan.id(v)));
            });
        }
    }
    change.revision.plan = std::move(editor).finish();
    return change.tally.outlineVertices < added && change.tally.outlineVertices > 0
               ? judged(std::move(change))
               : std::nullopt;
}

/// Whether to stop at `found`. In a large plan each try takes long, so the first that works is taken.
bool willDo(const std::optional<Reshaping>& found, const PlaneGraph& graph) {
    return found && graph.embedding.roomCount() > mostRoomsReshaped;
}

void keepBetter(std::optional<Reshaping>& best, std::optional<Reshaping> other) {
    if (other && (!best || other->misfit < best->misfit)) {
        best = std::move(other);
    }
}

/// Whether a change for better looks is no harsher than the least change. It may add more vertices or bends
/// only if the request fixes the outline or spares the marks.
bool isAsGentle(const ChangeTally& tally, const ChangeTally& least, const ChangeRequest& request) {
    const bool asked = concaveCornersOf(request.outline) || request.spareMarks;
    return tally.marks <= least.marks &&
           (asked || (tally.marks == least.marks && tally.bentCorners == least.bentCorners &&
                      tally.outlineVertices == least.outlineVertices));
}

/// The best change by these means that has a drawing, if one is found. `like` is the loop or shape to aim
/// for; the plan's own outline stays as it is. `graph` is that of the plan or of its largest closed part.
std::optional<Reshaping> bestReshaping(const WallsPlan& plan, const PlaneGraph& graph, const Outline& like,
                                       Means means) {
    const bool isLoop = std::holds_alternative<Loop>(like);
    std::optional<Reshaping> best;
    std::vector<std::vector<std::string>> seen;
    const auto attempt = [&](const Guide& guide, double thrift, bool notchesInRooms) {
        if (willDo(best, graph)) {
            return;
        }
        auto change =
            applyLeastChange(plan, graph, {means, like, false, !isLoop, guide, thrift, notchesInRooms});
        if (change && std::ranges::count(seen, change->revision.changes) == 0) {
            seen.push_back(change->revision.changes);
            keepBetter(best, judged(std::move(*change)));
        }
    };
    for (const Guide& guide :
         guidesFor(like, Box::around(polygonOf(*graph.plan, graph.embedding, graph.embedding.outer())))) {
        if (best && best->misfit <
                        turningCost * guide.quarterTurns * static_cast<double>(graph.embedding.roomCount())) {
            break;
        }
        attempt(guide, 1, false);
        if (isLoop) {
            attempt(guide, lavish, false);
        }
        if (isLoop && means == Means::BentRooms) {
            attempt(guide, lavish, true);
        }
    }
    if (best && !willDo(best, graph)) {
        keepBetter(best, withoutIdleVertices(best->change, plan));
    }
    return best;
}

} // namespace

std::optional<Reshaping> bestWayIntoLoop(const WallsPlan& plan, Means strongest) {
    const auto graph = embed(std::make_shared<const WallsPlan>(plan), Scope::LargestClosedPart).walls();
    if (!graph) {
        return std::nullopt;
    }
    const auto allowed = filtered(std::array{Means::OutlineVertices, Means::BentRooms},
                                  [&](Means means) { return means <= strongest; });
    std::optional<Reshaping> best = judged({{plan}, {}});
    for (const Means means : allowed) {
        if (!willDo(best, *graph)) {
            keepBetter(best, bestReshaping(plan, *graph, plan.settings.site.binding(), means));
        }
    }

    if (Revision split = withRimVerticesSplit(plan, graph->embedding);
        !split.changes.empty() && !willDo(best, *graph)) {
        const auto walls =
            embed(std::make_shared<const WallsPlan>(split.plan), Scope::LargestClosedPart).walls();
        for (const Means means : allowed) {
            if (auto found = walls ? bestReshaping(split.plan, *walls, plan.settings.site.binding(), means)
                                   : std::nullopt) {
                Revision both = split;
                both.append(std::exchange(found->change.revision, {}));
                found->change.revision = std::move(both);
                found->change.tally.splitVertices = static_cast<int>(split.changes.size());
                found->misfit += bendPrice * found->change.tally.splitVertices;
                keepBetter(best, std::move(found));
            }
        }
    }
    return best;
}

std::optional<AppliedChange> applyShapelyChange(const WallsPlan& plan, const PlaneGraph& graph,
                                                const ChangeRequest& request) {
    const bool isLoop = std::holds_alternative<Loop>(request.outline);
    if (isLoop && request.means != Means::Marks) {
        auto best = bestReshaping(plan, graph, request.outline, request.means);
        return best ? std::optional(std::move(best->change)) : std::nullopt;
    }
    auto least = applyLeastChange(plan, graph, request);
    const bool hasCounts =
        std::ranges::any_of(plan.faces, [](const FaceSpec& spec) { return spec.concave.has_value(); });
    if (!least || isLoop || request.means == Means::Marks || hasCounts ||
        graph.embedding.roomCount() > mostRoomsReshaped) {
        return least;
    }
    const auto shape = undrawnShapeOf(least->revision.plan);
    std::optional<Reshaping> best = shape ? judged(*least) : std::nullopt;
    if (auto guided = best ? bestReshaping(plan, graph, *shape, request.means) : std::nullopt;
        guided && isAsGentle(guided->change.tally, least->tally, request)) {
        keepBetter(best, std::move(guided));
    }
    return best ? std::move(best->change) : std::move(least);
}

} // namespace rectiplan
