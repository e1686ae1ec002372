#include "core/trace/bridges.h"

#include "core/base/control.h"
#include "core/geometry/box_index.h"

#include <algorithm>
#include <map>

namespace rectiplan {
namespace {

// In metres.
constexpr Interval leafWidths{0.55, 1.35};
constexpr double leafSlack = 0.1;
constexpr double jambSlack = 0.22;
constexpr double thickestEnd = 0.62;
/// A line that runs on by less beyond another has only overshot it.
constexpr double longestStub = 0.12;
constexpr double widestDoor = 1.3;
constexpr double widestDoubleDoor = 1.9;
constexpr double widestPassage = 3;
constexpr double widestGap = 6.5;
constexpr double narrowestOpening = 0.45;
/// A frame or a swing within this of a bridge belongs to the same opening.
constexpr double sameWall = 0.4;

/// Where a wall stops, with free space ahead.
struct WallEnd {
    double at = 0;
    Interval band; ///< Its thickness.
    double sign = 1;
    bool isPier = false; ///< The wall is hardly longer than it is thick, and may be a column.
    bool isSingleLine = false;
};

/// The length of the stripe that starts at the point and runs against `sign`; 0 if there is none.
double faceBehind(const SquaredLines& walls, Axis axis, double at, double level, double sign) {
    constexpr double slack = 0.025;
    double found = 0;
    walls.forStripes(axis, Interval::around(level, slack), Interval::around(at, slack),
                     [&](const Stripe& face) {
                         found = std::abs((sign > 0 ? face.span.high : face.span.low) - at) <= slack
                                     ? std::max(found, face.span.length())
                                     : found;
                     });
    return found;
}

/// Of the walls along `axis`, in the order of `at`: single lines that touch nothing, and short lines that
/// join two faces.
std::vector<WallEnd> endsOf(const SquaredLines& walls, Axis axis) {
    std::vector<WallEnd> ends;
    for (const double sign : {-1.0, 1.0}) {
        walls.forAll(axis, [&](const Stripe& line) {
            const double at = sign > 0 ? line.span.high : line.span.low;
            const Interval band = Interval::around(line.level, SquaredLines::reach / 2);
            const Interval near = sign > 0 ? Interval{at - longestStub, at + SquaredLines::reach}
                                           : Interval{at - SquaredLines::reach, at + longestStub};
            bool isFree = line.span.length() > longestStub;
            walls.forStripes(otherAxis(axis), near, band, [&](const Stripe& /*across*/) { isFree = false; });
            if (isFree) {
                ends.push_back({at, band, sign, false, true});
            }
        });
        walls.forAll(otherAxis(axis), [&](const Stripe& cap) {
            if (cap.span.length() <= thickestEnd) {
                const auto [shorter, longer] =
                    std::minmax({faceBehind(walls, axis, cap.level, cap.span.low, sign),
                                 faceBehind(walls, axis, cap.level, cap.span.high, sign)});
                if (shorter > 0) {
                    const bool isClosed =
                        faceBehind(walls, otherAxis(axis), cap.span.high, cap.level - sign * longer, 1) > 0;
                    ends.push_back(
                        {cap.level, cap.span, sign, isClosed && longer <= thickestEnd && shorter == longer});
                }
            }
        });
    }
    std::ranges::stable_sort(ends, {}, &WallEnd::at);
    return ends;
}

/// An arc that was drawn by eye has its centre anywhere. The leaf that ends on it shows where the hinge is.
/// `leaves` are sorted by the x of their start, and each is there both ways round.
Arc withHingeOfLeaf(Arc arc, std::span<const Line> leaves) {
    const auto startX = [](const Line& leaf) { return leaf.from.x; };
    for (const auto& [open, closed] : {std::pair(arc.points.front(), arc.points.back()),
                                       std::pair(arc.points.back(), arc.points.front())}) {
        for (auto leaf = std::ranges::lower_bound(leaves, open.x - leafSlack, {}, startX);
             leaf != leaves.end() && leaf->from.x <= open.x + leafSlack; ++leaf) {
            if (distance(leaf->from, open) < leafSlack &&
                std::abs(distance(leaf->to, closed) - distance(leaf->to, open)) < jambSlack) {
                arc.centre = leaf->to;
                return arc;
            }
        }
    }
    return arc;
}

/// Drops the closed shapes that touch no other line and hold no name, unless they may be piers.
void dropLooseFurniture(const Linework& linework, const SquaredLines& all, std::vector<Line>& walls) {
    std::vector<Box> loose;
    const BoxIndex names(linework.names, [](Point name) { return Box{name, name}; });
    for (const Box& object : linework.objects) {
        const Box near = object.grown(SquaredLines::reach / 2);
        bool isLoose = thicknessOf(object) > thickestEnd && names.meeting(near).empty();
        for (const Axis axis : bothAxes) {
            const Interval span{along(axis, near.low), along(axis, near.high)};
            all.forStripes(axis, {along(otherAxis(axis), near.low), along(otherAxis(axis), near.high)}, span,
                           [&](const Stripe& line) {
                               isLoose = isLoose && span.holds(line.span.low) && span.holds(line.span.high);
                           });
        }
        if (isLoose) {
            loose.push_back(near);
        }
    }
    const BoxIndex index(loose);
    std::erase_if(walls, [&](const Line& line) {
        return std::ranges::any_of(index.holding(line.from),
                                   [&](std::size_t i) { return loose[i].contains(line.to); });
    });
}

class BridgeList {
public:
    explicit BridgeList(const SquaredLines& walls) : walls_(walls) {}

    void addFromEnds(Axis axis) {
        const std::vector<WallEnd> ends = endsOf(walls_, axis);
        for (const WallEnd& end : ends) {
            checkpoint();
            const double inset = end.band.length() / 4;
            const auto hit = walls_.firstHit(axis, end.at, {end.band.low + inset, end.band.high - inset},
                                             end.sign, widestGap);
            if (!hit) {
                continue;
            }
            const auto first = std::ranges::lower_bound(ends, *hit - longestStub, {}, &WallEnd::at);
            const auto last = std::ranges::upper_bound(ends, *hit + longestStub, {}, &WallEnd::at);
            const bool facesAnEnd = std::any_of(first, last, [&](const WallEnd& other) {
                return other.sign != end.sign && other.band.within(end.band).length() > 0;
            });
            const double width = std::abs(*hit - end.at);
            if (facesAnEnd || (!end.isPier && width <= widestPassage)) {
                const Bridge::Need wide =
                    facesAnEnd ? Bridge::Need::AgainstOutside : Bridge::Need::BetweenNames;
                add({axis,
                     {end.band.middle(), {std::min(end.at, *hit), std::max(end.at, *hit)}},
                     width <= (facesAnEnd ? widestDoubleDoor : widestDoor) ? Bridge::Need::Always : wide,
                     {},
                     end.isSingleLine && !facesAnEnd},
                    SquaredLines::reach);
            }
        }
    }

    /// A line from wall to wall, if it is about horizontal or vertical.
    void addAcross(const Line& line, std::optional<OpeningKind> kind) {
        const Box box = Box::around(line.from, line.to);
        const Axis axis = box.width() > box.height() ? Axis::X : Axis::Y;
        if (thicknessOf(box) < leafSlack && extentOf(box, axis) >= narrowestOpening &&
            walls_.isNear(line.from, jambSlack) && walls_.isNear(line.to, jambSlack)) {
            add({axis,
                 {along(otherAxis(axis), box.centre()), {along(axis, box.low), along(axis, box.high)}},
                 Bridge::Need::Always,
                 kind,
                 false,
                 true},
                sameWall);
        }
    }

    /// The leaf is closed at one end of its swing. Where both would do, that is the one which fills a gap.
    void addSwing(const Arc& swing) {
        const auto merit = [&](Point end) {
            return std::pair(walls_.isNear(end, jambSlack) &&
                                 thicknessOf(Box::around(swing.centre, end)) < leafSlack,
                             !walls_.isNear(lerp(swing.centre, end, 0.5), jambSlack));
        };
        addAcross({swing.centre, std::ranges::max({swing.points.front(), swing.points.back()}, {}, merit)},
                  OpeningKind::Door);
    }

    /// The shorter way from wall to wall through the point.
    void addThrough(Point p) {
        constexpr double farthest = 4 * widestGap;
        std::optional<Bridge> shortest;
        for (const Axis axis : bothAxes) {
            const Interval band = Interval::around(along(otherAxis(axis), p), jambSlack);
            const auto low = walls_.firstHit(axis, along(axis, p), band, -1, farthest);
            const auto high = walls_.firstHit(axis, along(axis, p), band, 1, farthest);
            if (low && high && (!shortest || *high - *low < shortest->stripe.span.length())) {
                shortest = {axis,
                            {levelOfWallAt(axis, *low, band)
                                 .value_or(levelOfWallAt(axis, *high, band).value_or(band.middle())),
                             {*low, *high}}};
            }
        }
        if (shortest) {
            add(*shortest, sameWall);
        }
    }

    std::vector<Bridge> finish() && { return std::move(bridges_); }

private:
    /// The middle of the lines along `axis` that end there.
    std::optional<double> levelOfWallAt(Axis axis, double at, Interval band) const {
        std::optional<Interval> levels;
        walls_.forStripes(axis, band, Interval::around(at, SquaredLines::reach), [&](const Stripe& face) {
            levels = Interval{levels ? levels->low : face.level, face.level};
        });
        return levels ? std::optional(levels->middle()) : std::nullopt;
    }

    /// A bridge that is already there, within `slack` across, takes on what is known of the new one.
    void add(const Bridge& bridge, double slack) {
        const auto& [level, span] = bridge.stripe;
        auto& known = byLevel_[bridge.axis];
        for (auto at = known.lower_bound(level - slack); at != known.end() && at->first <= level + slack;
             ++at) {
            if (Bridge& old = bridges_[at->second];
                old.stripe.span.within(span).length() > span.length() / 2) {
                old.need = std::min(old.need, bridge.need);
                old.kind = old.kind ? old.kind : bridge.kind;
                old.isDrawn = old.isDrawn || bridge.isDrawn;
                return;
            }
        }
        known.emplace(level, bridges_.size());
        bridges_.push_back(bridge);
    }

    const SquaredLines& walls_;
    std::vector<Bridge> bridges_;
    PerAxis<std::multimap<double, std::size_t>> byLevel_;
};

} // namespace

WallsAndSwings wallsAndSwingsOf(const Linework& linework, double grain) {
    WallsAndSwings sorted{linework.walls, {}};
    std::vector<Arc> others;
    const SquaredLines straight(linework.walls, grain);
    dropLooseFurniture(linework, straight, sorted.walls);
    std::vector<Line> slantedLeaves;
    for (const auto& [from, to] : linework.walls) {
        if (leafWidths.holds(distance(from, to)) &&
            thicknessOf(Box::around(from, to)) > SquaredLines::reach) {
            slantedLeaves.insert(slantedLeaves.end(), {{from, to}, {to, from}});
        }
    }
    std::ranges::stable_sort(slantedLeaves, {}, [](const Line& leaf) { return leaf.from.x; });
    for (const Arc& drawn : linework.arcs) {
        const Arc arc = withHingeOfLeaf(drawn, slantedLeaves);
        // A rounded corner has its centre in free space, and a door has its hinge at a wall.
        const double radius = distance(arc.centre, arc.points.front());
        const bool isSwing =
            leafWidths.holds(radius) && straight.isNear(arc.centre, jambSlack) &&
            dot(arc.points.front() - arc.centre, arc.points.back() - arc.centre) > -radius * radius / 2;
        (isSwing ? sorted.swings : others).push_back(arc);
    }
    std::ranges::stable_sort(sorted.swings, {}, [](const Arc& swing) { return swing.centre.x; });
    const BoxIndex swept(sorted.swings, [](const Arc& swing) {
        return Box::around(std::array{swing.centre, swing.points.front(), swing.points.back()})
            .grown(leafSlack);
    });
    std::erase_if(sorted.walls, [&](const Line& line) {
        const auto isLeafOf = [&](std::size_t i) {
            const Arc& swing = sorted.swings[i];
            return std::ranges::any_of(std::array{swing.points.front(), swing.points.back()}, [&](Point end) {
                return distanceToSegment(line.from, swing.centre, end) < leafSlack &&
                       distanceToSegment(line.to, swing.centre, end) < leafSlack;
            });
        };
        const double length = distance(line.from, line.to);
        return length > leafWidths.low && length < leafWidths.high + leafSlack &&
               std::ranges::any_of(swept.holding(line.from), isLeafOf);
    });
    for (const Arc& arc : others) {
        for (std::size_t i = 1; i < arc.points.size() && arc.mayBeWall; ++i) {
            sorted.walls.push_back({arc.points[i - 1], arc.points[i]});
        }
    }
    return sorted;
}

std::vector<Bridge> bridgesOf(const SquaredLines& walls, std::span<const Arc> swings,
                              const Linework& linework) {
    BridgeList list(walls);
    for (const Axis axis : bothAxes) {
        list.addFromEnds(axis);
    }
    for (const Arc& swing : swings) {
        list.addSwing(swing);
    }
    // The longest first, so that the panes of a window fall within its frame.
    std::vector<Gap> frames = linework.frames;
    std::ranges::stable_sort(frames, std::greater(),
                             [](const Gap& frame) { return distance(frame.line.from, frame.line.to); });
    for (const Gap& frame : frames) {
        list.addAcross(frame.line, frame.kind);
    }
    for (const Point p : linework.closedGaps) {
        list.addThrough(p);
    }
    return std::move(list).finish();
}

} // namespace rectiplan
