// Lays the storeys of a building out beside each other, the lowest first, as one reads.
#pragma once

#include "core/geometry/point.h"

#include <vector>

namespace rectiplan {

/// How far to move each of `count` plans that all lie within `frame`. The gaps hold dimensions and a caption.
/// The whole is wide, unless it is to be `upright`.
inline std::vector<Point> sideBySide(const Box& frame, std::size_t count, bool upright = false) {
    constexpr std::size_t mostInOneRow = 3;
    constexpr double gapShare = 0.25;
    const double pleasantAspect = upright ? 0.7 : 1.5;
    const Point step =
        frame.high - frame.low + Point{1, 1.25} * (gapShare * std::max(frame.width(), frame.height()));
    const bool isLong = frame.width() > 2 * frame.height();
    const auto columns =
        count <= mostInOneRow && !isLong && !upright
            ? count
            : static_cast<std::size_t>(std::max(
                  std::round(std::sqrt(pleasantAspect * static_cast<double>(count) * step.y / step.x)), 1.0));
    std::vector<Point> shifts;
    for (std::size_t i = 0, row = 0; i < count; ++i) {
        shifts.push_back({static_cast<double>(i % columns) * step.x, -static_cast<double>(row) * step.y});
        row += (i + 1) % columns == 0 ? 1 : 0;
    }
    return shifts;
}

} // namespace rectiplan
