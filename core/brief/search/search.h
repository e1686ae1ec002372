// The one search for a brief: slicings, the labelings of duals, and the exact sizer, all under one score.
//
// It serves the first result, the alternatives, Best Fit and the repair.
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

/// A drawing with the floorplan's rooms and its verdict, and without lengths if plan and options ask for
/// none.
Drawn drawnOfTiles(const RoomsPlan& plan, std::shared_ptr<const DrawingSpace> space,
                   std::vector<Polygon> tiles, const SolveOptions& options);

/// Whether two floorplans of a plan that `isSearched` differ too little to be offered both.
bool areOneIdea(const RoomsPlan& plan, const Floorplan& a, const Floorplan& b);

/// What stands in for the space of a drawing that no dual made.
std::shared_ptr<const DrawingSpace> plainSpaceOf(const std::shared_ptr<const EmbeddedRooms>& rooms);

} // namespace rectiplan
