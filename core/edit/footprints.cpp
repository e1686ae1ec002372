#include "core/edit/footprints.h"

#include <numeric>

namespace rectiplan {

Footprint footprintLike(const Polygon& polygon, double scale, Rounding rounding) {
    const Box box = Box::around(polygon);
    return {scaledAndRounded(polygon, scale,
                             stepFor({box.low * scale, box.high * scale}) /
                                 (rounding == Rounding::Fine ? 10 : 1))};
}

double scaleToHold(const Polygon& polygon, std::size_t rooms, std::span<const double> targets, Unit unit) {
    constexpr double usualRoomInSquareMetres = 12;
    const double usual = targets.empty() ? usualRoomInSquareMetres / std::pow(metresIn(unit), 2)
                                         : std::accumulate(targets.begin(), targets.end(), 0.0) /
                                               static_cast<double>(targets.size());
    return std::sqrt(usual * static_cast<double>(std::max<std::size_t>(rooms, 1)) / signedArea(polygon));
}

double stepFor(const Box& footprint) {
    const double wanted = footprint.diagonal() / 150;
    const double power = std::pow(10.0, std::floor(std::log10(wanted)));
    return wanted >= 5 * power ? 5 * power : power;
}

} // namespace rectiplan
