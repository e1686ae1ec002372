// Measures the shape of one room for the score of a brief. The method is our own: the room is rasterised on
// the grid of its own coordinates, with one word of bits for each row. A ShapeFinder and a RoomShape that are
// reused soon stop allocating.
#pragma once

#include "core/geometry/cells.h"

namespace rectiplan {

/// The sizes of a room that are compared with its targets and limits.
struct ClearSize {
    double area = 0;
    double width = 0;
    double height = 0;
    double square = 0; ///< The side of the largest square inside the room.
};

struct RoomShape {
    /// The maximal rectangles inside the room, which may overlap. Each straight stretch of wall lies along
    /// one of them.
    Cells spans;
    std::size_t roomySpans = 0; ///< How many spans are roomy (see Widths). They come first in `spans`.
    /// Empty unless the room is in one piece, without a hole.
    Polygon corners;
    Box bounds;
    Box core; ///< The span that holds the largest square.
    double area = 0;
    /// The width of the narrowest passage between the room's wide parts. If the parts do not meet, it is
    /// minus the gap between them.
    double neck = 0;
    /// The area that the room's narrow parts lack: their length times the width that they are short of.
    double crampedArea = 0;
    double narrowArea = 0; ///< The floor of those parts.
    double tailArea = 0;   ///< Like `crampedArea`, but measured against `Widths::roomy`.

    ClearSize clear; ///< Set by the scorer, which knows the outline.

    bool isWhole() const { return !corners.empty(); }
    double square() const { return thicknessOf(core); }
};

/// A span is narrow if it is thinner than `narrowest`, and roomy if it is at least `roomy` thick.
struct Widths {
    double narrowest = 0;
    double roomy = 0;
};

/// About how far one walks, along the axes, from a point of a shape to its furthest part. `spans` are those
/// of one shape or of several that meet; what cannot be reached is passed over. O(spans squared).
double longestWayFrom(Point start, std::span<const Box> spans);

class ShapeFinder {
public:
    /// A room with more distinct x coordinates than this is taken for its bounding box.
    static constexpr std::size_t mostColumns = 60;

    /// Fills in `shape`, except for `clear`. O(1) for one cell, and else about O(cells cubed).
    void find(const Cells& cells, Widths widths, RoomShape& shape);

private:
    using Row = std::uint64_t;

    void rasterise(const Cells& cells);
    bool isFilled(std::size_t column, std::size_t row) const { return (rows_[row] >> column & 1U) != 0; }
    void findSpans(RoomShape& shape);
    void measure(Widths widths, RoomShape& shape);
    void addSpan(std::size_t bottom, std::size_t top, Row run, RoomShape& shape);
    /// The area that the narrow parts lack, and the area that they have.
    std::pair<double, double> narrowParts(double narrowest, const RoomShape& shape);
    double neckOf(const Cells& spans, double narrowest);
    void trace(RoomShape& shape) const;

    struct Block {
        std::size_t bottom;
        std::size_t top;
        Row columns;
    };

    // Column i lies between xs_[i - 1] and xs_[i], and rows likewise. That leaves an empty border all round.
    std::vector<double> xs_;
    std::vector<double> ys_;
    std::vector<Row> rows_;
    std::vector<Block> blocks_; ///< One for each span.
    std::vector<double> reach_;
};

} // namespace rectiplan
