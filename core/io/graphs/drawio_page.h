// A page of a draw.io file as the editor shows it: its visible cells, with their texts and where they lie.
// Coordinates are its pixels, with y growing downward.
#pragma once

#include "core/geometry/polygon.h"
#include "core/io/graphs/graph_builder.h"
#include "core/io/text/xml.h"

namespace rectiplan {

enum class CellKind : std::uint8_t {
    Holder, ///< The root, a layer or a group.
    Line,
    Text,     ///< Without an outline.
    Junction, ///< A waypoint, at which lines meet.
    Wall,     ///< Of the floor plan stencils, as are the next two.
    Opening,
    Fitting,
    Remark, ///< A sticky note, a callout or a table, with all that is in it.
    Icon,   ///< An image, or a stencil of a thing.
    Shape,
};

using CellIndex = Index<struct DiagramCellTag>;

struct DiagramCell {
    std::string id;
    CellIndex parent{};
    CellKind kind = CellKind::Holder;
    std::map<std::string, std::string, std::less<>> style{};
    std::string text{}; ///< Its lines, with placeholders filled in.
    GraphBuilder::Attributes data{};
    Box frame{};                  ///< Before it is turned.
    std::vector<Point> outline{}; ///< Convex, and turned. Empty unless it is a vertex.
    Box bounds{};                 ///< Of the outline.

    /// Of a line: the cell that it is glued to, or else where it lies.
    struct End {
        CellIndex cell{};
        std::optional<Point> point{};
    };
    std::array<End, 2> ends{};
    std::vector<Point> path{}; ///< Of a line with two loose ends: these, and its bends between them.

    /// The shape's name is under "shape", however the file gives it.
    std::string_view styleOf(std::string_view key) const;
    double numberOf(std::string_view key, double usual) const;
    /// A point of the frame, once the cell is turned.
    Point turned(Point p) const;
};

using CellVisit = std::function<void(CellIndex, CellIndex)>;

struct DiagramPage {
    /// Calls `visit` both ways round for each two of `some` whose bounds lie within `reach` of each other.
    /// O(n) times the cells that one upright line meets.
    void forCellsWithin(double reach, std::vector<CellIndex> some, const CellVisit& visit) const;

    IndexedVector<CellIndex, DiagramCell> cells;
    long long hidden = 0; ///< The shapes and lines that are left out because they are not shown.
};

inline bool hasKind(const DiagramPage& page, CellKind kind) {
    return std::ranges::count(page.cells, kind, &DiagramCell::kind) > 0;
}

/// `model` is an mxGraphModel. Throws InputError that names the cell at fault. O(n log n).
DiagramPage pageOfModel(pugi::xml_node model, std::string_view pageName);

} // namespace rectiplan
