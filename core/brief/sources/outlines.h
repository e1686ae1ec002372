// The outlines that a brief allows, for the search to start from and to vary.
#pragma once

#include "core/base/dice.h"
#include "core/brief/brief.h"

#include <cmath>

namespace rectiplan {

/// Whether the search can make the outline that the brief asks for, which must not have too many corners.
bool hasSearchableOutline(const Brief& brief);

/// Whether every side is long enough to look meant.
bool hasRealWings(const Polygon& outline);

/// Whether the building may have any wings that its corridors need.
inline bool isFreeToBranch(const Brief& brief) {
    return brief.hasCorridors && !concaveCornersOf(brief.site.turns());
}

/// `outline`, renumbered to start at the same corner as the brief's footprint or loop. Nothing if the brief
/// does not allow it.
std::optional<Polygon> ifAllowed(const Brief& brief, Polygon outline);

/// A random outline that the brief allows, with the brief's area.
Polygon someOutline(const Brief& brief, Dice& dice);

/// The outline scaled to `area`; or, if rooms are locked, with one random side moved to give that area.
/// Nothing if that side cannot move, or the outline is spoilt.
std::optional<Polygon> withAreaOf(const Brief& brief, Polygon outline, double area, Dice& dice);

/// A random variation with that area: one side is moved, or the whole is stretched. Nothing if that spoils
/// the outline.
std::optional<Polygon> variedOutline(const Brief& brief, const Polygon& outline, double area, Dice& dice);

/// Rounds coordinates to multiples of the module, or else of a power of ten, which is a millimetre in a
/// building.
class Ruler {
public:
    explicit Ruler(const Brief& brief)
        : perUnit_(brief.module > 0 ? 1 / brief.module
                                    : std::pow(10.0, std::ceil(3 - std::log10(brief.metre) - 0.01))),
          origin_(brief.module > 0 ? originOf(brief) : Point{}) {}
    double step() const { return 1 / perUnit_; }
    double rounded(Axis axis, double coordinate) const {
        // Adding this and taking it away rounds far quicker than std::round.
        constexpr double noFraction = 0x1.8p52;
        const double origin = along(axis, origin_);
        return origin + ((coordinate - origin) * perUnit_ + noFraction - noFraction) / perUnit_;
    }

private:
    static Point originOf(const Brief& brief) {
        if (brief.surroundings) {
            return brief.surroundings->bounds.low;
        }
        return brief.site.footprint ? Box::around(brief.site.footprint->corners).low : Point{};
    }

    double perUnit_;
    Point origin_;
};

} // namespace rectiplan
