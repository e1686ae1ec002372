// Places a decision graph over its plane graph: each inner gadget within its face, and each outer one as two
// rows beneath or above the graph.
#pragma once

#include "core/teach/placed_graph.h"
#include "core/teach/proof.h"

#include <map>

namespace rectiplan {

class GadgetLayout {
public:
    /// `placed` is the proof's graph. The edges of `mates` come out short. About linear in the decision
    /// graph.
    GadgetLayout(const Proof& proof, const PlacedGraph& placed, const Mates& mates);

    Point at(NodeIndex n) const { return places_[n]; }
    /// The course of an edge.
    std::vector<Point> between(NodeIndex a, NodeIndex b) const;
    /// What each outer gadget is for.
    const std::map<matching::BinIndex, Figure::Text>& captions() const { return captions_; }
    const Box& bounds() const { return bounds_; }

private:
    struct Gadget {
        matching::BinIndex bin;
        std::vector<NodeIndex> ports{};
        std::vector<NodeIndex> links{}; ///< One for each port, or none.
        std::vector<NodeIndex> corners{};
    };

    void placeAtVertices(const Proof& proof, const PlacedGraph& placed, const Gadget& gadget);
    void placeCornersInside(const Proof& proof, const PlacedGraph& placed, const Gadget& gadget);
    void placeOutside(const Proof& proof, const PlacedGraph& placed, std::span<const Gadget> gadgets);

    void shorten(const Gadget& gadget, const Mates& mates);

    IndexedVector<NodeIndex, Point> places_;
    std::size_t vertexCount_;
    /// By the node at which it ends, the course of an edge from an outer vertex.
    std::map<NodeIndex, std::vector<Point>> routes_;
    std::map<matching::BinIndex, Figure::Text> captions_;
    Box bounds_;
};

} // namespace rectiplan
