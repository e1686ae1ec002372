// Why a plan has no drawing: a typed result that names the culprits.
#pragma once

#include "core/model/graph.h"
#include "core/model/sizes.h"

namespace rectiplan {

enum class ReasonKind : std::uint8_t {
    WallsCross,
    NotBiconnected,
    VertexAngles,
    OutlineCorners,
    TooFewCorners,
    TooManyCorners,
    FaceCorners,
    NotPlanar,
    SizesConflict,
    Footprint,
};

/// As in the result's JSON.
std::string_view nameOf(ReasonKind kind);

/// Who has the limit: the whole plan, a room of a rooms plan, or the face with these vertices.
using LimitOwner = std::variant<std::monostate, VertexIndex, std::vector<VertexIndex>>;

/// One hard limit of a plan.
struct NamedLimit {
    SizeKind kind;
    LimitOwner owner{};

    /// As in plan files.
    std::string_view key() const;
};

/// A cycle of walls, counterclockwise, and the walls that lead away from it outside.
struct LeggedCycle {
    std::vector<VertexIndex> vertices;
    std::vector<WallSide> legs; ///< Each starts on the cycle.
};

struct Reason {
    ReasonKind kind = ReasonKind::OutlineCorners;
    std::string message; ///< What is wrong, in plain words.
    std::string advice;  ///< What to do next.
    std::vector<VertexIndex> vertices{};
    std::vector<WallSide> edges{};
    std::vector<std::vector<VertexIndex>> faces{}; ///< Each counterclockwise.
    std::optional<Point> place{};                  ///< Where walls cross.
    /// For too few or too many corners: the faces' convex corners less their concave ones, at the nearest
    /// that this can come to four for each room.
    int corners = 0;
    std::vector<VertexIndex> rooms{};  ///< The culprits in a rooms plan.
    std::vector<NamedLimit> limits{};  ///< The sizes that conflict.
    std::vector<LeggedCycle> cycles{}; ///< The cycles that break Thomassen's condition.
    /// Rooms beside the `faces` that are drawn bent at the `vertices`, though they have to be rectangles.
    std::vector<std::vector<VertexIndex>> bentNeighbours{};
    bool proved = true; ///< False if a search gave up, so that a drawing may yet exist.
};

} // namespace rectiplan
