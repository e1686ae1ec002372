// Which openings a building gets, and in which order they choose their places.
#pragma once

#include "core/building/building.h"

namespace rectiplan {

/// All openings of the building. Adds a note for each door or requested opening that finds no wall.
std::vector<Opening> openingsOf(const Shell& shell, std::span<const OpeningRequest> requests,
                                std::vector<BuildingNote>& notes);

/// The room's name in quotation marks, or "an unnamed room".
std::string nameInNote(const PlaneGraph& graph, FaceIndex room);

} // namespace rectiplan
