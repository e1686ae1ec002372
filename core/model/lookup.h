// Finds vertices by their ids, and edges by their ends, without searching the whole plan.
#pragma once

#include "core/base/groups.h"
#include "core/base/platform.h"
#include "core/model/graph.h"

namespace rectiplan {

/// Prefetches a vertex's id. A short id is stored within its string object, which may span two cache lines,
/// so the member after it is fetched too.
inline void prefetchId(const Graph& plan, VertexIndex v) {
    prefetch(&plan.id(v));
    prefetch(&plan.vertices[v].position);
}

/// An open-addressing table that holds only indices; the ids stay in the plan.
class VertexLookup {
public:
    /// `plan` must outlive the table, which starts with none of its vertices.
    explicit VertexLookup(const Graph& plan) : plan_(&plan) {}
    static VertexLookup ofAll(const Graph& plan);

    /// Returns false, and adds nothing, if the id of `vertex` is taken.
    bool add(VertexIndex vertex);
    /// Adds all vertices of the plan to an empty table, and returns the first whose id was taken, if any.
    VertexIndex addAll();
    VertexIndex find(std::string_view id) const { return slots_[slotOf(id, hashOf(id))].vertex; }
    /// `find` for many ids. In a large plan this is faster, since the waits for memory overlap.
    std::vector<VertexIndex> findEach(std::span<const std::string_view> ids) const;

private:
    struct Slot {
        std::uint32_t hash = 0;
        VertexIndex vertex{};
    };
    static std::uint32_t hashOf(std::string_view id) {
        return static_cast<std::uint32_t>(std::hash<std::string_view>()(id));
    }
    std::size_t slotOf(std::string_view id, std::uint32_t hash) const;
    const Slot& firstSlot(std::uint32_t hash) const { return slots_[hash & (slots_.size() - 1)]; }
    bool insert(VertexIndex vertex, std::uint32_t hash);

    const Graph* plan_;
    std::vector<Slot> slots_{16};
    std::size_t count_ = 0;
};

/// The edges at each vertex. It is a snapshot, and does not follow later edits.
class EdgeLookup {
public:
    EdgeLookup(std::size_t vertexCount, const Edges& edges);
    explicit EdgeLookup(const Graph& plan) : EdgeLookup(plan.vertices.size(), plan.edges) {}

    /// The first edge between the two, or an invalid index. O(the smaller degree).
    EdgeIndex find(VertexIndex a, VertexIndex b) const;
    /// Whether two edges join the same two vertices. O(n).
    bool hasRepeats() const;

    struct Neighbour {
        VertexIndex vertex;
        EdgeIndex edge;
    };
    std::span<const Neighbour> around(VertexIndex v) const { return neighbours_[v]; }

private:
    Groups<VertexIndex, Neighbour> neighbours_;
};

} // namespace rectiplan
