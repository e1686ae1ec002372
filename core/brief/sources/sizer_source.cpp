#include "core/brief/sources/sizer_source.h"

#include "core/base/errors.h"
#include "core/brief/assumed_areas.h"
#include "core/drawing/layout/tiling.h"
#include "core/rooms/arranged.h"
#include "core/sizing/module.h"

namespace rectiplan {

std::optional<Candidate> candidateOf(const Brief& brief, const Floorplan& floorplan) {
    return isOnModule(floorplan) || brief.hasLocks()
               ? candidateOf(brief, brief.perRoom(tilesOf(floorplan)), outerPolygonOf(floorplan))
               : std::nullopt;
}

void addExactlySized(const RoomsPlan& plan, const Brief& brief, const Floorplan& start,
                     Proposals& proposals) {
    try {
        const auto sized = withRoomSizes(plan, start);
        proposals.add(sized ? candidateOf(brief, *sized) : std::nullopt);
    } catch (const NumericalFailure& failure) { // Another arrangement may still be sized.
        proposals.failures.emplace_back(failure.what());
    }
}

Proposals SizerSource::propose(const Errand& errand, const Shortlist& known) {
    Proposals proposals;
    for (const Candidate& candidate :
         std::span(known.candidates()).first(std::min(known.candidates().size(), errand.steps))) {
        if (candidate.slicing) {
            addExactlySized(plan_, brief_,
                            floorplanOfRooms(plan_, brief_.inPlanOrder(candidate.tiles), Measure::Real),
                            proposals);
        }
    }
    return proposals;
}

} // namespace rectiplan
