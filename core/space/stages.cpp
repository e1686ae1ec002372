#include "core/space/stages.h"

#include "core/base/errors.h"
#include "core/drawing/explain/corners.h"
#include "core/drawing/explain/footprint.h"
#include "core/drawing/layout/outline_goal.h"
#include "core/drawing/linear/linear_method.h"
#include "core/sizing/sizer.h"
#include "core/space/labelings.h"

namespace rectiplan {
namespace {

/// Alternatives are tried until about this many rooms have been sized.
constexpr std::size_t conflictEffort = 4000;

std::variant<Labeling, std::vector<Reason>> labelLinearly(const DrawingSpace& space,
                                                          const Resemblance& resemblance) {
    const auto refuse = [](const std::string& why) {
        throw InputError("The linear method does not apply: " + why + " Use the method auto.");
    };
    if (const auto exclusion = exclusionFromLinear(space.embedding(), space.rules(), space.outline())) {
        const bool named = exclusion->vertex.valid() && space.walls();
        refuse(exclusion->why +
               (named ? "; see vertex " + space.walls()->plan->id(exclusion->vertex) + "." : "."));
    }
    auto outcome = labelInLinearTime(space.embedding(), space.rules(), resemblance);
    if (auto* labeling = std::get_if<Labeling>(&outcome)) {
        return std::move(*labeling);
    }
    // Only an inner cycle rules out every outline.
    const Reason& reason = std::get<Reason>(outcome);
    const bool inner =
        !reason.faces.empty() && std::ranges::none_of(reason.cycles.front().vertices, [&](VertexIndex v) {
            return space.embedding().outerAngle(v).valid();
        });
    if (!inner && !mustBeRectangle(space.embedding(), space.rules(), space.outline())) {
        refuse("it draws only rectangular outlines, and this plan has none, though it may have another.");
    }
    return std::vector{reason};
}

} // namespace

LabelingAttempt firstLabeling(const DrawingSpace& space, const Resemblance& resemblance,
                              const SolveOptions& options, const Labeling& earlier) {
    LabelingAttempt attempt =
        findLabeling(space.embedding(), space.rules(), space.outline(), resemblance, options.method, earlier);
    if (attempt.found) {
        attempt.found = space.improved(std::move(*attempt.found), resemblance);
    }
    return attempt;
}

std::variant<Labeling, std::vector<Reason>> label(const DrawingSpace& space, const Resemblance& resemblance,
                                                  const SolveOptions& options, const Labeling& earlier) {
    if (options.method == Method::Linear) {
        return labelLinearly(space, resemblance);
    }
    LabelingAttempt attempt = firstLabeling(space, resemblance, options, earlier);
    if (attempt.found) {
        return std::move(*attempt.found);
    }
    // Walls that we made ourselves always have a labeling.
    return cornerReasons(*space.walls()->plan, space.embedding(), space.rules(), attempt.nearMiss);
}

Drawn asDrawn(std::shared_ptr<const DrawingSpace> space, Labeling labeling, Floorplan floorplan) {
    const auto shared = std::make_shared<const Floorplan>(std::move(floorplan));
    return {std::move(space), std::move(labeling), shared, shared};
}

std::optional<Drawn> withLengths(Drawn grid, const SolveOptions& options) {
    auto floorplan = grid.space->withLengths(*grid.start, options);
    if (!floorplan) {
        return std::nullopt;
    }
    grid.floorplan = std::make_shared<const Floorplan>(std::move(*floorplan));
    return grid;
}

void giveUpOnSizes(Solution& solution, const Drawn& grid, bool triedAll) {
    solution.state = NotDrawn{grid.space};
    if (const Floorplan& start = *grid.start;
        start.plan().settings.site.footprint && !canFill(start, outlineGoalOf(start))) {
        solution.reasons.push_back(unfilledReason(triedAll));
        return;
    }
    solution.reasons.push_back(
        sizeConflict(*grid.start, [&](FaceIndex room) { return grid.space->ownerOf(*grid.start, room); }));
}

void settleSizes(Solution& solution, const Drawn& grid, const SolveOptions& options) {
    Alternatives alternatives(grid.space, options);
    for (std::size_t left = conflictEffort / grid.space->embedding().roomCount(); left > 0; --left) {
        auto labeling = alternatives.next();
        if (!labeling) {
            giveUpOnSizes(solution, grid, true);
            return;
        }
        if (auto sized = withLengths(alternatives.onGrid(std::move(*labeling)), options)) {
            solution.state = std::move(*sized);
            return;
        }
    }
    giveUpOnSizes(solution, grid, false);
}

} // namespace rectiplan
