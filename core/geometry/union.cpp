// The part of cells.h that needs Boost.
#include "core/base/control.h"
#include "core/geometry/cells.h"

#include <boost/polygon/polygon.hpp>

namespace rectiplan {

std::vector<Polygon> outlinesOfUnion(std::span<const Box> boxes) {
    namespace bp = boost::polygon;
    PerAxis<std::vector<double>> lines;
    for (const auto& [low, high] : boxes) {
        lines.x.insert(lines.x.end(), {low.x, high.x});
        lines.y.insert(lines.y.end(), {low.y, high.y});
    }
    // Boost needs integers, so each coordinate is replaced by its rank, which loses nothing.
    std::ranges::sort(lines.x);
    std::ranges::sort(lines.y);
    const auto rankOf = [&](Axis axis, Point p) {
        return static_cast<int>(std::ranges::lower_bound(lines[axis], along(axis, p)) - lines[axis].begin());
    };
    bp::polygon_90_set_data<int> united;
    for (const auto& [low, high] : boxes) {
        checkpoint();
        united.insert(bp::rectangle_data<int>(rankOf(Axis::X, low), rankOf(Axis::Y, low),
                                              rankOf(Axis::X, high), rankOf(Axis::Y, high)));
    }
    std::vector<bp::polygon_90_with_holes_data<int>> parts;
    united.get(parts);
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
