// Rough sizes for one labeling of a dual, a hundred times sooner than the sizer has exact ones.
//
// Areas, limits and the walls that neighbours must share are all squared misses here, which Gauss-Newton
// steps reduce. So a labeling in which they conflict has a value too, and a search can compare it with
// others.
//
// The model is our own.
#pragma once

#include "core/brief/brief.h"

namespace rectiplan {

/// What the fit needs to know of a dual.
struct DualRooms {
    const Embedding& embedding;
    IndexedVector<FaceIndex, RoomIndex> roomOf; ///< Invalid for the outer face.
    std::vector<DartIndex> touches;             ///< One wall for each touch of the brief.
};

struct QuickFit {
    Positions positions;                       ///< In sides of the mean room.
    double misfit = 0;                         ///< The sum of the squares; an area that is 10% off adds 0.01.
    IndexedVector<FaceIndex, double> strain{}; ///< Each face's part of the misfit.
};

/// `start` need not agree with the headings. Nothing if the misfit will not come under `limit`.
/// O(rooms cubed), with a small factor.
std::optional<QuickFit> quickFit(const Brief& brief, const DualRooms& dual, const Headings& headings,
                                 const Positions& start, double limit);

} // namespace rectiplan
