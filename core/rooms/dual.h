// The walls of a rooms plan: the dual of its triangulation, with spare vertices on the outline.
//
// The matching decides which spare vertices become the building's corners. Where rooms cannot all be
// rectangles, or the outline asked for is not found otherwise, the fewest bends are added first.
#pragma once

#include "core/angles/resemblance.h"
#include "core/base/control.h"
#include "core/layout/floorplan.h"
#include "core/rooms/triangulation.h"

namespace rectiplan {

/// Names the wall that has `left` on its left and `right` on its right, for an Arrangement.
std::uint32_t wallKey(std::string_view left, std::string_view right);

class Dual {
public:
    /// `plan` is a rooms plan. O(n), and a minimum-cost flow if walls must bend.
    Dual(std::shared_ptr<const Plan> plan, const RoomsEmbedding& rooms, std::uint32_t variant,
         const Control& control);

    const Embedding& embedding() const { return embedding_; }
    /// Tightened. With `outline()` they always have a labeling.
    const AngleRules& rules() const { return rules_; }
    /// The plan's own, or a rectangle if it leaves the outline free.
    const Outline& outline() const { return outline_; }
    std::size_t bendCount() const { return reflex_.size(); }
    Resemblance resemblance(Choice choice) const;

    /// Spare vertices in a row can trade their corners without changing the drawing. Of such labelings, this
    /// is the one that stands for all.
    Labeling canonical(Labeling labeling) const;

    /// On the compact grid, without the spare vertices that stayed straight. O(n log n).
    Floorplan draw(const Labeling& labeling, const Headings& headings) const;

private:
    /// A wall with `left` on its left as it runs; `right` is invalid on the outline.
    struct Wall {
        VertexIndex left;
        VertexIndex right;
        Point drawn;
        std::uint32_t key = 0;
        std::uint32_t reverseKey = 0;
    };

    void build(const Triangulation& triangulation, bool byPosition);
    void addOuterWall(const Triangulation& triangulation, std::span<const HalfEdge> sides, VertexIndex from,
                      VertexIndex to, bool byPosition);
    EdgeIndex addWall(VertexIndex from, VertexIndex to, const Wall& wall);
    void update();
    void bendWhereNeeded(const Triangulation& triangulation, const Control& control);
    void explainBends(const Triangulation& triangulation);
    VertexIndex roomLeftOf(DartIndex d) const;

    std::shared_ptr<const Plan> plan_;
    std::uint32_t variant_;
    Outline outline_;
    Edges edges_;
    Rotation rotation_;
    IndexedVector<EdgeIndex, Wall> walls_;
    std::vector<std::pair<VertexIndex, VertexIndex>> reflex_; ///< A vertex, and the room that bends there.
    std::vector<Remark> remarks_;
    Embedding embedding_;
    AngleRules rules_;
};

} // namespace rectiplan
