#include "core/model/construction.h"

#include <cmath>

namespace rectiplan {
namespace {

// In metres.
constexpr WallThickness usualWalls{0.1, 0.3};
constexpr double usualStorey = 2.8;
constexpr StairLimits stairOfHome{0.19, 0.25, 0.85};
constexpr StairLimits stairOfWorkplace{0.175, 0.28, 1.2};

} // namespace

WallThickness Construction::thickness(Unit unit) const {
    const double metre = isBuilding == false ? 0 : 1 / metresIn(unit);
    return {wall.value_or(std::min(usualWalls.inner * metre, outerWall.value_or(metre))),
            outerWall.value_or(wall.value_or(usualWalls.outer * metre))};
}

double Construction::heightOfStorey(Unit unit) const {
    return storeyHeight > 0 ? *storeyHeight : usualStorey / metresIn(unit);
}

StairLimits Construction::stairLimits(Unit unit, Use use) const {
    const StairLimits usual = use == Use::Home ? stairOfHome : stairOfWorkplace;
    const auto given = [=](const std::optional<double>& size, double metres) {
        return size > 0 ? *size : metres / metresIn(unit);
    };
    return {given(maxRiser, usual.riser), given(minGoing, usual.going), given(stairWidth, usual.width)};
}

double Construction::wallForDoor(double door, Unit unit) const {
    const auto [inner, outer] = measuredThickness(unit);
    return door > 0 ? door + (inner + outer) / 2 : 0;
}

bool Construction::isOnModule(double offset) const {
    return !(module > 0) || std::abs(std::remainder(offset, *module)) < 1e-6 * *module;
}

bool Construction::isBuildingWith(double sideInMetres) const {
    constexpr double smallest = 0.3;
    constexpr double largest = 200;
    return isBuilding.value_or(smallest <= sideInMetres && sideInMetres <= largest);
}

} // namespace rectiplan
