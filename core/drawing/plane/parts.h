// The connected parts of a graph that is gaining edges, by union-find. Each operation is nearly O(1).
#pragma once

#include "core/model/graph.h"

#include <boost/pending/disjoint_sets.hpp>

namespace rectiplan {

class Parts {
public:
    Parts(std::size_t vertexCount, const Edges& edges) : sets_(vertexCount), count_(vertexCount) {
        for (const Edge& edge : edges) {
            join(edge.from, edge.to);
        }
    }
    VertexIndex of(VertexIndex v) { return VertexIndex(sets_.find_set(v.value())); }
    std::size_t count() const { return count_; }
    /// Returns whether they were apart.
    bool join(VertexIndex a, VertexIndex b) {
        const bool apart = of(a) != of(b);
        sets_.union_set(a.value(), b.value());
        count_ -= apart ? 1 : 0;
        return apart;
    }

private:
    boost::disjoint_sets_with_storage<> sets_;
    std::size_t count_;
};

} // namespace rectiplan
