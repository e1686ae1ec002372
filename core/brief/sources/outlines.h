// The outlines that a brief allows, for the search to start from and to vary.
#pragma once

#include "core/base/dice.h"
#include "core/brief/brief.h"

#include <cmath>

namespace rectiplan {

/// Whether there is a way to make the outline asked for, and it has few enough corners to search in.
bool hasSearchableOutline(const Brief& brief);

/// The outline, starting at the corner where a footprint or a loop does; nothing if the brief asks for
/// another.
std::optional<Polygon> ifAllowed(const Brief& brief, Polygon outline);

/// One of them with the brief's area, any way round that is allowed.
Polygon someOutline(const Brief& brief, Dice& dice);

/// Scaled to the brief's area; or, round locked rooms, with one free side moved.
std::optional<Polygon> withAreaOf(const Brief& brief, Polygon outline, double area, Dice& dice);

/// With one side moved or all stretched, and that area. Nothing if the attempt spoils it.
std::optional<Polygon> variedOutline(const Brief& brief, const Polygon& outline, double area, Dice& dice);

/// Coordinates are multiples of the module, or else of a power of ten: of a millimetre in a building.
class Ruler {
public:
    explicit Ruler(const Brief& brief)
        : perUnit_(brief.module > 0 ? 1 / brief.module
                                    : std::pow(10.0, std::ceil(3 - std::log10(brief.metre) - 0.01))),
          origin_(brief.module > 0 && brief.site.footprint ? Box::around(brief.site.footprint->corners).low
                                                           : Point{}) {}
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

} // namespace rectiplan
