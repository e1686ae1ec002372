// The document: the only thing that is edited and saved.
//
// In a well-formed plan, ids are unique, coordinates are finite and within the limit, an edge joins
// two different vertices that no other edge joins, and every FaceSpec names an edge. The reader and the
// editor keep this; every other stage relies on it. Walls may cross or dangle: that is a Reason.
#pragma once

#include "core/base/index.h"
#include "core/plan/geometry.h"
#include "core/plan/outline.h"
#include "core/plan/sizes.h"

#include <optional>
#include <string>

namespace rectiplan {

using VertexIndex = Index<struct VertexTag>;
using EdgeIndex = Index<struct EdgeTag>;
using SpecIndex = Index<struct SpecTag>;

/// Members of a JSON object that this version does not know, as text without the braces.
using UnknownKeys = std::string;

struct Vertex {
    std::string id;
    Point position{};
    std::optional<Corner> mark{}; ///< Counts only while the vertex is on the outline.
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

    std::optional<Corner> markAt(VertexIndex vertex) const;
    void setMark(VertexIndex vertex, std::optional<Corner> corner);
    bool saysNothing() const { return *this == FaceSpec{.leftOf = leftOf}; }
    bool operator==(const FaceSpec&) const = default;
};

/// What belongs to the plan as a whole.
struct PlanSettings {
    Outline outline;
    std::optional<std::string> unit;
    UnknownKeys unknown;
    UnknownKeys unknownInOutline;
    UnknownKeys unknownInAlternative;
    bool operator==(const PlanSettings&) const = default;
};

struct Plan {
    IndexedVector<VertexIndex, Vertex> vertices;
    IndexedVector<EdgeIndex, Edge> edges;
    IndexedVector<SpecIndex, FaceSpec> faces;
    PlanSettings settings;

    Point position(VertexIndex v) const { return vertices[v].position; }
    const std::string& id(VertexIndex v) const { return vertices[v].id; }
    Box boxOf(EdgeIndex e) const { return Box::around(position(edges[e].from), position(edges[e].to)); }
    /// "a-b", for messages.
    std::string wallName(WallSide wall) const { return id(wall.from) + "-" + id(wall.to); }

    // Each of these is O(n).
    Box bounds() const;
    VertexIndex findVertex(std::string_view name) const;
    EdgeIndex findEdge(VertexIndex a, VertexIndex b) const;
    IndexedVector<VertexIndex, int> degrees() const;
    /// The median length of a wall, or a default that suits an empty plan.
    double typicalWallLength() const;
    bool hasChosenAlternative() const;
    void forgetChosenAlternative();

    bool operator==(const Plan&) const = default;
};

} // namespace rectiplan
