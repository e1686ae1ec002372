#include "core/drawing/plane/boost_graph.h"
#include "core/drawing/plane/planarity.h"

#include <boost/graph/chrobak_payne_drawing.hpp>
#include <boost/graph/planar_canonical_ordering.hpp>

namespace rectiplan {

IndexedVector<VertexIndex, Point> gridPositions(const Edges& edges, const Rotation& rotation) {
    const BoostGraph graph = graphOf(rotation.size(), edges);
    const auto [first, last] = boost::edges(graph);
    const std::vector<BoostGraph::edge_descriptor> descriptors(first, last);
    BoostRotation around(rotation.size());
    for (const VertexIndex v : rotation.indices()) {
        around[v.value()] = transformed(rotation[v], [&](EdgeIndex e) { return descriptors[e.value()]; });
    }
    std::vector<std::size_t> order;
    boost::planar_canonical_ordering(graph, around.data(), std::back_inserter(order));
    struct Cell {
        std::size_t x = 0;
        std::size_t y = 0;
    };
    std::vector<Cell> cells(rotation.size());
    const auto numbering = boost::get(boost::vertex_index, graph);
    boost::chrobak_payne_straight_line_drawing(
        graph, boost::make_iterator_property_map(around.begin(), numbering), order.begin(), order.end(),
        boost::make_iterator_property_map(cells.begin(), numbering));
    return IndexedVector<VertexIndex, Point>(transformed(
        cells, [](Cell cell) { return Point{static_cast<double>(cell.x), static_cast<double>(cell.y)}; }));
}

} // namespace rectiplan
