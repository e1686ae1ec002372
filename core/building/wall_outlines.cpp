// The part of solid_walls.h that needs Boost.
#include "core/base/control.h"
#include "core/base/numbers.h"
#include "core/building/solid_walls.h"

#include <boost/polygon/polygon.hpp>

namespace rectiplan {

std::vector<Polygon> outlinesOf(std::span<const SolidWall> walls, std::span<const Opening> openings) {
    namespace bp = boost::polygon;
    std::vector<Box> boxes;
    PerAxis<std::vector<double>> lines;
    for (const SolidWall& wall : walls) {
        for (const Box& box : masonryOf(wall, openings)) {
            const auto [low, high] = boxes.emplace_back(
                Box{{tidied(box.low.x), tidied(box.low.y)}, {tidied(box.high.x), tidied(box.high.y)}});
            lines.x.insert(lines.x.end(), {low.x, high.x});
            lines.y.insert(lines.y.end(), {low.y, high.y});
        }
    }
    // Boost wants integers, and the ranks of the coordinates lose nothing.
    std::ranges::sort(lines.x);
    std::ranges::sort(lines.y);
    const auto rankOf = [&](Axis axis, Point p) {
        return static_cast<int>(std::ranges::lower_bound(lines[axis], along(axis, p)) - lines[axis].begin());
    };
    bp::polygon_90_set_data<int> masonry;
    for (const auto& [low, high] : boxes) {
        checkpoint();
        masonry.insert(bp::rectangle_data<int>(rankOf(Axis::X, low), rankOf(Axis::Y, low),
                                               rankOf(Axis::X, high), rankOf(Axis::Y, high)));
    }
    std::vector<bp::polygon_90_with_holes_data<int>> parts;
    masonry.get(parts);
    std::vector<Polygon> outlines;
    const auto add = [&](const auto& ring) {
        Polygon& outline = outlines.emplace_back();
        for (auto corner = ring.begin(); corner != ring.end(); ++corner) {
            outline.push_back({lines.x[static_cast<std::size_t>((*corner).x())],
                               lines.y[static_cast<std::size_t>((*corner).y())]});
        }
    };
    for (const auto& part : parts) {
        add(part);
        std::for_each(part.begin_holes(), part.end_holes(), add);
    }
    return outlines;
}

} // namespace rectiplan
