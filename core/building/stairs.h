// The stairs of one storey, as they are drawn on its plan.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

struct Stair {
    FaceIndex room;
    Flight flight;
    std::vector<Landing> landings; ///< Where people step on or off on this storey.
    std::optional<Steps> up;       ///< Nothing on the highest storey that it serves.
    std::optional<Steps> below;    ///< Those that arrive here.

    /// The steps that a plan shows.
    const Steps& steps() const { return up ? *up : *below; }
};

/// The lines of a stair's symbol. A plan is cut at about waist height: what rises beyond is `overhead`.
struct StairSymbol {
    std::vector<Line> treads;
    std::vector<Line> overhead;
    std::vector<Line> cut;
    std::vector<Line> arrow; ///< It points upward.
    Point start;             ///< Of the arrow.
};

/// Those whose flights are settled. O(n).
std::vector<Stair> stairsOf(const Floorplan& floorplan);

/// Invalid if no room has this id, or this name and no id. O(n).
FaceIndex faceKeyed(const PlaneGraph& graph, std::string_view key);

/// Whether a stair may open into the room unasked: a hall, or a living room.
bool leadsFromStairs(const PlaneGraph& graph, FaceIndex room);

/// `metre` is in the plan's unit. O(risers squared).
StairSymbol symbolOf(const Stair& stair, double metre);

} // namespace rectiplan
