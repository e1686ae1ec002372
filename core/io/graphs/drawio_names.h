// What the texts of a drawn floor plan say about the things that they lie on.
#pragma once

#include "core/io/graphs/drawio_page.h"

namespace rectiplan {

/// The text without its sizes; empty if it is only a number or a size.
std::string nameInText(std::string_view lines);

/// Whether it names furniture, a fitting or a door. "Bed" and "Toilet" do, though rooms are called so too.
bool namesFurniture(std::string_view name);
/// The same, if no room is called so.
bool namesOnlyFurniture(std::string_view name);
bool namesOpening(std::string_view name);

/// Makes a remark of each text that lies on a stencil of furniture, unless it is a room's name or a size.
void setFurnitureLabelsAside(DiagramPage& page);

/// One caption from the texts that lie in a room: the likeliest name, with the texts that are sizes. The
/// other texts are added to `unused`.
std::string captionAmong(const DiagramPage& page, std::vector<CellIndex> texts,
                         std::vector<CellIndex>& unused);

/// "Passed over 2 frames: "Day" and "Night"." Nothing for no cells.
void notePassedOver(const DiagramPage& page, const std::vector<CellIndex>& cells, std::string_view noun,
                    std::string_view why, Notes& notes);

} // namespace rectiplan
