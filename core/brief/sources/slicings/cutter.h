// From a slicing to its layout: each cut goes where the areas on its two sides are in the right ratio.
#pragma once

#include "core/brief/layout.h"
#include "core/brief/sources/outlines.h"
#include "core/brief/sources/slicings/slicing.h"

namespace rectiplan {

class Cutter {
public:
    /// `brief` must outlive this.
    explicit Cutter(const Brief& brief);

    /// Null if a piece would have no width, or the outline does not hold the locked rooms. The layout lasts
    /// until the next call. O(nodes) in a rectangle.
    const Layout* cut(const Slicing& slicing);
    /// Where a node of the last slicing came to lie.
    double areaAt(SliceIndex node) const { return areas_[node]; }

private:
    /// A stretch of `cells_`.
    struct Region {
        std::size_t first;
        std::size_t last;
    };
    struct Line {
        double at;
        double from;
        double to;
    };

    void setOutline(const Polygon& outline);
    double weigh(SliceIndex node);
    bool divide(SliceIndex node, Region region);
    double snapped(const SliceNode& node, std::span<const Box> cells, const Box& bounds, double at) const;
    Region clip(Region region, Axis axis, double at, bool low);

    const Brief& brief_;
    Ruler ruler_;
    const Slicing* slicing_ = nullptr;
    Layout layout_;
    Cells free_; ///< The outline, less the locked rooms.
    Cells cells_;
    IndexedVector<SliceIndex, double> weights_;
    IndexedVector<SliceIndex, double> areas_;
    PerAxis<std::vector<Line>> lines_;
};

} // namespace rectiplan
