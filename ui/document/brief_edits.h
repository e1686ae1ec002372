// The edits that only a bubble diagram has. Each is one undo step, and does nothing to a sketch of walls.
#pragma once

#include "ui/document/workspace.h"

namespace rectiplan::ui {

/// The selected link, or the two selected rooms, and what they are to each other.
struct SelectedPair {
    VertexIndex from;
    VertexIndex to;
    std::optional<Tie> tie;
};
std::optional<SelectedPair> selectedPair(const Document& document);
/// For the selected pair, which stays selected.
void setTie(Document& document, std::optional<Tie> tie);
void setWeight(Document& document, std::optional<double> weight);

void setLooseOrder(Document& document, bool loose);
void setCirculation(Document& document, Circulation circulation);
/// For a bubble diagram.
void setCorridorWidth(Document& document, std::optional<double> width);

bool isLocked(const RoomsPlan& plan, VertexIndex room);
/// The title of one that lies otherwise in `after`, a floorplan with the same walls as `before`.
std::optional<std::string> lockedRoomChangedBy(const Document& document, const Floorplan& before,
                                               const Floorplan& after);
/// Whether rooms are selected, and on show with lengths.
bool canLockSelection(const Workspace& workspace);
bool isSelectionLocked(const Document& document);
/// Also chooses the floorplan on show.
void lockSelection(Workspace& workspace, bool locked);

/// The rooms without a type whose titles suggest one.
Selection roomsToType(const Document& document);
void typeRoomsByName(Document& document);

} // namespace rectiplan::ui
