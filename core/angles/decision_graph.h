// The decision graphs of Miura, Haga and Nishizeki, built as the paper describes them and matched with
// Boost.Graph. The reference for the tuned matcher, and what the editor shows to students.
#pragma once

#include "core/angles/network.h"
#include "core/base/control.h"

namespace rectiplan {

using NodeIndex = Index<struct DecisionNodeTag>;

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

    IndexedVector<NodeIndex, Node> nodes; ///< The first ones are the network's tokens, in order.
    std::vector<std::pair<NodeIndex, NodeIndex>> edges;
    /// The node to which an option's vertex is matched when the option is taken.
    IndexedVector<matching::OptionIndex, NodeIndex> entry;
    /// False if a face has too many or too few corners whatever is matched, which the paper assumes away.
    bool sound = true;
};

using Mates = IndexedVector<NodeIndex, NodeIndex>;

DecisionGraph buildDecisionGraph(const AngleNetwork& network);

/// A maximum matching by Edmonds' algorithm, grown from as much of `start` as fits. O(nodes * edges).
Mates maximumMatching(const DecisionGraph& graph, const matching::Assignment& start, const Control& control);

/// The solution that a perfect matching of the decision graph stands for, if there is one.
std::optional<matching::Assignment>
matchDecisionGraph(const AngleNetwork& network, const matching::Assignment& start, const Control& control);

} // namespace rectiplan
