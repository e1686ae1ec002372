#include "core/model/flight.h"

namespace rectiplan {
namespace {

/// A quarter turn without a landing is this many steps.
constexpr int windersInQuarter = 2;
/// A going may grow by this factor where there is space.
constexpr double easiestGoing = 1.12;
/// The two runs of a half turn lie side by side with a handrail between them, so they take this many widths.
constexpr double widthsOfHalfTurn = 2.06;
constexpr int mostRisersOfFlight = 200;
/// A share of a length that is only rounding.
constexpr double flightTolerance = 1e-9;

int treadsOfTurn(StairShape shape, bool hasWinders) {
    const int quarters = static_cast<int>(shape);
    return hasWinders ? quarters * windersInQuarter : std::min(quarters, 1);
}

/// A flight in its own frame, in which x runs ahead and y to the side that it turns to.
class FlightFrame {
public:
    FlightFrame(const Flight& flight, int risers)
        : flight_(flight), length_(extentOf(flight.clear, axisOf(flight.ahead))),
          width_(extentOf(flight.clear, otherAxis(axisOf(flight.ahead)))) {
        const int straight = std::max(risers - 1 - treadsOfTurn(flight.shape, flight.hasWinders), 0);
        const StairLimits& limits = flight.limits;
        const bool turns = flight.shape != StairShape::Straight;
        lane_ = flight.shape == StairShape::HalfTurn ? width_ / 2 : (turns ? limits.width : width_);
        turn_ = turns ? length_ - limits.width : length_;
        if (flight.shape == StairShape::HalfTurn) {
            second_ = straight / 2;
        } else if (turns) {
            second_ = static_cast<int>(
                std::clamp((width_ - lane_) / limits.going + flightTolerance, 0.0, 1.0 * straight));
        }
        first_ = straight - second_;
        going_ = std::min(easiestGoing * limits.going, turn_ / std::max(first_, 1));
        if (flight.shape == StairShape::QuarterTurn && second_ > 0) {
            going_ = std::min(going_, (width_ - lane_) / second_);
        }
        // Floor of its own before the steps is worth more than longer goings.
        if (const double landed = (turn_ - (turns ? 1 : 2) * limits.width) / std::max(first_, 1);
            landed >= limits.going) {
            going_ = std::min(going_, landed);
        }
        start_ = (turn_ - first_ * going_) / (turns ? 1 : 2);
    }

    bool fits() const {
        const double play = 1 - flightTolerance;
        const double widths = flight_.shape == StairShape::HalfTurn ? widthsOfHalfTurn : 1;
        return going_ >= play * flight_.limits.going && width_ >= play * widths * flight_.limits.width;
    }

    /// Where the long run starts.
    Landing nearEnd(Interval across) const {
        if (start_ < (1 - flightTolerance) * flight_.limits.width) {
            return {{wallFrom({0, across.low}, {0, across.high})}, 1, flight_.limits.width};
        }
        return {{wallFrom({0, 0}, {0, width_}), wallFrom({0, 0}, {start_, 0}),
                 wallFrom({0, width_}, {start_, width_})},
                3,
                flight_.limits.width};
    }
    Landing start() const { return nearEnd({0, lane_}); }
    Landing end() const {
        if (flight_.shape == StairShape::HalfTurn) {
            return nearEnd({lane_, width_});
        }
        if (flight_.shape == StairShape::QuarterTurn) {
            return {{wallFrom({turn_, width_}, {length_, width_})}, 1, flight_.limits.width};
        }
        Flight back = flight_;
        back.ahead = reversed(back.ahead);
        return FlightFrame(back, first_ + 1).start();
    }

    Steps steps() const {
        Steps steps{.treads = {},
                    .walk = {},
                    .well =
                        boxOf({start_, 0},
                              {flight_.shape == StairShape::Straight ? length_ - start_ : length_, width_}),
                    .level = start_ > 0 ? boxOf({0, 0}, {start_, width_}) : Box(),
                    .going = going_,
                    .width = lane_};
        steps.walk = {at({start_, lane_ / 2})};
        for (int i = 0; i < first_; ++i) {
            addTread(steps, cornersOfBox({{start_ + i * going_, 0}, {start_ + (i + 1) * going_, lane_}}));
        }
        if (flight_.shape == StairShape::Straight) {
            steps.walk.push_back(at({length_ - start_, lane_ / 2}));
            return steps;
        }
        addTurn(steps);
        const double middle = (turn_ + length_) / 2;
        steps.walk.push_back(at({middle, lane_ / 2}));
        for (int i = 0; i < second_; ++i) {
            addTread(steps, cornersOfBox(
                                flight_.shape == StairShape::HalfTurn
                                    ? Box{{turn_ - (i + 1) * going_, lane_}, {turn_ - i * going_, width_}}
                                    : Box{{turn_, lane_ + i * going_}, {length_, lane_ + (i + 1) * going_}}));
        }
        if (flight_.shape == StairShape::HalfTurn) {
            steps.walk.insert(steps.walk.end(),
                              {at({middle, 1.5 * lane_}), at({turn_ - second_ * going_, 1.5 * lane_})});
        } else {
            steps.walk.push_back(at({middle, lane_ + second_ * going_}));
        }
        return steps;
    }

private:
    Point at(Point own) const {
        const Point ahead = unitVector(flight_.ahead);
        const Point side = leftNormal(ahead) * (flight_.turnsRight ? -1 : 1);
        return flight_.clear.centre() + ahead * (own.x - length_ / 2) + side * (own.y - width_ / 2);
    }
    Box boxOf(Point a, Point b) const { return Box::around(at(a), at(b)); }

    /// What lies on the face of a wall moves out to its centre line.
    Box wallFrom(Point a, Point b) const {
        Box wall = boxOf(a, b);
        const double hair = flightTolerance * (flight_.clear.diagonal() + length(flight_.clear.low));
        for (const Axis axis : bothAxes) {
            for (double* end : {&along(axis, &wall.low), &along(axis, &wall.high)}) {
                if (*end < along(axis, flight_.clear.low) + hair) {
                    *end = along(axis, flight_.room.low);
                } else if (*end > along(axis, flight_.clear.high) - hair) {
                    *end = along(axis, flight_.room.high);
                }
            }
        }
        return wall;
    }

    void addTread(Steps& steps, std::span<const Point> corners) const {
        Polygon& tread = steps.treads.emplace_back();
        std::ranges::transform(corners, std::back_inserter(tread), [&](Point p) { return at(p); });
        if (flight_.turnsRight) {
            std::ranges::reverse(tread);
        }
    }

    void addTurn(Steps& steps) const {
        const bool isHalf = flight_.shape == StairShape::HalfTurn;
        const Box turn{{turn_, 0}, {length_, isHalf ? width_ : lane_}};
        if (!flight_.hasWinders) {
            addTread(steps, cornersOfBox(turn));
            if (steps.level.empty() || start_ < length_ - turn_) {
                steps.level = boxOf(turn.low, turn.high);
            }
            return;
        }
        const Point newel{turn_, lane_};
        const std::array<Point, 5> rim{turn.low, {length_, 0}, {length_, lane_}, turn.high, {turn_, width_}};
        for (std::size_t i = 0; i < (isHalf ? 4U : 2U); ++i) {
            addTread(steps, std::array{newel, rim[i], rim[i + 1]});
        }
    }

    const Flight& flight_;
    double length_;
    double width_;
    double lane_ = 0;  ///< The width of a run.
    double start_ = 0; ///< Where the long run starts,
    double turn_ = 0;  ///< and where it ends in a flight that turns.
    int first_ = 0;    ///< The treads of the long run,
    int second_ = 0;   ///< and of the other.
    double going_ = 0;
};

} // namespace

int StairLimits::risersFor(double rise) const {
    return static_cast<int>(
        std::clamp(std::ceil(rise / riser - flightTolerance), 2.0, 1.0 * mostRisersOfFlight));
}

std::string_view nameOf(StairShape shape) {
    return std::array{"straight", "quarter-turn", "half-turn"}[static_cast<std::size_t>(shape)];
}

Landing Flight::foot() const {
    const FlightFrame frame(*this, mostRisers);
    return isReversed ? frame.end() : frame.start();
}

Landing Flight::head() const {
    const FlightFrame frame(*this, mostRisers);
    return isReversed ? frame.start() : frame.end();
}

Steps stepsOf(const Flight& flight, double rise) {
    Steps steps = FlightFrame(flight, flight.limits.risersFor(rise)).steps();
    steps.riser = rise / static_cast<double>(steps.treads.size() + 1);
    if (flight.isReversed) {
        std::ranges::reverse(steps.treads);
        std::ranges::reverse(steps.walk);
    }
    return steps;
}

std::vector<Flight> flightsIn(const Box& room, const Box& clear, double rise, const StairLimits& limits) {
    constexpr std::array<std::pair<StairShape, bool>, 5> easiestFirst{{{StairShape::HalfTurn, false},
                                                                       {StairShape::Straight, false},
                                                                       {StairShape::HalfTurn, true},
                                                                       {StairShape::QuarterTurn, false},
                                                                       {StairShape::QuarterTurn, true}}};
    std::vector<Flight> flights;
    const int risers = limits.risersFor(rise);
    if (!(thicknessOf(clear) > 0) || rise > (1 + flightTolerance) * risers * limits.riser) {
        return flights;
    }
    for (const auto& [shape, hasWinders] : easiestFirst) {
        for (int turns = 0; turns < 4; ++turns) {
            Flight flight{shape, hasWinders, room,   clear, turned(Heading::North, turns),
                          false, false,      limits, risers};
            if (!FlightFrame(flight, risers).fits()) {
                continue;
            }
            // A straight flight has no hand, and only a quarter turn is another when it is reversed.
            for (unsigned way = 0;
                 way < (shape == StairShape::Straight ? 1U : (shape == StairShape::HalfTurn ? 2U : 4U));
                 ++way) {
                flight.turnsRight = (way & 1U) != 0;
                flight.isReversed = way >= 2;
                flights.push_back(flight);
            }
        }
    }
    return flights;
}

Point spaceFor(StairShape shape, bool hasWinders, double rise, const StairLimits& limits) {
    const int straight = std::max(limits.risersFor(rise) - 1 - treadsOfTurn(shape, hasWinders), 0);
    if (shape == StairShape::HalfTurn) {
        const int longerRun = straight - straight / 2;
        return {widthsOfHalfTurn * limits.width, limits.width + longerRun * limits.going};
    }
    return {limits.width, straight * limits.going + (shape == StairShape::Straight ? 0 : limits.width)};
}

} // namespace rectiplan
