#include "core/teach/overlays.h"

namespace rectiplan {
namespace {

using Accent = Figure::Accent;
using LineRole = Figure::LineRole;

IndexedVector<NodeIndex, Accent> accentsOf(const DecisionGraph& graph, const DecisionView& view) {
    const bool singlesOut =
        view.focus.valid() || !view.walks.empty() || !view.violator.nodes.empty() || view.onlyChoices;
    IndexedVector<NodeIndex, Accent> accents(graph.nodes.size(), singlesOut ? Accent::Aside : Accent::None);
    const auto give = [&](std::span<const NodeIndex> nodes, Accent accent) {
        for (const NodeIndex n : nodes) {
            accents[n] = accent;
        }
    };
    for (const auto [left, right] : graph.edges) {
        const bool isChoice = view.onlyChoices && graph.nodes[left].role == DecisionGraph::Role::Vertex &&
                              view.mates[left] == right;
        if (isChoice || graph.nodes[right].bin == view.focus) {
            give(std::array{left, right}, Accent::None);
        }
    }
    for (const NodeIndex n : view.focus.valid() ? graph.nodes.indices() : IndexRange<NodeIndex>(0)) {
        accents[n] = graph.nodes[n].bin == view.focus ? Accent::None : accents[n];
    }
    for (const auto& walk : view.walks) {
        give(walk, Accent::None);
    }
    // Unmatched nodes are where the next path can start and end.
    for (const NodeIndex n : view.mates.indices()) {
        accents[n] = view.mates[n].valid() ? accents[n] : Accent::Focus;
    }
    give(view.violator.nodes, Accent::Fault);
    give(view.violator.neighbours, Accent::Neighbour);
    return accents;
}

Figure::NodeRole roleInFigure(DecisionGraph::Role role) {
    using enum Figure::NodeRole;
    return std::array{Vertex, Link, Port, Corner}[static_cast<std::size_t>(role)];
}

void explainDecisionGraph(Figure& figure) {
    using enum Figure::NodeRole;
    figure.explain(LineRole::Guide, "An edge of the plane graph");
    figure.explain(Vertex, "A vertex whose labels are open");
    figure.explain(Port, "An angle, in a gadget's second set");
    figure.explain(Corner, "The first set of a gadget");
    figure.explain(Link, "The middle of a path from a y");
    figure.explain(LineRole::Matched, "In the matching");
    figure.explain(LineRole::FocusUnmatched, "Joins the matching");
    figure.explain(LineRole::Focus, "Leaves the matching");
    figure.explain(Accent::Focus, "Unmatched");
    figure.explain(Accent::Fault, "In Hall's deficient set");
    figure.explain(Accent::Neighbour, "A neighbour of that set");
}

void addOpenLabels(Figure& figure, const PlacedGraph& placed, const AngleRules& rules) {
    for (const DartIndex d : placed.embedding().darts()) {
        figure.texts.push_back(
            placed.labelAt(d, labelText(rules.range[d]),
                           rules.range[d].fixed() ? Figure::TextRole::Fixed : Figure::TextRole::Open));
    }
}

void addLabeling(Figure& figure, const PlacedGraph& placed, const Labeling& labeling) {
    for (const DartIndex d : labeling.indices()) {
        figure.texts.push_back(placed.labelAt(d, std::to_string(labeling[d]), Figure::TextRole::Fixed));
    }
}

/// N belongs to Theorem 1, so an outer face that is open is taken from the drawing. Null if there is none.
std::shared_ptr<const Proof> proofForNetwork(const Solution& solution,
                                             const std::shared_ptr<const Proof>& proof) {
    if (proof->theorem() == Theorem::Sketch) {
        return proof;
    }
    return solution.floorplan() ? Proof::ofOutline(*solution.floorplan(), *proof) : nullptr;
}

void addMatchedGraph(Figure& figure, const PlacedGraph& placed, const Proof& proof) {
    const GadgetLayout layout(proof, placed, proof.mates());
    const HallViolator violator = proof.violator(proof.mates());
    addFailingFaces(figure, placed, proof, violator);
    addDecisionGraph(figure, proof, layout, {.mates = proof.mates(), .violator = violator});
    figure.bounds.add(layout.bounds());
}

} // namespace

std::string whyTooLarge(const Graph& graph) {
    return graph.vertices.size() > mostVerticesIllustrated
               ? "This is for up to " + std::to_string(mostVerticesIllustrated) + " vertices."
               : "";
}

std::string whyNotIllustrated(const Solution& solution) {
    const std::string why = whyNoProof(solution);
    return why.empty() ? whyTooLarge(*solution.walls()->plan) : why;
}

Illustration illustrate(const Solution& solution, const Overlays& wanted, Pane main) {
    Illustration result{.note = wanted.any() ? whyNotIllustrated(solution) : ""};
    if (!wanted.any() || !result.note.empty()) {
        return result;
    }
    const auto proof = Proof::of(solution);
    const auto sketched = wanted.network ? proofForNetwork(solution, proof) : nullptr;
    if (wanted.network && sketched != proof) {
        result.note = sketched ? "Network N is that of the outer face as it is drawn."
                               : "Network N needs a mark on every outer vertex.";
    }
    const AngleRules& rules = (sketched && !wanted.decisionGraph ? sketched : proof)->rules();
    const auto figureOf = [&](const PlacedGraph& placed, Pane pane) {
        const bool hasGraphs = pane == main && (wanted.decisionGraph || wanted.network);
        Figure figure = hasGraphs ? placed.figure(LineRole::Guide) : placed.blank();
        figure.hasLinesInAngles = hasGraphs;
        if (hasGraphs && wanted.decisionGraph) {
            addMatchedGraph(figure, placed, *proof);
        }
        if (hasGraphs && sketched) {
            addNetwork(figure, placed, *sketched);
        }
        if (wanted.labels) {
            pane == Pane::Sketch ? addOpenLabels(figure, placed, rules)
                                 : addLabeling(figure, placed, solution.floorplan()->labeling);
        }
        return std::make_shared<const Figure>(std::move(figure));
    };
    if (wanted.labels || main == Pane::Sketch) {
        result.ofSketch = figureOf(PlacedGraph::asSketched(solution.walls()), Pane::Sketch);
    }
    if (solution.floorplan() && (wanted.labels || main == Pane::Floorplan)) {
        result.ofFloorplan = figureOf(PlacedGraph::asDrawn(*solution.floorplan()), Pane::Floorplan);
    }
    return result;
}

std::string labelText(LabelRange range) {
    if (range.fixed()) {
        return std::to_string(range.least);
    }
    return range.least == 1 ? "x" : "y";
}

Figure labelledDrawing(const Floorplan& drawing, const Box& frame, const Box& bounds) {
    const PlacedGraph placed = PlacedGraph::asDrawn(drawing, frame);
    Figure figure = placed.figure(LineRole::Edge);
    figure.fit = Figure::Fit::Elsewhere;
    figure.bounds = bounds;
    addLabeling(figure, placed, drawing.labeling);
    return figure;
}

void addNetwork(Figure& figure, const PlacedGraph& placed, const Proof& proof) {
    const Embedding& embedding = proof.embedding();
    IndexedVector<DartIndex, bool> flows(embedding.darts().size());
    IndexedVector<FaceIndex, int> received(embedding.faces().size());
    for (const DartIndex arc : proof.flow()) {
        flows[arc] = true;
        ++received[embedding.face(arc)];
    }
    const auto accentFor = [](int amount, int due) { return amount == due ? Accent::None : Accent::Fault; };
    for (const VertexIndex v : embedding.vertices()) {
        int sent = 0;
        for (const DartIndex d : embedding.around(v)) {
            if (!proof.rules().range[d].fixed()) {
                figure.lines.push_back({flows[d] ? LineRole::FlowArc : LineRole::IdleArc,
                                        {placed.at(v), placed.centreOf(embedding.face(d))}});
                sent += flows[d] ? 1 : 0;
            }
        }
        if (const int supply = proof.supplyOf(v); supply > 0) {
            figure.nodes.push_back(
                {Figure::NodeRole::Source, placed.at(v), accentFor(sent, supply), std::to_string(supply)});
        }
    }
    for (const FaceIndex f : embedding.rooms()) {
        figure.nodes.push_back({Figure::NodeRole::Sink, placed.centreOf(f),
                                accentFor(received[f], proof.demandOf(f)),
                                std::to_string(proof.demandOf(f))});
    }
    figure.explain(Figure::NodeRole::Source, "Right angles that a vertex supplies");
    figure.explain(Figure::NodeRole::Sink, "Right angles that a face demands");
    figure.explain(LineRole::FlowArc, "Flow 1: a right angle");
    figure.explain(LineRole::IdleArc, "Flow 0: a straight angle");
    figure.explain(Accent::Fault, "Not met by this maximum flow");
}

void addFailingFaces(Figure& figure, const PlacedGraph& placed, const Proof& proof,
                     const HallViolator& violator) {
    std::set<FaceIndex> faces;
    std::ranges::copy_if(proof.embedding().rooms(), std::inserter(faces, faces.end()),
                         [&](FaceIndex f) { return proof.isOverfull(f); });
    for (const NodeIndex n : faces.empty() ? violator.nodes : std::vector<NodeIndex>()) {
        if (const auto bin = proof.graph().nodes[n].bin;
            bin.valid() && proof.embedding().isRoom(proof.faceOf(bin))) {
            faces.insert(proof.faceOf(bin));
        }
    }
    for (const FaceIndex f : faces) {
        figure.areas.push_back({Figure::AreaRole::Fault, placed.polygonOf(f)});
    }
}

void addDecisionGraph(Figure& figure, const Proof& proof, const GadgetLayout& layout,
                      const DecisionView& view) {
    const DecisionGraph& graph = proof.graph();
    const auto accents = accentsOf(graph, view);
    const auto isBuilt = [&](NodeIndex n) { return !view.unbuilt.contains(graph.nodes[n].bin); };
    std::set<std::pair<NodeIndex, NodeIndex>> walked;
    for (const auto& walk : view.walks) {
        for (std::size_t i = 1; i < walk.size(); ++i) {
            walked.insert(std::minmax(walk[i - 1], walk[i]));
        }
    }
    const auto roleOf = [&](NodeIndex a, NodeIndex b) {
        const bool matched = !view.mates.empty() && view.mates[a] == b;
        if (walked.contains(std::minmax(a, b))) {
            return matched ? LineRole::Focus : LineRole::FocusUnmatched;
        }
        if (accents[a] == Accent::Fault || accents[b] == Accent::Fault) {
            return LineRole::Fault;
        }
        if (!view.walks.empty() || accents[a] == Accent::Aside || accents[b] == Accent::Aside) {
            return matched ? LineRole::MatchedAside : LineRole::Aside;
        }
        return matched ? LineRole::Matched : LineRole::Unmatched;
    };
    for (const auto [left, right] : graph.edges) {
        if (isBuilt(right)) {
            figure.lines.push_back({roleOf(left, right), layout.between(left, right)});
        }
    }
    for (const NodeIndex n : accents.indices()) {
        if (isBuilt(n)) {
            figure.nodes.push_back({roleInFigure(graph.nodes[n].role), layout.at(n), accents[n]});
        }
    }
    for (const auto& [bin, caption] : layout.captions()) {
        if (!view.unbuilt.contains(bin)) {
            figure.texts.push_back(caption);
        }
    }
    explainDecisionGraph(figure);
}

} // namespace rectiplan
