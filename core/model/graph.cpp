#include "core/model/graph.h"

#include "core/base/words.h"

#include <algorithm>

namespace rectiplan {

Box Graph::bounds() const {
    Box box;
    for (const Vertex& vertex : vertices) {
        box.add(vertex.position);
    }
    return box;
}

IndexedVector<VertexIndex, Point> Graph::positions() const {
    IndexedVector<VertexIndex, Point> result(vertices.size());
    std::ranges::transform(vertices, result.begin(), &Vertex::position);
    return result;
}

IndexedVector<VertexIndex, int> Graph::degrees() const {
    IndexedVector<VertexIndex, int> degree(vertices.size());
    for (const Edge& edge : edges) {
        ++degree[edge.from];
        ++degree[edge.to];
    }
    return degree;
}

double Graph::typicalWallLength() const {
    std::vector<double> lengths;
    // A thousand samples settle a median well enough.
    for (std::size_t i = 0; i < edges.size(); i += 1 + edges.size() / 1000) {
        const Box box = boxOf(EdgeIndex(i));
        if (const double size = std::hypot(box.width(), box.height()); size > 0) {
            lengths.push_back(size);
        }
    }
    if (lengths.empty()) {
        return 100;
    }
    const auto middle = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, middle);
    return *middle;
}

bool Graph::hasGraphOf(const Graph& other) const {
    return vertices.size() == other.vertices.size() &&
           std::ranges::equal(edges, other.edges,
                              [](const Edge& a, const Edge& b) { return a.from == b.from && a.to == b.to; });
}

bool Graph::hasPositionsOf(const Graph& other) const {
    return std::ranges::equal(vertices, other.vertices, {}, &Vertex::position, &Vertex::position);
}

bool Graph::isPlaced() const {
    return std::ranges::all_of(vertices, &Vertex::placed);
}

std::string roomTitle(const Graph& plan, const std::string& name, WallSide wall) {
    return name.empty() ? "the room left of " + plan.wallName(wall) : inQuotes(name);
}

} // namespace rectiplan
