#include "core/drawing/plane/blocks.h"

#include "core/drawing/plane/boost_graph.h"

#include <boost/graph/biconnected_components.hpp>

namespace rectiplan {

bool isClosed(const Embedding& embedding) {
    if (embedding.partCount() != 1 || embedding.roomCount() == 0) {
        return false;
    }
    // In a connected plane graph, a cut vertex is one that some face passes twice.
    IndexedVector<FaceIndex, RingIndex> lastSeenFrom(embedding.faces().size());
    return std::ranges::none_of(embedding.darts(), [&](DartIndex d) {
        return std::exchange(lastSeenFrom[embedding.face(d)], embedding.ring(d)) == embedding.ring(d);
    });
}

bool isClosedThroughout(const Embedding& embedding) {
    return isClosed(embedding) &&
           std::ranges::none_of(embedding.rings(), [&](RingIndex r) { return embedding.degree(r) == 0; });
}

BlockIndex Blocks::largestClosed() const {
    const auto largest = std::ranges::max_element(edgeCount);
    if (largest == edgeCount.end() || *largest < 3) {
        return {};
    }
    return BlockIndex(static_cast<std::size_t>(largest - edgeCount.begin()));
}

Blocks findBlocks(const Graph& plan) {
    const BoostGraph graph = graphOf(plan.vertices.size(), plan.edges);
    std::vector<std::size_t> numbers(plan.edges.size());
    std::vector<std::size_t> cutVertices;
    const auto numberOf =
        boost::make_iterator_property_map(numbers.begin(), boost::get(boost::edge_index, graph));
    const std::size_t count = boost::biconnected_components(graph, numberOf, std::back_inserter(cutVertices),
                                                            boost::vertex_index_map(interruptibleIndices()))
                                  .first;

    Blocks blocks;
    blocks.edgeCount.resize(count);
    for (const std::size_t number : numbers) {
        blocks.blockOf.add(BlockIndex(number));
        ++blocks.edgeCount[BlockIndex(number)];
    }
    blocks.isCutVertex.resize(plan.vertices.size());
    for (const std::size_t v : cutVertices) {
        blocks.isCutVertex[VertexIndex(v)] = true;
    }
    return blocks;
}

std::optional<WallsPlan> largestClosedPart(const WallsPlan& plan, const Embedding& embedding) {
    const Blocks blocks = findBlocks(plan);
    const BlockIndex kept = blocks.largestClosed();
    if (!kept.valid()) {
        return std::nullopt;
    }
    WallsPlan part;
    part.vertices = plan.vertices;
    part.settings = plan.settings;
    part.doors = plan.doors;
    for (const EdgeIndex e : plan.edges.indices()) {
        if (blocks.blockOf[e] == kept) {
            part.edges.add(plan.edges[e]);
        }
    }
    const Embedding partEmbedding(part);
    const auto specs = specsOfRooms(plan, embedding);
    for (const FaceIndex f : partEmbedding.rooms()) {
        const WallSide side = partEmbedding.anySideOf(f);
        const SpecIndex s = specs[embedding.faceLeftOf(side)];
        if (s.valid()) {
            FaceSpec spec = plan.faces[s];
            spec.leftOf = side;
            std::erase_if(spec.marks,
                          [&](FaceMark mark) { return !partEmbedding.angleIn(mark.vertex, f).valid(); });
            part.faces.add(std::move(spec));
        }
    }
    return part;
}

} // namespace rectiplan
