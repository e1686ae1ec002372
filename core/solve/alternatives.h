// All the drawings of a plan: listing, counting and choosing them, and which outlines they can have.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

class LabelingStream;

/// Lists a plan's drawings lazily, each once. The first is the one nearest the sketch, and the order does not
/// depend on which one the plan has chosen. See LabelingStream for the delay.
class Alternatives {
public:
    /// `space` comes from a Solution; if it is null there are no drawings.
    explicit Alternatives(std::shared_ptr<const DrawingSpace> space, SolveOptions options = {});
    Alternatives(const Alternatives&) = delete;
    Alternatives& operator=(const Alternatives&) = delete;
    ~Alternatives();

    /// Nothing after the last.
    std::optional<Labeling> next();
    /// On the compact grid.
    Drawn onGrid(Labeling labeling) const;
    Floorplan draw(const Labeling& labeling) const;
    /// With the lengths that the plan and the options ask for, or the reason why its sizes conflict here.
    Solution solution(Labeling labeling) const;

private:
    std::shared_ptr<const DrawingSpace> space_;
    SolveOptions options_;
    std::unique_ptr<Resemblance> sketch_;
    std::unique_ptr<LabelingStream> stream_;
};

struct DrawingCount {
    std::uint64_t count = 0;
    bool exact = true; ///< If not, the limit or a cancel ended the count, and there are at least `count`.
    std::optional<std::uint64_t> position{}; ///< From 0, of the labeling sought, if it was met.
};

/// Does not throw Cancelled: it returns what it has.
DrawingCount countDrawings(const std::shared_ptr<const DrawingSpace>& space, std::uint64_t limit,
                           const Control& control = {}, const Labeling& sought = {});

/// The space of the plan's labelings; null if it fails before any angle is chosen.
std::shared_ptr<const DrawingSpace> spaceOf(const std::shared_ptr<const Plan>& plan,
                                            const SolveOptions& options = {});

/// See rooms_solver.h; empty for a walls plan.
std::vector<Drawn> bestPlansOf(const std::shared_ptr<const Plan>& plan, const SolveOptions& options);

// The alternatives of a plan are the labelings of its space. For a brief, the best plans that the search
// finds take the first places.

DrawingCount countAlternatives(const std::shared_ptr<const Plan>& plan, std::uint64_t limit,
                               const SolveOptions& options = {});

/// Goes through them in order. `solved` is the plan's own solution.
class AlternativeWalk {
public:
    AlternativeWalk(std::shared_ptr<const Plan> plan, const Solution& solved, SolveOptions options);

    /// To the first, and then to the next. False if there is none.
    bool advance();
    /// Sizes the one that the walk has come to.
    Solution solution() const;

private:
    std::shared_ptr<const Plan> plan_;
    std::shared_ptr<const DrawingSpace> solvedSpace_;
    SolveOptions options_;
    std::vector<Drawn> best_;
    std::optional<Alternatives> labelings_;
    std::optional<Labeling> labeling_;
    std::size_t number_ = 0;
};

/// From 1. `solved` is the plan's own solution, and is returned if it has no drawing at all. Throws
/// InputError if it has too few.
Solution nthAlternative(const std::shared_ptr<const Plan>& plan, const Solution& solved, std::uint64_t number,
                        const SolveOptions& options);

/// The named shapes that can be had with the marks, whatever outline the plan asks for.
std::vector<Shape> possibleShapes(const DrawingSpace& space, const Control& control = {});

/// Records in `plan` a drawing of it, or of its largest closed part. `solve` then gives this drawing while it
/// is valid, and else one near it. O(n log n).
void choose(Plan& plan, const Drawn& drawn);
void choose(WallsPlan& plan, const Drawn& drawn);
void choose(RoomsPlan& plan, const Drawn& drawn);

} // namespace rectiplan
