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
    /// The area that a node of the last slicing got.
    double areaAt(SliceIndex node) const { return areas_[node]; }

private:
    /// The cells from `first` up to, but without, `last` in `cells_`.
    struct Region {
        std::size_t first;
        std::size_t last;
    };
    /// A cut that has been placed: its coordinate, and its ends along the other axis.
    struct Line {
        double at;
        double from;
        double to;
    };

    void setOutline(const Polygon& outline);
    double weigh(SliceIndex node);
    bool divide(SliceIndex node, Region region);
    /// `at`, or a nearby corner or cut that the node may snap to.
    double snapped(const SliceNode& node, std::span<const Box> cells, const Box& bounds, double at) const;
    /// Appends the part of `region` below or above `at` to `cells_`.
    Region clip(Region region, Axis axis, double at, bool low);

    const Brief& brief_;
    Ruler ruler_;
    const Slicing* slicing_ = nullptr;
    Polygon outline_;
    Layout layout_;
    Cells free_; ///< The outline, less the locked rooms.
    Cells cells_;
    IndexedVector<SliceIndex, double> weights_;
    IndexedVector<SliceIndex, double> areas_;
    PerAxis<std::vector<Line>> lines_;
};

} // namespace rectiplan
