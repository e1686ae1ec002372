// The edits that menus, keys and panels make. Each is one undo step, or none if it changes nothing.
#pragma once

#include "ui/document/document.h"

#include <functional>

namespace rectiplan::ui {

void editRooms(Document& document, const QString& title, std::span<const Element> rooms,
               const std::function<void(RoomInfo&)>& edit);

void editSettings(Document& document, const QString& title, const std::function<void(PlanSettings&)>& edit);
void setOutline(Document& document, const Outline& outline);
/// Converts all sizes, so that the building stays as large as it is.
void changeUnit(Document& document, Unit unit);

void moveSelection(Document& document, Point offset);
void erase(Document& document, const Selection& elements);

/// The walls of a rooms plan's floorplan, as a plan of their own.
void turnIntoWalls(Document& document, const Floorplan& floorplan);

} // namespace rectiplan::ui
