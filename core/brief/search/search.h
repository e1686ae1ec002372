// The one search for a brief: slicings, rows along corridors, the labelings of duals, and the exact sizer,
// all under one score.
//
// It serves the first result, the alternatives, Best Fit and the repair. The combination is our own;
// schedule.cpp sets its budget, which is some seconds at most at the usual effort.
#pragma once

#include "core/brief/search/schedule.h"
#include "core/model/plan.h"

namespace rectiplan {

inline bool isSearched(const Plan& plan) {
    return plan.kind() == PlanKind::Rooms && isSearched(std::get<RoomsPlan>(plan.content));
}

/// For a plan that `isSearched`. Locked rooms stay, unless no plan is found round them. Throws Cancelled.
Solution searchBrief(const std::shared_ptr<const EmbeddedRooms>& rooms, const EarlierRooms& earlier,
                     Goal goal, const SolveOptions& options);

/// A drawing whose rooms have these shapes, with its verdict. Its floorplan is on the integer grid unless the
/// plan has sizes or the options ask for the sketch's lengths.
Drawn drawnOfTiles(const RoomsPlan& plan, std::shared_ptr<const DrawingSpace> space,
                   std::vector<Polygon> tiles, const SolveOptions& options);

/// Whether two floorplans of a plan that `isSearched` are too alike for both to be offered.
bool areOneIdea(const RoomsPlan& plan, const Floorplan& a, const Floorplan& b);

/// A `Drawn` needs a space even if no dual made it. This gives the space of the plan's first dual.
std::shared_ptr<const DrawingSpace> plainSpaceOf(const std::shared_ptr<const EmbeddedRooms>& rooms);

} // namespace rectiplan
