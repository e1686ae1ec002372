// The document: the only thing that is edited and saved.
//
// In a well-formed plan, ids are unique, coordinates are finite and within the limit, an edge joins
// two different vertices that no other edge joins, and every FaceSpec names an edge. The reader and the
// editor keep this; every other stage relies on it. Walls may cross or dangle: that is a Reason.
#pragma once

#include "core/base/index.h"
#include "core/plan/arrangement.h"
#include "core/plan/geometry.h"
#include "core/plan/outline.h"
#include "core/plan/sizes.h"

#include <optional>
#include <string>

namespace rectiplan {

using VertexIndex = Index<struct VertexTag>;
using EdgeIndex = Index<struct EdgeTag>;
using SpecIndex = Index<struct SpecTag>;

struct Vertex {
    std::string id;
    Point position{};
    std::optional<Corner> mark{}; ///< Counts only while the vertex is on the outline.
    bool placed = true;           ///< False if the file gave no position, so that the one here means nothing.
    UnknownKeys unknown{};
    bool operator==(const Vertex&) const = default;
};

struct Edge {
    VertexIndex from;
    VertexIndex to;
    std::optional<Heading> chosen{}; ///< Its direction in the alternative that the user chose.

    bool touches(VertexIndex v) const { return from == v || to == v; }
    VertexIndex otherEnd(VertexIndex v) const { return v == from ? to : from; }
    bool operator==(const Edge&) const = default;
};

using Edges = IndexedVector<EdgeIndex, Edge>;

/// The left side of a wall, walking from `from` to `to`.
struct WallSide {
    VertexIndex from;
    VertexIndex to;
    auto operator<=>(const WallSide&) const = default;
};

struct Rgb {
    std::uint32_t value = 0; ///< 0xRRGGBB

    /// "#rrggbb"
    std::string text() const;
    static std::optional<Rgb> fromText(std::string_view text);
    bool operator==(const Rgb&) const = default;
};

struct FaceMark {
    VertexIndex vertex;
    Corner corner = Corner::Convex;
    bool operator==(const FaceMark&) const = default;
};

/// What the user says about a room, whatever its walls.
struct RoomInfo {
    std::string name{};
    std::optional<Rgb> colour{};
    bool open = false; ///< A courtyard.
    RoomSizes sizes{};
    UnknownKeys unknown{};
    bool operator==(const RoomInfo&) const = default;
};

/// What the user says about one face.
struct FaceSpec {
    WallSide leftOf;
    RoomInfo room{};
    std::vector<FaceMark> marks{};
    std::optional<int> concave{};
    std::string id{}; ///< Of the room of a rooms plan that the face was made for; else empty.

    /// What a person calls the room: its name if it has one, else its id.
    const std::string& title() const { return room.name.empty() ? id : room.name; }
    std::optional<Corner> markAt(VertexIndex vertex) const;
    void setMark(VertexIndex vertex, std::optional<Corner> corner);
    bool saysNothing() const { return *this == FaceSpec{.leftOf = leftOf}; }
    bool operator==(const FaceSpec&) const = default;
};

/// Two rooms, by their ids, that need a door between them.
struct Door {
    std::string from;
    std::string to;

    auto operator<=>(const Door&) const = default;
};

enum class PlanKind : std::uint8_t {
    Walls, ///< Edges are walls, and faces are rooms.
    Rooms, ///< Vertices are rooms, and edges say which must share a wall.
};

/// What belongs to the plan as a whole.
struct PlanSettings {
    PlanKind kind = PlanKind::Walls;
    Outline outline;
    std::optional<Unit> unit;
    PlanSizes sizes;

    UnknownKeys unknown;
    UnknownKeys unknownInOutline;
    UnknownKeys unknownInAlternative;
    bool operator==(const PlanSettings&) const = default;
};

struct Plan {
    IndexedVector<VertexIndex, Vertex> vertices;
    Edges edges;
    IndexedVector<SpecIndex, FaceSpec> faces;   ///< Only in a walls plan.
    IndexedVector<VertexIndex, RoomInfo> rooms; ///< Only in a rooms plan, one for each vertex.
    std::vector<Door> doors{};
    RoomsChoice choice{};
    PlanSettings settings;

    const Plan& base() const { return *this; }
    Plan& base() { return *this; }
    PlanKind kind() const { return settings.kind; }
    bool holdsRooms() const { return settings.kind == PlanKind::Rooms; }
    Unit unit() const { return settings.unit.value_or(Unit::Metre); }
    /// What a person calls the vertex: a room's name if it has one, else the id.
    const std::string& title(VertexIndex v) const {
        return holdsRooms() && !rooms[v].name.empty() ? rooms[v].name : id(v);
    }

    /// 0 unless the vertex is a room with a target.
    double targetArea(VertexIndex v) const { return holdsRooms() ? rooms[v].sizes.area.value_or(0) : 0; }

    Point position(VertexIndex v) const { return vertices[v].position; }
    const std::string& id(VertexIndex v) const { return vertices[v].id; }
    Box boxOf(EdgeIndex e) const { return Box::around(position(edges[e].from), position(edges[e].to)); }
    /// "a-b", for messages.
    std::string wallName(WallSide wall) const { return id(wall.from) + "-" + id(wall.to); }

    // Each of these is O(n).
    Box bounds() const;
    /// Packed closely, which makes many look-ups quicker.
    IndexedVector<VertexIndex, Point> positions() const;
    VertexIndex findVertex(std::string_view name) const;
    EdgeIndex findEdge(VertexIndex a, VertexIndex b) const;
    IndexedVector<VertexIndex, int> degrees() const;
    /// The median length of a wall, or a default that suits an empty plan.
    double typicalWallLength() const;
    /// Whether both have as many vertices, and the same edges in the same order.
    bool hasGraphOf(const Plan& other) const;
    bool hasPositionsOf(const Plan& other) const;
    bool isPlaced() const;
    bool hasSizes() const;
    bool hasChosenAlternative() const;
    void forgetChosenAlternative();

    bool operator==(const Plan&) const = default;
};

using WallsPlan = Plan;
using RoomsPlan = Plan;
using Graph = Plan;
using PlanBase = Plan;

} // namespace rectiplan
