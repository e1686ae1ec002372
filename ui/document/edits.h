// The edits that menus, keys and panels make. Each is one undo step, or none if it changes nothing.
#pragma once

#include "ui/document/document.h"

#include <functional>

namespace rectiplan::ui {

/// Calls `edit` for each of the rooms with its position among them.
Plan withRoomsEdited(const Sketch& sketch, std::span<const Element> rooms,
                     const std::function<void(RoomInfo&, std::size_t)>& edit);
void editRooms(Document& document, const QString& title, std::span<const Element> rooms,
               const std::function<void(RoomInfo&)>& edit);
void setConcaveCount(Document& document, FaceIndex room, std::optional<int> count);

Plan withMark(const Sketch& sketch, std::span<const DartIndex> angles, std::optional<Corner> mark);
void setMark(Document& document, std::span<const DartIndex> angles, std::optional<Corner> mark);
/// Gives the angle the next mark that its degree allows.
void cycleMark(Document& document, DartIndex angle);
/// The outer angles of the vertices among `elements` whose degree allows `mark`.
std::vector<DartIndex> markableAngles(const Sketch& sketch, const Selection& elements,
                                      std::optional<Corner> mark);

void editSettings(Document& document, const QString& title, const std::function<void(PlanSettings&)>& edit);
void setOutline(Document& document, const Outline& outline);
/// Converts all sizes, so that the building stays as large as it is.
void changeUnit(Document& document, Unit unit);

Plan withVerticesMoved(const Plan& plan, std::span<const VertexIndex> vertices, Point offset);
void moveSelection(Document& document, Point offset);
void erase(Document& document, const Selection& elements);
void dissolveSelection(Document& document);

/// The walls of a rooms plan's floorplan, as a plan of their own.
void turnIntoWalls(Document& document, const Floorplan& floorplan);

} // namespace rectiplan::ui
