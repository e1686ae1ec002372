// The part of a brief that says how people get about: who may pass through which room, and how much corridor
// that takes. Each function is O(n log n).
#pragma once

#include "core/brief/brief.h"

namespace rectiplan {

/// A home or a workplace, by the types of the rooms.
Use useOfBuilding(const RoomsPlan& plan);
/// For a plan that gives none.
double usualCorridorWidthOf(const RoomsPlan& plan);

/// Invalid if the plan has no such id.
RoomIndex roomCalled(const RoomsPlan& plan, const Brief& brief, std::string_view id);

/// The floor to set aside for corridors, which is 0 if the brief's own halls will do. `spare` is what the
/// rooms leave of a footprint, and may be negative. The rooms must have their areas as asked.
double areaForCorridors(const RoomsPlan& plan, const Brief& brief, double spare);

void addDepartments(Brief& brief);
void addSuites(Brief& brief);

/// In proportion to the length of corridor that the hall's rooms take.
double frontageOf(const Brief& brief, RoomIndex hall);

/// Also finds the halls that could be corridors. The brief must have its widths and doors.
void describeCorridor(const RoomsPlan& plan, Brief& brief);

/// For a plan with `Circulation::Auto`, once the brief has its widths and doors.
void addCirculation(const RoomsPlan& plan, Brief& brief);

} // namespace rectiplan
