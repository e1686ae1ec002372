// The colours of rooms for which the plan gives none.
#pragma once

#include "core/drawing/plane/embedding.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

/// Soft enough to carry dark text, and ordered so that consecutive ones differ most.
inline constexpr std::array roomPalette{Rgb{0xF6D9B8}, Rgb{0xBFDCEE}, Rgb{0xCBE5C0}, Rgb{0xEBCBDD},
                                        Rgb{0xF4EBB4}, Rgb{0xCFCDF0}, Rgb{0xB9E3DA}, Rgb{0xE4D8CB},
                                        Rgb{0xDDE8B0}, Rgb{0xC9D4E2}};

/// Up to this many rooms, colours are picked so that neighbours differ, and are worth recording in the plan.
/// Beyond, a room's colour follows from its vertices' ids.
constexpr std::size_t mostRoomsColouredWithCare = 2000;

/// O(n).
IndexedVector<FaceIndex, Rgb> roomColours(const WallsPlan& plan, const Embedding& embedding);

/// O(n).
IndexedVector<VertexIndex, Rgb> bubbleColours(const RoomsPlan& plan);

/// Writes the present colours into the plan, so that later edits do not shuffle them. O(n).
void recordColours(WallsPlan& plan);
void recordColours(RoomsPlan& plan);

} // namespace rectiplan
