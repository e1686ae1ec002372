// The paper's figures for any graph: its labels, its decision graph with a matching, and its network N.
#pragma once

#include "core/teach/gadget_layout.h"

#include <set>

namespace rectiplan {

/// Beyond this, a figure cannot be read and is slow to make.
constexpr std::size_t mostVerticesIllustrated = 1500;

struct Overlays {
    bool labels = false;
    bool decisionGraph = false;
    bool network = false;

    bool any() const { return labels || decisionGraph || network; }
    bool operator==(const Overlays&) const = default;
};

/// Either figure may be null.
struct Illustration {
    std::shared_ptr<const Figure> ofSketch{};
    std::shared_ptr<const Figure> ofFloorplan{};
    std::string note{}; ///< Why something that was asked for is missing, or is not as one might expect.
};

enum class Pane : std::uint8_t { Sketch, Floorplan };

/// Labels go over both panes: x and y over the sketch, and their values over the floorplan. The graphs go
/// over the `main` one.
Illustration illustrate(const Solution& solution, const Overlays& wanted, Pane main);

// Each of these is a sentence, or empty if nothing is in the way.
std::string whyNotIllustrated(const Solution& solution);
std::string whyTooLarge(const Graph& graph);

// The parts, for lessons. Each is linear in what it adds.

/// "1", "2" or "3" where the range leaves no choice, and else "x" or "y".
std::string labelText(LabelRange range);
void addNetwork(Figure& figure, const PlacedGraph& placed, const Proof& proof);

/// Those with more than four corners if there are any, and else those in whose gadgets the violator lies.
void addFailingFaces(Figure& figure, const PlacedGraph& placed, const Proof& proof,
                     const HallViolator& violator);

/// The drawing with its labels, fitted into `frame`, in a figure with these `bounds`.
Figure labelledDrawing(const Floorplan& drawing, const Box& frame, const Box& bounds);

/// How much of a decision graph is shown. Where something is singled out, the rest stands back.
struct DecisionView {
    Mates mates{}; ///< Empty for no matching.
    std::set<matching::BinIndex> unbuilt{};
    matching::BinIndex focus{};
    /// Alternating paths or cycles; a cycle ends with its first node.
    std::vector<std::vector<NodeIndex>> walks{};
    HallViolator violator{};
    bool onlyChoices = false; ///< Singles out the matched edge of each vertex.
};
void addDecisionGraph(Figure& figure, const Proof& proof, const GadgetLayout& layout,
                      const DecisionView& view);

} // namespace rectiplan
