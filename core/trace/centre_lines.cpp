#include "core/trace/centre_lines.h"

#include "core/base/control.h"
#include "core/geometry/box_index.h"

namespace rectiplan {
namespace {

// In metres and square metres.
constexpr double thickestWall = 0.9;
/// Two walls that meet a third from opposite sides are put in line only if they miss by less.
constexpr double nearMissOfWalls = 0.061;
constexpr double jointReach = 0.15;
constexpr double largestColumn = 0.3;
constexpr double longestSlantStep = 1.6;
constexpr double narrowestLeft = 0.5;

/// Wall cells between two spaces, the same in each of some rows.
struct Crossing {
    std::size_t firstRow;
    std::size_t endRow;
    Interval span;
    RoomMap::Label low;
    RoomMap::Label high;
    double middle;
};

/// Gives each crossing's low space its cells up to the middle, and the high one the rest.
void shareOut(RoomMap& map, Axis axis, std::span<const Crossing> crossings) {
    std::vector<double> lines;
    std::ranges::transform(crossings, std::back_inserter(lines), &Crossing::middle);
    map.addLines(axis, std::move(lines));
    for (const auto& [firstRow, endRow, span, low, high, middle] : crossings) {
        const std::size_t first = map.nearestLine(axis, span.low);
        const std::size_t cut = map.nearestLine(axis, middle);
        const std::size_t end = map.nearestLine(axis, span.high);
        for (std::size_t row = firstRow; row < endRow; ++row) {
            map.fill(axis, {row, first, cut, low});
            map.fill(axis, {row, cut, end, high});
        }
    }
}

/// Of all walls along the axis. The map's border must be outside.
std::vector<Crossing> crossingsOf(const RoomMap& map, Axis axis) {
    constexpr double grainsInMetre = 2000;
    std::vector<Crossing> crossings;
    std::vector<std::size_t> lastAt(map.count(axis)); // The last crossing that began in each cell of a row.
    map.forRuns(axis, [&](const RoomMap::Run& run) {
        if (run.label != RoomMap::wall) {
            return;
        }
        const Interval span = map.spanOf(axis, run);
        Crossing crossing{
            run.row, run.row + 1, span, map.at(axis, run.first - 1, run.row), map.at(axis, run.end, run.row),
            span.low};
        if (!crossings.empty()) {
            if (Crossing& last = crossings[lastAt[run.first]];
                std::tie(last.endRow, last.span.low, last.span.high, last.low, last.high) ==
                std::tie(run.row, span.low, span.high, crossing.low, crossing.high)) {
                ++last.endRow;
                return;
            }
        }
        if (crossing.low != crossing.high) {
            const double near = map.line(axis, map.nearestLine(axis, span.middle()));
            crossing.middle = std::abs(near - span.middle()) * grainsInMetre < 2
                                  ? near
                                  : std::round(span.middle() * grainsInMetre) / grainsInMetre;
        }
        lastAt[run.first] = crossings.size();
        crossings.push_back(crossing);
    });
    return crossings;
}

/// Moves straight runs of wall across `axis`, each into line with a longer one that continues it after a
/// step.
class Straightener {
public:
    using Allows = std::function<bool(double step, double length, Point place)>;
    Straightener(RoomMap& map, Axis axis, const Allows& allows) : map_(map), axis_(axis), allows_(allows) {}

    /// Must be called again once the map has changed.
    void findRuns() {
        rows_ = map_.count(otherAxis(axis_));
        starts_.clear();
        map_.forBorders(axis_, [&](std::size_t line, std::size_t row) {
            if (!hasWall(line, row - 1)) {
                starts_.emplace_back(line, row);
            }
        });
        std::ranges::sort(starts_);
    }

    /// Returns whether any has moved.
    bool pass(double longestStep) {
        checkpoint();
        longestStep_ = longestStep;
        bool moved = false;
        for (const auto& [line, row] : starts_) {
            moved = (hasWall(line, row) && tryMoving(runThrough(line, row))) || moved;
        }
        return moved;
    }

private:
    struct Run {
        std::size_t line;
        std::size_t first; ///< Its rows.
        std::size_t end;
    };

    bool hasWall(std::size_t line, std::size_t row) const {
        return map_.at(axis_, line - 1, row) != map_.at(axis_, line, row);
    }
    double lengthOf(const Run& run) const {
        return map_.line(otherAxis(axis_), run.end) - map_.line(otherAxis(axis_), run.first);
    }
    double gap(std::size_t a, std::size_t b) const {
        return std::abs(map_.line(axis_, a) - map_.line(axis_, b));
    }

    /// The first and the last row are all outside, so it ends before them.
    Run runThrough(std::size_t line, std::size_t row) const {
        Run run{line, row, row};
        while (hasWall(line, run.first - 1)) {
            --run.first;
        }
        while (hasWall(line, run.end)) {
            ++run.end;
        }
        return run;
    }

    /// The next line from `line`, up or down, that has a wall in the row; nothing if that is further than
    /// `within`.
    std::optional<std::size_t> nextWall(std::size_t line, std::size_t row, bool up, double within) const {
        for (std::size_t next = up ? line + 1 : line - 1;
             next > 0 && next < map_.count(axis_) && gap(line, next) <= within;
             next = up ? next + 1 : next - 1) {
            if (hasWall(next, row)) {
                return next;
            }
        }
        return std::nullopt;
    }

    /// The line across, at or near `joint`, that has a wall both before the line `low` and after `high`.
    std::optional<std::size_t> throughWallNear(std::size_t joint, std::size_t low, std::size_t high) const {
        const Axis across = otherAxis(axis_);
        const auto hasWallAcross = [&](std::size_t line, std::size_t i) {
            return map_.at(axis_, i, line - 1) != map_.at(axis_, i, line);
        };
        std::optional<std::size_t> nearest;
        const auto away = [&](std::size_t line) {
            return std::abs(map_.line(across, line) - map_.line(across, joint));
        };
        for (std::size_t line =
                 std::max<std::size_t>(map_.nearestLine(across, map_.line(across, joint) - jointReach), 1);
             line < rows_ && (line <= joint || away(line) <= jointReach); ++line) {
            if (away(line) <= jointReach && hasWallAcross(line, low - 1) && hasWallAcross(line, high) &&
                (!nearest || away(line) < away(*nearest))) {
                nearest = line;
            }
        }
        return nearest;
    }

    bool tryMoving(const Run& run) {
        for (const auto& [inside, beyond] :
             {std::pair(run.first, run.first - 1), std::pair(run.end - 1, run.end)}) {
            for (const bool up : {false, true}) {
                const auto target = nextWall(run.line, beyond, up, longestStep_);
                if (!target || lengthOf(runThrough(*target, beyond)) < lengthOf(run)) {
                    continue;
                }
                const auto [low, high] = std::minmax({run.line, *target});
                const double step = gap(low, high);
                const std::size_t joint = std::max(inside, beyond);
                const auto through = throughWallNear(joint, low, high);
                if (through && *through != joint && lengthOf(run) > jointReach) {
                    // Sharing a joint has left the step a little off the wall that runs through it.
                    const bool isOwnStub = (*through < joint) == (inside < beyond);
                    const Run stub{isOwnStub ? run.line : *target, std::min(joint, *through),
                                   std::max(joint, *through)};
                    if (move(stub, isOwnStub ? *target : run.line)) {
                        return true;
                    }
                }
                if ((through && lengthOf(run) > jointReach
                         ? step <= nearMissOfWalls
                         : allows_(step, lengthOf(run),
                                   map_.boxOf(map_.cell(axis_, low, inside)).centre())) &&
                    move(run, *target)) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Unless that would leave a room too little.
    bool move(const Run& run, std::size_t target) {
        const bool up = target > run.line;
        const double step = gap(run.line, target);
        // A crumb in a joint may go altogether.
        const bool isCrumb = std::max(step, lengthOf(run)) <= jointReach;
        const double kept = isCrumb ? -step / 100 : std::min(step, narrowestLeft);
        for (std::size_t row = run.first; row < run.end; ++row) {
            if (!hasWall(run.line, row) || nextWall(run.line, row, up, step + kept)) {
                return false;
            }
        }
        for (std::size_t row = run.first; row < run.end; ++row) {
            const RoomMap::Label growing = map_.at(axis_, up ? run.line - 1 : run.line, row);
            for (std::size_t i = std::min(run.line, target); i < std::max(run.line, target); ++i) {
                map_[map_.cell(axis_, i, row)] = growing;
            }
        }
        return true;
    }

    RoomMap& map_;
    Axis axis_;
    const Allows& allows_;
    std::size_t rows_ = 0;
    double longestStep_ = 0;
    std::vector<std::pair<std::size_t, std::size_t>> starts_; ///< The line and the first row of each run.
};

} // namespace

WallThickness shareOutWalls(RoomMap& map) {
    constexpr double any = std::numeric_limits<double>::infinity();
    std::array<std::vector<std::pair<double, double>>, 2> measured; // Inner, and outer.
    bool hasWalls = true;
    // The thin ones first, so that each wall is crossed the short way.
    for (const double thickest : {0.2, 0.35, 0.55, thickestWall, 2.0, any}) {
        for (const Axis axis : bothAxes) {
            std::vector<Crossing> crossings = hasWalls ? crossingsOf(map, axis) : std::vector<Crossing>();
            hasWalls = std::erase_if(crossings,
                                     [=](const Crossing& wall) { return wall.span.length() > thickest; }) > 0;
            for (const auto& [firstRow, endRow, span, low, high, middle] : crossings) {
                if (low != high && thickest <= thickestWall) {
                    measured[std::min(low, high) == RoomMap::outside ? 1 : 0].emplace_back(
                        span.length(),
                        map.line(otherAxis(axis), endRow) - map.line(otherAxis(axis), firstRow));
                }
            }
            shareOut(map, axis, crossings);
        }
    }
    map.compact();
    return {weightedMedian(std::move(measured[0])), weightedMedian(std::move(measured[1]))};
}

void growOutward(RoomMap& map, double depth) {
    for (const Axis axis : bothAxes) {
        std::vector<Crossing> strips;
        map.forBorders(axis, [&](std::size_t i, std::size_t row) {
            const auto [least, room] = std::minmax({map.at(axis, i - 1, row), map.at(axis, i, row)});
            if (const double at = map.line(axis, i); least == RoomMap::outside) {
                const double to = room == map.at(axis, i, row) ? at - depth : at + depth;
                strips.push_back({row, row + 1, {std::min(at, to), std::max(at, to)}, room, room, to});
            }
        });
        shareOut(map, axis, strips);
    }
    map.compact();
}

void straighten(RoomMap& map, double longestStep, std::span<const Box> slanted) {
    const BoxIndex zones(slanted);
    const Straightener::Allows allows = [&](double step, double length, Point place) {
        return step <= longestStep || (longestStep > nearMissOfWalls && step * length <= largestColumn) ||
               !zones.holding(place).empty();
    };
    constexpr int mostPasses = 8;
    Straightener alongX(map, Axis::X, allows);
    Straightener alongY(map, Axis::Y, allows);
    alongX.findRuns();
    alongY.findRuns();
    // Short steps first, so that a wall is not drawn to a far one while a near one would do.
    for (const double upTo : {nearMissOfWalls, 0.3, 0.7, longestSlantStep}) {
        for (int pass = 0; pass < mostPasses; ++pass) {
            const bool moved = alongX.pass(upTo);
            if (moved) {
                alongY.findRuns();
            }
            if (!alongY.pass(upTo) && !moved) {
                break;
            }
            map.compact();
            alongX.findRuns();
            alongY.findRuns();
        }
    }
}

} // namespace rectiplan
