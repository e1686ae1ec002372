// The walls of a rooms plan: the dual of its triangulation, with spare vertices on the outline.
//
// This is the rectangular dual of floorplanning (Kozminski and Kinnen, 1985). A spare vertex has two walls
// and may become a corner of the building; the matching decides which do. If the rooms cannot all be
// rectangles, or cannot make the outline asked for, the fewest bends that help are added first.
#pragma once

#include "core/drawing/angles/resemblance.h"
#include "core/drawing/layout/headings.h"
#include "core/rooms/triangulation.h"

#include <memory>

namespace rectiplan {

/// For each wall of a dual the heading that the user chose, if any.
using ChosenHeadings = IndexedVector<EdgeIndex, std::optional<Heading>>;

class Dual {
public:
    /// A wall with the room `left` on its left as it runs; `right` is invalid on the outline.
    struct Wall {
        VertexIndex left;
        VertexIndex right;
        /// The direction that the wall should have; zero if there is no preference.
        Point drawn;
        /// On the outline only: the neighbour at which this stretch of the room's outer wall starts, if any,
        /// and the number of this wall within the stretch.
        VertexIndex before{};
        std::size_t piece = 0;
        EdgeIndex splitFrom{}; ///< The wall that a bend has cut this one off, if any.
    };

    /// O(n), and a minimum-cost flow if walls must bend.
    Dual(std::shared_ptr<const RoomsPlan> plan, const RoomsEmbedding& rooms, const Strategy& strategy);

    const RoomsPlan& plan() const { return *plan_; }
    const IndexedVector<EdgeIndex, Wall>& walls() const { return walls_; }
    const Embedding& embedding() const { return embedding_; }
    /// Already passed through `tighten`. Together with `outline()` they always have a labeling.
    const AngleRules& rules() const { return rules_; }
    /// The plan's own, or a rectangle if it leaves the outline free.
    const Outline& outline() const { return outline_; }
    std::size_t bendCount() const { return reflex_.size(); }
    Resemblance resemblance(const ChosenHeadings& chosen = {}) const;

    /// Spare vertices in a row can trade their corners without changing the drawing. All labelings that
    /// differ only in this way give the same result here.
    Labeling canonical(Labeling labeling) const;

    /// The shape of each room on the compact grid. O(n log n).
    std::vector<Polygon> tiles(const Labeling& labeling, const Headings& headings) const;

private:
    void build(const Triangulation& triangulation, bool byPosition);
    void addOuterWall(const Triangulation& triangulation, std::span<const HalfEdge> sides, VertexIndex from,
                      VertexIndex to, bool byPosition);
    EdgeIndex addWall(VertexIndex from, VertexIndex to, const Wall& wall);
    void update();
    void bendWhereNeeded();
    VertexIndex roomLeftOf(DartIndex d) const;

    std::shared_ptr<const RoomsPlan> plan_;

    Outline outline_;
    Edges edges_;
    Rotation rotation_;
    IndexedVector<EdgeIndex, Wall> walls_;
    std::vector<std::pair<VertexIndex, VertexIndex>> reflex_; ///< A vertex, and the room that bends there.

    Embedding embedding_;
    AngleRules rules_;
};

} // namespace rectiplan
