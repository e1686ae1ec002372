// Vertices with ids and positions, and the edges between them: what both kinds of plan are drawn as.
//
// In a well-formed graph, ids are unique, coordinates are finite and within the limit, and an edge joins two
// different vertices that no other edge joins. The readers and the editors keep this; every other stage
// relies on it. Edges may cross or dangle.
#pragma once

#include "core/base/index.h"
#include "core/geometry/point.h"
#include "core/model/outline.h"

#include <string>

namespace rectiplan {

using VertexIndex = Index<struct VertexTag>;
using EdgeIndex = Index<struct EdgeTag>;

/// Members of a JSON object that this version does not know, as text without the braces. They are kept so
/// that saving does not lose them.
using UnknownKeys = std::string;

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

struct Graph {
    IndexedVector<VertexIndex, Vertex> vertices;
    Edges edges;

    Point position(VertexIndex v) const { return vertices[v].position; }
    const std::string& id(VertexIndex v) const { return vertices[v].id; }
    Box boxOf(EdgeIndex e) const { return Box::around(position(edges[e].from), position(edges[e].to)); }
    /// "a-b", for messages.
    std::string wallName(WallSide wall) const { return id(wall.from) + "-" + id(wall.to); }

    // Each of these is O(n).
    Box bounds() const;
    /// A compact copy, in which many look-ups are quicker than in `vertices`.
    IndexedVector<VertexIndex, Point> positions() const;

    IndexedVector<VertexIndex, int> degrees() const;
    /// The median length of a wall, or a default that suits an empty plan.
    double typicalWallLength() const;
    /// Whether both have as many vertices, and the same edges in the same order.
    bool hasGraphOf(const Graph& other) const;
    bool hasPositionsOf(const Graph& other) const;
    bool isPlaced() const;

    bool operator==(const Graph&) const = default;
};

/// What a message calls the room left of `wall`: its name in quotation marks, if it has one.
std::string roomTitle(const Graph& plan, const std::string& name, WallSide wall);

} // namespace rectiplan
