// A walls plan as Miura, Haga and Nishizeki see it: the theorem in force, its decision graph with a maximum
// matching, and their network N. `--explain`, the overlays and the lessons all start from here.
#pragma once

#include "core/drawing/angles/decision_graph.h"
#include "core/space/solution.h"

namespace rectiplan {

/// What is prescribed of the outer face. The values are the paper's numbers.
enum class Theorem : std::uint8_t { Sketch = 1, CornerCounts = 2, Nothing = 3 };

/// Nodes of one side that have fewer neighbours than they are many.
struct HallViolator {
    std::vector<NodeIndex> nodes;
    std::vector<NodeIndex> neighbours;
};

class Proof {
public:
    /// Null unless the solution is of a biconnected plane graph of degree at most 4, with marks that its
    /// degrees allow. O(n^1.5), and more for a large outer gadget.
    static std::shared_ptr<const Proof> of(const Solution& solution);
    /// Theorem 1 for the outline of a drawing.
    static std::shared_ptr<const Proof> ofOutline(const Floorplan& drawing, const Proof& free);

    /// A `labeling` must obey the tightened `rules`.
    Proof(std::shared_ptr<const PlaneGraph> walls, AngleRules rules, const Outline& outline,
          std::optional<Labeling> labeling);

    const std::shared_ptr<const PlaneGraph>& walls() const { return walls_; }
    const Embedding& embedding() const { return walls_->embedding; }
    Theorem theorem() const { return theorem_; }
    const AngleRules& rules() const { return rules_; }
    const AngleNetwork& network() const { return network_; }
    const DecisionGraph& graph() const { return graph_; }
    /// That of the drawing; empty if there is none.
    const std::optional<Labeling>& labeling() const { return labeling_; }
    /// A maximum matching that covers every vertex. If there is a drawing, it stands for that one.
    const Mates& mates() const { return mates_; }

    /// The face that a gadget lies in.
    FaceIndex faceOf(matching::BinIndex bin) const;
    /// Whether more than four of its angles have the label 1, which the paper assumes away.
    bool isOverfull(FaceIndex face) const;
    /// The smallest that the matching's first unmatched nodes lead to; empty if it is perfect.
    HallViolator violator(const Mates& maximum) const;

    // Network N, for Theorem 1. A unit of flow is a right angle, and each angle x is an arc.
    int supplyOf(VertexIndex v) const;
    /// 4 - n1 for a rectangle.
    int demandOf(FaceIndex face) const;
    /// The arcs that carry a maximum flow.
    std::vector<DartIndex> flow() const;

private:
    std::shared_ptr<const PlaneGraph> walls_;
    Theorem theorem_;
    AngleRules rules_;
    AngleNetwork network_;
    DecisionGraph graph_;
    std::optional<Labeling> labeling_;
    Mates mates_;
};

/// Empty if the solution has a Proof that is of the whole plan, and else a sentence.
std::string whyNoProof(const Solution& solution);

} // namespace rectiplan
