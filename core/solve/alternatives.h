// All the drawings of a plan: listing, counting and choosing them, and which outlines they can have.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

class LabelingStream;

/// Lists a plan's drawings lazily, each once. The first is the one nearest the sketch, and the order does not
/// depend on which one the plan has chosen. See LabelingStream for the delay.
class Alternatives {
public:
    /// `graph` comes from a Solution; if it is null there are no drawings.
    explicit Alternatives(std::shared_ptr<const PlaneGraph> graph, SolveOptions options = {});
    Alternatives(const Alternatives&) = delete;
    Alternatives& operator=(const Alternatives&) = delete;
    ~Alternatives();

    /// Nothing after the last.
    std::optional<Labeling> next();
    Floorplan draw(Labeling labeling) const;

private:
    std::shared_ptr<const PlaneGraph> graph_;
    SolveOptions options_;
    std::unique_ptr<LabelingStream> stream_;
};

struct DrawingCount {
    std::uint64_t count = 0;
    bool exact = true; ///< If not, the limit or a cancel ended the count, and there are at least `count`.
};

/// Does not throw Cancelled: it returns what it has.
DrawingCount countDrawings(const std::shared_ptr<const PlaneGraph>& graph, std::uint64_t limit, const Control& control = {});

/// The named shapes that the graph can take with its marks, whatever outline its plan asks for.
std::vector<Shape> possibleShapes(const PlaneGraph& graph, const Control& control = {});

/// Records in `plan` the direction of each wall of `floorplan`, which is a drawing of it or of its largest
/// closed part. `solve` then gives this drawing while it is valid, and else one near it. O(n).
void choose(Plan& plan, const Floorplan& floorplan);

} // namespace rectiplan
