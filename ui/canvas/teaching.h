// Overlays that show the method on the sketch: angle labels, the decision graph, and the flow network.
#pragma once

#include "core/angles/decision_graph.h"
#include "core/solve/solve.h"
#include "ui/paint/style.h"

namespace rectiplan::ui {

class Lesson {
public:
    /// Beyond this the overlays are unreadable, and the decision graph is slow to match.
    static constexpr std::size_t mostVertices = 1500;

    /// For a walls plan whose solution has a space. If there is no drawing, the matching is a maximum one.
    explicit Lesson(const Solution& solution);

    /// The labels that marks and degrees fix; x or y where the matching decides, with what it decided.
    void paintAngleLabels(const Stage& stage) const;
    /// Thick edges are matched, and red nodes are left over.
    void paintDecisionGraph(const Stage& stage) const;
    /// Each vertex sends its spare quarter turn along one arc; a square shows what its face demands.
    void paintFlowNetwork(const Stage& stage) const;

private:
    Point vertexAt(DartIndex angle) const;
    /// Some way from its vertex into the angle, in typical wall lengths.
    Point within(DartIndex angle, double depth) const;
    Point centreOf(matching::BinIndex bin) const;
    IndexedVector<NodeIndex, Point> placeNodes() const;

    std::shared_ptr<const PlaneGraph> graph_;
    Labeling labeling_;
    AngleRules rules_;
    AngleNetwork network_;
    DecisionGraph decision_;
    Mates mates_;
    double typical_;
};

} // namespace rectiplan::ui
