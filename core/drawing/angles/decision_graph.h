// The decision graphs of Miura, Haga and Nishizeki, built as the paper describes them. They serve `--method
// matching`, and are what students are shown. A "gadget" is the complete bipartite graph that counts the
// corners of one face.
#pragma once

#include "core/drawing/angles/network.h"
#include "core/drawing/matching/hopcroft_karp.h"

namespace rectiplan {

using matching::Mates;
using matching::NodeIndex;

/// With all outer vertices marked this is the graph of Theorem 1, with a count on the outline that of
/// Theorem 2, and otherwise that of Theorem 3. It has O(n + convex corners * outer vertices) edges.
struct DecisionGraph {
    enum class Role : std::uint8_t {
        Vertex, ///< A vertex of the plan with an angle labelled x or y.
        Link,   ///< The middle of the path of length 2 from a label y.
        Port,   ///< A gadget's node for one angle.
        Corner, ///< A gadget's node for one corner that its face still lacks.
    };

    struct Node {
        Role role = Role::Vertex;
        DartIndex angle{};        ///< For a Vertex, any of its angles; invalid for a Corner.
        matching::BinIndex bin{}; ///< Invalid for a Vertex.
    };

    /// The first ones are the network's tokens, in order. Then come the gadgets, bin by bin.
    IndexedVector<NodeIndex, Node> nodes;
    std::vector<matching::BipartiteEdge> edges;
    /// The node to which an option's vertex is matched when the option is taken.
    IndexedVector<matching::OptionIndex, NodeIndex> entry;
    /// False if a face has too many or too few corners whatever is matched, which the paper assumes away.
    bool sound = true;
};

/// The face `sketched` gets no gadget, because all its angles are given. In Theorem 1 that is the outer face.
DecisionGraph buildDecisionGraph(const AngleNetwork& network, FaceIndex sketched = {});

/// Matches the vertices as `assignment` says, and then the gadgets as far as that allows. Within the gadgets,
/// pairs of the matching `like` are kept where possible. O(edges).
Mates matchingOf(const DecisionGraph& graph, const matching::Assignment& assignment, const Mates& like = {});

/// The solution that a perfect matching of the decision graph stands for, if there is one. O(n^1.5) for
/// Theorem 1.
std::optional<matching::Assignment> matchDecisionGraph(const AngleNetwork& network,
                                                       const matching::Assignment& start);

} // namespace rectiplan
