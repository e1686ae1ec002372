#include "core/layout/annotations.h"

#include "core/base/numbers.h"

namespace rectiplan {
namespace {

constexpr double usualDoorInMetres = 0.9;

/// With three or four digits, but never fewer than the whole number has.
std::string shortText(double value) {
    const int wholeDigits = value > 0 ? static_cast<int>(std::floor(std::log10(value))) + 1 : 1;
    return roundedText(value, std::clamp(wholeDigits > 1 ? 4 - wholeDigits : 3 - wholeDigits, 0, 12));
}

std::vector<WallSide> wallsWithDoors(const Floorplan& floorplan) {
    std::vector<WallSide> walls = floorplan.sharedWalls();
    std::erase(walls, WallSide());
    return walls;
}

std::string symbolOf(Unit unit) {
    return unit == Unit::Micrometre ? "\xC2\xB5m" : std::string(nameOf(unit));
}

} // namespace

Box labelBoxOf(std::span<const Point> corners) {
    constexpr std::size_t mostCorners = 40;
    const Box whole = Box::around(corners);
    if (corners.size() == 4 || corners.size() > mostCorners) {
        return whole;
    }
    // The best rectangle has two opposite corners on the grid that the room's own corners span.
    Box best = Box::around(corners[0], corners[0]);
    const auto worth = [](const Box& box) {
        return std::sqrt(box.width()) * std::min(box.width(), 2 * box.height()) * box.height();
    };
    const auto isInside = [&](const Box& box) {
        const Box core = box.grown(-1e-9 * whole.diagonal());
        for (std::size_t i = 0; i < corners.size(); ++i) {
            if (core.meets(Box::around(corners[i], corners[(i + 1) % corners.size()]))) {
                return false;
            }
        }
        return polygonContains(corners, box.centre());
    };
    for (const Point a : corners) {
        for (const Point b : corners) {
            for (const Point c : corners) {
                if (const Box box = Box::around(a, {b.x, c.y}); worth(box) > worth(best) && isInside(box)) {
                    best = box;
                }
            }
        }
    }
    return best;
}

std::vector<Line> doorsOf(const Floorplan& floorplan) {
    std::vector<Line> doors;
    if (floorplan.plan().doors.empty()) {
        return doors;
    }
    const WallsPlan& plan = floorplan.plan();
    const double typicalSide =
        std::sqrt(floorplan.floorArea() / static_cast<double>(floorplan.embedding().roomCount()));
    const double usual = std::min(0.25 * typicalSide, floorplan.measure == Measure::Real
                                                          ? usualDoorInMetres / metresIn(plan.unit())
                                                          : typicalSide);
    const double given = floorplan.measure == Measure::Real ? plan.settings.sizes.door.value_or(0) : 0;
    for (const WallSide wall : wallsWithDoors(floorplan)) {
        const Point a = floorplan.positions[wall.from];
        const Point b = floorplan.positions[wall.to];
        const double share =
            given > 0 ? std::min(given / distance(a, b), 1.0) : std::min(usual / distance(a, b), 0.7);
        doors.push_back({lerp(a, b, (1 - share) / 2), lerp(a, b, (1 + share) / 2)});
    }
    return doors;
}

std::vector<WallLine> wallLinesOf(const Floorplan& floorplan, bool withOpenings) {
    const Embedding& embedding = floorplan.embedding();
    IndexedVector<EdgeIndex, bool> hasDoor(embedding.edges().size());
    const auto isOutdoors = [&](DartIndex d) {
        return !embedding.isRoom(embedding.face(d)) || floorplan.graph->roomOf(embedding.face(d)).open;
    };
    const auto isOuter = [&](DartIndex d) { return isOutdoors(d) || isOutdoors(embedding.twin(d)); };
    std::vector<WallLine> lines;
    lines.reserve(embedding.edges().size());
    if (withOpenings) {
        const auto doors = doorsOf(floorplan);
        const auto walls = wallsWithDoors(floorplan);
        for (std::size_t pair = 0; pair < walls.size(); ++pair) {
            const DartIndex d = embedding.find(walls[pair]);
            hasDoor[embedding.edge(d)] = true;
            lines.push_back({{floorplan.positions[walls[pair].from], doors[pair].from}, isOuter(d)});
            lines.push_back({{doors[pair].to, floorplan.positions[walls[pair].to]}, isOuter(d)});
        }
    }
    for (const EdgeIndex e : embedding.edges()) {
        if (const DartIndex d = embedding.forward(e); !hasDoor[e]) {
            lines.push_back({{floorplan.positions[embedding.tail(d)], floorplan.positions[embedding.head(d)]},
                             isOuter(d)});
        }
    }
    std::erase_if(lines, [](const WallLine& wall) { return wall.line.from == wall.line.to; });
    return lines;
}

std::vector<double> dimensionStops(const Floorplan& floorplan, Axis axis) {
    const Embedding& embedding = floorplan.embedding();
    std::vector<double> stops;
    // Clockwise, the outline runs west along its south sides and north along its west sides.
    for (const DartIndex d : embedding.boundary(embedding.outer())) {
        if (floorplan.headings[d] == (axis == Axis::X ? Heading::West : Heading::North)) {
            for (const VertexIndex v : {embedding.tail(d), embedding.head(d)}) {
                if (embedding.degree(v) > 2 || floorplan.labeling[embedding.outerAngle(v)] != 2) {
                    stops.push_back(along(axis, floorplan.positions[v]));
                }
            }
        }
    }
    std::ranges::sort(stops);
    const double grain = 1e-6 * (stops.back() - stops.front());
    stops.erase(std::unique(stops.begin(), stops.end(), [&](double a, double b) { return b - a < grain; }),
                stops.end());
    return stops;
}

std::string areaScaleNote(const Floorplan& floorplan) {
    constexpr double noticeable = 0.001;
    const double change = floorplan.areaScale - 1;
    return std::abs(change) < noticeable
               ? std::string()
               : "The target areas do not add up to the footprint's " +
                     SizeText(floorplan).area(-floorplan.areaOf(floorplan.embedding().outer())) +
                     ", so each was made " + roundedText(100 * std::abs(change), 1) +
                     (change > 0 ? "% larger." : "% smaller.") + " Misses count from there.";
}

SizeText::SizeText(Unit unit, double extent) : unit_(unit), lengthUnit_(unit), areaUnit_(unit) {
    const double metres = extent * metresIn(unit);
    if (unit == Unit::Metre && metres < 0.2) {
        lengthUnit_ = areaUnit_ = metres < 5e-4 ? Unit::Micrometre : Unit::Millimetre;
    } else if (unit != Unit::Foot && metres > 2) {
        areaUnit_ = Unit::Metre;
    }
}

std::string SizeText::number(double length) const {
    return shortText(length * metresIn(unit_) / metresIn(lengthUnit_));
}

std::string SizeText::length(double length) const {
    return number(length) + " " + symbolOf(lengthUnit_);
}

std::string SizeText::area(double area) const {
    const double shown = area * std::pow(metresIn(unit_) / metresIn(areaUnit_), 2);
    return (shown >= 10 ? roundedText(shown, 1) : shortText(shown)) + " " + symbolOf(areaUnit_) + "\xC2\xB2";
}

double SizeText::roundLength(double length) const {
    const double factor = metresIn(unit_) / metresIn(lengthUnit_);
    const double power = std::pow(10.0, std::floor(std::log10(length * factor)));
    const double digit = length * factor / power;
    const double low = digit >= 2 ? 2 : 1;
    return (digit >= 5 ? 5 : low) * power / factor;
}

} // namespace rectiplan
