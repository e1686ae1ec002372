#include "tests/support/paper.h"

#include <algorithm>

namespace rectiplan::testing {
namespace {

/// '1', '2', '3', 'x' or 'y'. `outside` is the vertex's outer label in a sketch, '?' for an outer vertex
/// without a sketch, and ' ' for an inner vertex.
char paperLabel(int degree, char outside, bool isOuterAngle) {
    if (degree == 4) {
        return '1';
    }
    if (outside == ' ') {
        return degree == 2 ? '2' : 'x';
    }
    if (outside == '?') {
        return degree == 2 && isOuterAngle ? 'y' : 'x';
    }
    if (isOuterAngle) {
        return outside;
    }
    if (degree == 2) {
        return outside == '2' ? '2' : '1';
    }
    return outside == '2' ? '1' : 'x';
}

class GadgetBuilder {
public:
    explicit GadgetBuilder(NamedGraph& graph) : graph_(graph) {}

    /// A complete bipartite graph, whose second set is joined to these vertices by paths of this length.
    void add(long long firstSet, const std::vector<std::string>& vertices, int pathLength = 1) {
        std::vector<std::size_t> first;
        std::generate_n(std::back_inserter(first), std::max(firstSet, 0LL), [this] { return node({}); });
        for (const std::string& vertex : vertices) {
            std::size_t end = known_.contains(vertex) ? known_[vertex] : node(vertex);
            known_[vertex] = end;
            for (int step = 0; step < pathLength; ++step) {
                const std::size_t next = node({});
                graph_.edges.emplace_back(std::exchange(end, next), next);
            }
            for (const std::size_t other : first) {
                graph_.edges.emplace_back(end, other);
            }
        }
    }

private:
    std::size_t node(std::string name) {
        graph_.names.push_back(std::move(name));
        return graph_.names.size() - 1;
    }

    NamedGraph& graph_;
    std::map<std::string, std::size_t> known_;
};

} // namespace

std::multiset<std::size_t> NamedGraph::fingerprint() const {
    std::vector<std::size_t> colours;
    std::ranges::transform(names, std::back_inserter(colours), std::hash<std::string>());
    for (int round = 0; round < 5; ++round) {
        std::vector<std::multiset<std::size_t>> seen(colours.size());
        for (const auto& [a, b] : edges) {
            seen[a].insert(colours[b]);
            seen[b].insert(colours[a]);
        }
        for (std::size_t n = 0; n < colours.size(); ++n) {
            std::string view = std::to_string(colours[n]);
            for (const std::size_t colour : seen[n]) {
                view += ' ' + std::to_string(colour);
            }
            colours[n] = std::hash<std::string>()(view);
        }
    }
    return {colours.begin(), colours.end()};
}

PaperConstruction::PaperConstruction(const WallsPlan& plan, std::optional<int> concave) {
    const BruteForce brute(plan);
    std::map<VertexIndex, int> degree;
    for (const Edge& edge : plan.edges) {
        ++degree[edge.from];
        ++degree[edge.to];
    }
    std::map<VertexIndex, char> outside;
    for (const WallSide side : brute.faces()[brute.outer()]) {
        const std::optional<Corner> mark = plan.vertices[side.from].mark;
        outside[side.from] = mark ? "321"[static_cast<std::size_t>(*mark)] : '?';
        theorem = mark ? 1 : (concave ? 2 : 3);
    }
    const auto labelled = [&](std::size_t face, char label) {
        std::vector<std::string> vertices;
        for (const WallSide side : brute.faces()[face]) {
            if (paperLabel(degree[side.from], outside.contains(side.from) ? outside[side.from] : ' ',
                           face == brute.outer()) == label) {
                vertices.push_back(plan.id(side.from));
            }
        }
        return vertices;
    };

    GadgetBuilder gadgets(decisionGraph);
    for (std::size_t face = 0; face < brute.faces().size(); ++face) {
        if (face != brute.outer()) {
            const auto lacking = static_cast<int>(4 - std::ssize(labelled(face, '1')));
            assumptionsHold = assumptionsHold && lacking >= 0;
            gadgets.add(lacking, labelled(face, 'x'));
            std::set<std::string> round;
            std::ranges::transform(brute.faces()[face], std::inserter(round, round.end()),
                                   [&](WallSide side) { return plan.id(side.from); });
            demands.emplace(round, lacking);
            for (const std::string& vertex : labelled(face, 'x')) {
                supplies[vertex] = 2;
            }
        }
    }
    for (const std::string& vertex : labelled(brute.outer(), '1')) {
        if (supplies.contains(vertex)) {
            supplies[vertex] = 1;
        }
    }

    const auto ones = std::ssize(labelled(brute.outer(), '1'));
    std::vector<std::string> xs = labelled(brute.outer(), 'x');
    const std::vector<std::string> ys = labelled(brute.outer(), 'y');
    if (theorem == 1) {
        assumptionsHold = assumptionsHold && std::ssize(labelled(brute.outer(), '3')) - ones == 4;
    } else if (theorem == 2) {
        assumptionsHold = assumptionsHold && *concave >= ones;
        gadgets.add(*concave - ones, xs);
        gadgets.add(*concave + 4, ys, 2);
    } else {
        assumptionsHold = assumptionsHold && std::ssize(ys) >= ones + 4;
        xs.insert(xs.end(), ys.begin(), ys.end());
        gadgets.add(std::ssize(ys) - ones - 4, xs);
    }
}

} // namespace rectiplan::testing
