// Exhaustive search over all labelings of a small plan. It finds the faces by itself, with plain
// trigonometry, and shares no logic with the solver.
#pragma once

#include "core/drawing/explain/reason.h"
#include "core/model/plan.h"

#include <functional>
#include <map>

namespace rectiplan::testing {

/// The label of the angle to the left of each directed wall.
using Angles = std::map<WallSide, int>;

class BruteForce {
public:
    explicit BruteForce(WallsPlan plan);

    /// All regular labelings that obey the marks and the rooms' counts, whatever the outline asked for.
    std::vector<Angles> labelings() const;
    /// Clockwise; x for a convex corner and o for a concave one.
    std::string outlineOf(const Angles& angles) const;
    bool fits(const Angles& angles, const Outline& outline) const;

    /// Concave corners given to rooms, vertices added, and marks changed.
    using RepairCost = std::array<int, 3>;
    /// The least in that order, for a plan without face specs. With an outline, only marks may change.
    std::optional<RepairCost> leastRepair(const Outline& outline, bool bendRooms) const;

    /// Whether the faces of a too-few or too-many reason are connected and really cannot have their corners.
    bool proves(const Reason& reason) const;
    /// The label that a mark, or a bend as drawn, asks for; else 0.
    int markOf(WallSide angle) const;
    bool hasLabels(VertexIndex v) const { return !choices(v, Freedom::Marked).empty(); }

    const std::vector<std::vector<WallSide>>& faces() const { return faces_; }
    std::size_t faceOf(WallSide side) const { return faceOf_.at(side); }
    std::size_t outer() const { return outer_; }

private:
    enum class Freedom : std::uint8_t { Marked, Unmarked, Bent };

    const FaceSpec* specOf(std::size_t face) const;
    std::vector<std::vector<int>> choices(VertexIndex v, Freedom freedom) const;
    void forEach(Freedom freedom, bool exact, const std::function<void(const Angles&)>& visit) const;
    std::vector<int> missingCorners(const Angles& angles) const;
    std::pair<int, int> cheapestBends(const std::vector<int>& missing) const;

    WallsPlan plan_;
    std::map<VertexIndex, std::vector<VertexIndex>> around_;
    std::vector<std::vector<WallSide>> faces_;
    std::map<WallSide, std::size_t> faceOf_;
    std::size_t outer_ = 0;
};

} // namespace rectiplan::testing
