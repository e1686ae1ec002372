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

struct LabelledFace {
    std::map<std::string, char> labels;

    std::vector<std::string> with(char wanted) const {
        std::vector<std::string> vertices;
        for (const auto& [vertex, label] : labels) {
            if (label == wanted) {
                vertices.push_back(vertex);
            }
        }
        return vertices;
    }
};

/// The outer face comes first.
std::vector<LabelledFace> labelledFaces(const WallsPlan& plan) {
    const BruteForce brute(plan);
    std::map<VertexIndex, int> degree;
    std::map<VertexIndex, char> outside;
    for (const Edge& edge : plan.edges) {
        for (const VertexIndex v : {edge.from, edge.to}) {
            ++degree[v];
            outside[v] = ' ';
        }
    }
    for (const WallSide side : brute.faces()[brute.outer()]) {
        const std::optional<Corner> mark = plan.vertices[side.from].mark;
        outside[side.from] = mark ? "321"[static_cast<std::size_t>(*mark)] : '?';
    }
    std::vector<LabelledFace> faces(brute.faces().size());
    for (std::size_t face = 0; face < faces.size(); ++face) {
        for (const WallSide side : brute.faces()[face]) {
            faces[face].labels[plan.id(side.from)] =
                paperLabel(degree[side.from], outside[side.from], face == brute.outer());
        }
    }
    std::swap(faces.front(), faces[brute.outer()]);
    return faces;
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
    const std::vector<LabelledFace> faces = labelledFaces(plan);
    const LabelledFace& outer = faces.front();
    GadgetBuilder gadgets(decisionGraph);
    for (const LabelledFace& face : std::span(faces).subspan(1)) {
        const auto lacking = static_cast<int>(4 - std::ssize(face.with('1')));
        assumptionsHold = assumptionsHold && lacking >= 0;
        gadgets.add(lacking, face.with('x'));
        std::set<std::string> round;
        for (const auto& [vertex, label] : face.labels) {
            round.insert(vertex);
        }
        demands.emplace(round, lacking);
        for (const std::string& vertex : face.with('x')) {
            supplies[vertex] = outer.labels.contains(vertex) ? 1 : 2;
        }
    }

    const auto ones = std::ssize(outer.with('1'));
    std::vector<std::string> xs = outer.with('x');
    const std::vector<std::string> ys = outer.with('y');
    if (xs.empty() && ys.empty()) {
        assumptionsHold = assumptionsHold && std::ssize(outer.with('3')) - ones == 4;
    } else if (concave) {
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
