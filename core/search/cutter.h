// From a slicing to its layout: each cut goes where the areas on its two sides are in the right ratio.
#pragma once

#include "core/score/layout.h"
#include "core/search/slicing.h"

namespace rectiplan {

/// Coordinates are multiples of the module, or else of a power of ten: of a millimetre in a building.
class Ruler {
public:
    explicit Ruler(const Brief& brief)
        : perUnit_(brief.module > 0 ? 1 / brief.module
                                    : std::pow(10.0, std::ceil(3 - std::log10(brief.metre) - 0.01))),
          origin_(brief.module > 0 && brief.footprint ? Box::around(brief.footprint->corners).low : Point{}) {
    }
    double step() const { return 1 / perUnit_; }
    double rounded(Axis axis, double coordinate) const {
        constexpr double noFraction = 0x1.8p52; // Far quicker than std::round.
        const double origin = along(axis, origin_);
        return origin + ((coordinate - origin) * perUnit_ + noFraction - noFraction) / perUnit_;
    }

private:
    double perUnit_;
    Point origin_;
};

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
    Cells free_; ///< The site, less the locked rooms.
    Cells cells_;
    IndexedVector<SliceIndex, double> weights_;
    IndexedVector<SliceIndex, double> areas_;
    PerAxis<std::vector<Line>> lines_;
};

} // namespace rectiplan
