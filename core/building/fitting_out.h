// Which openings a building gets, and in which order they choose their places.
#pragma once

#include "core/building/building.h"

namespace rectiplan {

/// Adds a note for each that finds no wall.
std::vector<Opening> openingsOf(const Shell& shell, std::span<const OpeningRequest> requests,
                                std::vector<BuildingNote>& notes);

/// Its name in quotation marks, or "an unnamed room".
std::string nameInNote(const PlaneGraph& graph, FaceIndex room);

} // namespace rectiplan
