// The decision graphs and the network of Miura, Haga and Nishizeki, built as their Sections 3 to 5 say. It
// takes the faces from the brute force, and shares no logic with the product.
#pragma once

#include "tests/support/brute_force.h"
#include "tests/support/edmonds.h"

#include <set>

namespace rectiplan::testing {

/// A graph in which some nodes have names.
struct NamedGraph {
    std::vector<std::string> names; ///< One for each node; empty for a node without one.
    NodePairs edges;

    /// Equal for graphs that differ only in the order of their nodes: what each node sees within five steps.
    std::multiset<std::size_t> fingerprint() const;
};

struct PaperConstruction {
    /// For a plan whose outer vertices are all marked (Theorem 1), or none of them. Then `concave` is the
    /// number of concave corners (Theorem 2), or nothing (Theorem 3).
    PaperConstruction(const WallsPlan& plan, std::optional<int> concave);

    bool assumptionsHold = true; ///< If not, the paper builds nothing, and there is no drawing.
    NamedGraph decisionGraph;
    std::map<std::string, int> supplies;
    std::multiset<std::pair<std::set<std::string>, int>> demands;
};

} // namespace rectiplan::testing
