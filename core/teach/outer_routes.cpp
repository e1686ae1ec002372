#include "core/teach/outer_routes.h"

#include "core/base/control.h"
#include "core/geometry/predicates.h"

namespace rectiplan {
namespace {

// In typical edges.
constexpr double firstTrack = 0.3;
constexpr double usualTrackGap = 0.11;
constexpr double fanHeight = 0.3;
constexpr double leastPortGap = 0.3;
/// Many tracks lie closer, so that those on one side take at most this share of the graph's size.
constexpr double widestTracks = 0.25;
/// In quarter turns: how far a ray keeps from the edges of its vertex.
constexpr double rayClearance = 0.3;

// What speaks against a ray, against 1 for a quarter turn off its bisector.
constexpr double blockedRay = 10;
constexpr double crowdedRay = 1.5;
constexpr double slantedRay = 0.5;
constexpr double rayAwayFromRow = 0.35;

/// Where an edge leaves the box round the graph.
struct Exit {
    std::size_t angle = 0; ///< Its place in the row's list.
    Point from;
    Point at;
    Heading side = Heading::South;
};

Exit exitOf(const Box& box, Point from, Point way) {
    const double across = way.x == 0 ? HUGE_VAL : ((way.x > 0 ? box.high : box.low).x - from.x) / way.x;
    const double up = way.y == 0 ? HUGE_VAL : ((way.y > 0 ? box.high : box.low).y - from.y) / way.y;
    return {0, from, from + way * std::min(across, up),
            nearestHeading(across < up ? Point{way.x, 0} : Point{0, way.y})};
}

class Router {
public:
    explicit Router(const PlacedGraph& placed)
        : placed_(placed), box_(placed.bounds().grown(firstTrack * placed.unit())),
          rim_(placed.polygonOf(placed.embedding().outer())) {}

    std::vector<OuterRow> route(std::span<const std::vector<DartIndex>> rows) {
        std::vector<Bundle> bundles;
        for (const auto& angles : rows) {
            bundles.push_back(bundleOf(angles, bundles.empty() ? Heading::South : Heading::North));
        }
        const double size = std::max(box_.width(), box_.height());
        gap_ =
            std::min(usualTrackGap * placed_.unit(),
                     widestTracks * size / std::max({tracksOn(Heading::West), tracksOn(Heading::East), 1}));
        return transformed(bundles, [&](const Bundle& bundle) { return rowOf(bundle); });
    }

private:
    struct Lane {
        Exit exit;
        Heading beside = Heading::South; ///< The side that it runs along; that of the row if it needs none.
        int sideTrack = 0;
        int farTrack = 0; ///< Across the side that faces away from the row; 0 if it needs none.
    };
    struct Bundle {
        Heading towards = Heading::South;
        std::vector<Lane> lanes; ///< As they arrive at the row, from west to east.
    };

    int& tracksOn(Heading side) { return tracks_[static_cast<std::size_t>(side)]; }

    double costOf(DartIndex angle, const Exit& exit, Heading towards) const {
        const Point way = unit(exit.at - exit.from);
        const double turn = quarterTurnsBetween(placed_.bisectorOf(angle), way);
        const double off = std::min(turn, 4 - turn);
        double cost = off + (way.x != 0 && way.y != 0 ? slantedRay : 0) +
                      rayAwayFromRow * (1 - dot(unitVector(exit.side), unitVector(towards))) +
                      distance(exit.from, exit.at) / box_.diagonal();
        const auto grazes = [&](Point p) {
            return p != exit.from &&
                   distanceToSegment(p, exit.from, exit.at) < usualTrackGap * placed_.unit();
        };
        const bool blocked = (off > 1e-6 && off > placed_.openingOf(angle) / 2 - rayClearance) ||
                             std::isfinite(placed_.depthIn(placed_.embedding().outer(), exit.from, way));
        cost += (blocked ? blockedRay : 0) + (std::ranges::any_of(rim_, grazes) ? crowdedRay : 0);
        const bool crowded = std::ranges::any_of(taken_, [&](const Exit& other) {
            return grazes(other.at) || crossProperly(exit.from, exit.at, other.from, other.at);
        });
        return cost + (crowded ? crowdedRay : 0);
    }

    Exit bestExit(DartIndex angle, Heading towards) {
        std::vector<Point> ways{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
        for (const double share : {0.0, -0.15, 0.15, -0.3, 0.3}) {
            ways.push_back(turnedBy(placed_.bisectorOf(angle), share * placed_.openingOf(angle)));
        }
        std::pair<double, Exit> best(HUGE_VAL, {});
        for (const Point way : ways) {
            const Exit exit = exitOf(box_, placed_.at(angle), way);
            if (const double cost = costOf(angle, exit, towards); cost < best.first) {
                best = {cost, exit};
            }
        }
        return taken_.emplace_back(best.second);
    }

    /// The nearer a lane starts to its row, the further inside it runs.
    Bundle bundleOf(const std::vector<DartIndex>& angles, Heading towards) {
        Bundle bundle{towards, {}};
        for (std::size_t i = 0; i < angles.size(); ++i) {
            checkpoint();
            Lane lane{bestExit(angles[i], towards)};
            lane.exit.angle = i;
            const Heading nearer = lane.exit.at.x < box_.centre().x ? Heading::West : Heading::East;
            lane.beside = lane.exit.side == reversed(towards) ? nearer : lane.exit.side;
            bundle.lanes.push_back(lane);
        }
        std::ranges::stable_sort(bundle.lanes, {}, [&](const Lane& lane) {
            return -dot(lane.exit.at, unitVector(towards)) - dot(lane.exit.at, unitVector(lane.beside));
        });
        std::array<int, 4> farTracks{};
        for (Lane& lane : bundle.lanes) {
            lane.sideTrack = lane.beside == towards ? 0 : ++tracksOn(lane.beside);
            if (lane.exit.side == reversed(towards)) {
                lane.farTrack = ++farTracks[static_cast<std::size_t>(lane.beside)];
            }
        }
        tracksOn(reversed(towards)) = std::ranges::max(farTracks);
        std::ranges::stable_sort(bundle.lanes, {}, [&](const Lane& lane) {
            return std::pair(unitVector(lane.beside).x * lane.sideTrack, lane.exit.at.x);
        });
        return bundle;
    }

    /// The coordinate of a track beside the box; track 1 lies on it.
    double trackAt(Heading side, double track) const {
        const Point way = unitVector(side);
        const Point corner = way.x + way.y > 0 ? box_.high : box_.low;
        return along(axisOf(side), corner + way * (gap_ * (track - 1)));
    }

    OuterRow rowOf(const Bundle& bundle) {
        const auto count = static_cast<double>(bundle.lanes.size());
        const double west = trackAt(Heading::West, tracksOn(Heading::West));
        const double east = trackAt(Heading::East, tracksOn(Heading::East));
        const double fanStart = trackAt(bundle.towards, tracksOn(bundle.towards) + 1);
        OuterRow row{std::vector<std::vector<Point>>(bundle.lanes.size()), {}, unitVector(bundle.towards)};
        row.width =
            count < 2 ? 0 : std::max(east - west, std::min(count, 12.0) * leastPortGap * placed_.unit());
        row.middle = Point{(west + east) / 2, fanStart} + row.outward * (fanHeight * placed_.unit());
        double place = 0;
        for (const Lane& lane : bundle.lanes) {
            std::vector<Point> route{lane.exit.from, lane.exit.at};
            const auto goTo = [&](Axis axis, double coordinate) {
                route.push_back(route.back());
                along(axis, &route.back()) = coordinate;
            };
            if (lane.farTrack > 0) {
                goTo(Axis::Y, trackAt(reversed(bundle.towards), lane.farTrack));
            }
            if (lane.sideTrack > 0) {
                goTo(Axis::X, trackAt(lane.beside, lane.sideTrack));
            }
            goTo(Axis::Y, fanStart);
            route.push_back(row.middle + Point{row.width * (place++ / std::max(count - 1, 1.0) - 0.5), 0});
            row.routes[lane.exit.angle] = withoutIdlePoints(route);
        }
        return row;
    }

    std::vector<Point> withoutIdlePoints(const std::vector<Point>& route) const {
        std::vector<Point> kept{route.front()};
        for (std::size_t i = 1; i < route.size(); ++i) {
            if (i + 1 == route.size() ||
                distanceToSegment(route[i], kept.back(), route[i + 1]) > 1e-6 * placed_.unit()) {
                kept.push_back(route[i]);
            }
        }
        return kept;
    }

    const PlacedGraph& placed_;
    Box box_;
    std::vector<Point> rim_;
    std::vector<Exit> taken_;
    std::array<int, 4> tracks_{};
    double gap_ = 0;
};

} // namespace

std::vector<OuterRow> routeOutside(const PlacedGraph& placed, std::span<const std::vector<DartIndex>> rows) {
    return Router(placed).route(rows);
}

} // namespace rectiplan
