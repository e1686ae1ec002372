// A plan's graph for Boost.Graph. Heavy to compile, so only source files of this folder include it.
#pragma once

#include "core/base/control.h"
#include "core/model/graph.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace rectiplan {

using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                         boost::property<boost::edge_index_t, std::size_t>>;
using BoostRotation = std::vector<std::vector<BoostGraph::edge_descriptor>>;

/// An edge's index property is its EdgeIndex.
inline BoostGraph graphOf(std::size_t vertexCount, const Edges& edges) {
    BoostGraph graph(vertexCount);
    for (const EdgeIndex e : edges.indices()) {
        checkpoint();
        boost::add_edge(edges[e].from.value(), edges[e].to.value(), e.value(), graph);
    }
    return graph;
}

/// A vertex index map with a checkpoint in it, so that an algorithm of Boost can be cancelled.
inline auto interruptibleIndices() {
    struct Index {
        std::size_t operator()(std::size_t vertex) const {
            checkpoint();
            return vertex;
        }
    };
    return boost::make_function_property_map<std::size_t>(Index());
}

} // namespace rectiplan
