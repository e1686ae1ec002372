// What the score needs to know of one room. Used over and over, neither class allocates.
#pragma once

#include "core/geometry/cells.h"

namespace rectiplan {

/// A room as its targets and limits see it.
struct ClearSize {
    double area = 0;
    double width = 0;
    double height = 0;
    double square = 0; ///< The side of the largest one inside.
};

struct RoomShape {
    /// Every rectangle inside that cannot grow. Each straight stretch of wall lies along one of them.
    Cells spans;
    std::size_t roomySpans = 0; ///< They come first.
    /// Empty unless the room is in one piece, without a hole.
    Polygon corners;
    Box bounds;
    Box core; ///< The span that holds the largest square.
    double area = 0;
    /// The width of the narrowest place between its wide parts; negative by the gap if they do not meet.
    double neck = 0;
    /// What the parts that only narrow spans cover lack: their length times how much too narrow they are.
    double crampedArea = 0;
    double tailArea = 0; ///< The same for spans that are not roomy.

    ClearSize clear; ///< Set by the scorer, which knows the outline.

    bool isWhole() const { return !corners.empty(); }
    double square() const { return thicknessOf(core); }
};

/// A span that is thinner than the first is narrow, and from the second on it is roomy.
struct Widths {
    double narrowest = 0;
    double roomy = 0;
};

class ShapeFinder {
public:
    /// A room with more distinct x coordinates than this is taken for its bounding box.
    static constexpr std::size_t mostColumns = 60;

    /// O(1) for one cell, and else about the cube of their number.
    void find(const Cells& cells, Widths widths, RoomShape& shape);

private:
    using Row = std::uint64_t;

    void rasterise(const Cells& cells);
    bool isFilled(std::size_t column, std::size_t row) const { return (rows_[row] >> column & 1U) != 0; }
    void findSpans(RoomShape& shape);
    void measure(Widths widths, RoomShape& shape);
    void addSpan(std::size_t bottom, std::size_t top, Row run, RoomShape& shape);
    double crampedArea(double narrowest, const RoomShape& shape);
    double neckOf(const Cells& spans, double narrowest);
    void trace(RoomShape& shape) const;

    struct Block {
        std::size_t bottom;
        std::size_t top;
        Row columns;
    };

    // Column i lies between xs_[i - 1] and xs_[i], and rows likewise, so that all round is empty.
    std::vector<double> xs_;
    std::vector<double> ys_;
    std::vector<Row> rows_;
    std::vector<Block> blocks_; ///< One for each span.
    std::vector<double> reach_;
};

} // namespace rectiplan
