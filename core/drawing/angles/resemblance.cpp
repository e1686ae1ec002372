#include "core/drawing/angles/resemblance.h"

namespace rectiplan {
namespace {

constexpr double quarterTurnCost = 1000;
constexpr double chosenWeight = 50;
/// The tangent of a little over 35 degrees.
constexpr double steepestSnap = 0.705;

/// Approximates `quarterTurnsBetween` by measuring along a diamond instead of a circle. It is exact at each
/// eighth of a turn, and keeps angles in order.
double roughQuarterTurnsBetween(Point from, Point to) {
    const double x = dot(from, to);
    const double y = cross(from, to);
    return 2 - std::copysign(1 + x / (std::abs(x) + std::abs(y) + std::numeric_limits<double>::min()), y);
}

} // namespace

Resemblance::Resemblance(const Embedding& embedding, const WallWishes& wishes)
    : embedding_(&embedding), directions_(transformed(wishes, &WallWish::drawn)),
      chosen_(transformed(wishes, &WallWish::chosen)) {}

Resemblance::Resemblance(const WallsPlan& plan, const Embedding& embedding, Choice choice)
    : embedding_(&embedding), positions_(byRing(embedding, plan.positions())),
      typicalLength_(plan.typicalWallLength()) {
    if (choice == Choice::Follow && plan.hasChosenAlternative()) {
        for (const Edge& edge : plan.edges) {
            chosen_.add(edge.chosen);
        }
    }
}

std::optional<Heading> Resemblance::chosen(DartIndex dart) const {
    if (chosen_.empty()) {
        return std::nullopt;
    }
    const auto& heading = chosen_[embedding_->edge(dart)];
    return heading && !embedding_->isForward(dart) ? reversed(*heading) : heading;
}

Point Resemblance::drawn(DartIndex dart) const {
    if (positions_.empty()) {
        return directions_[embedding_->edge(dart)] * (embedding_->isForward(dart) ? 1 : -1);
    }
    const Point wall = positions_[embedding_->headRing(dart)] - positions_[embedding_->ring(dart)];
    return {wall.x / typicalLength_, wall.y / typicalLength_};
}

Point Resemblance::pull(DartIndex dart) const {
    const auto heading = chosen(dart);
    return heading ? unitVector(*heading) * chosenWeight : unit(drawn(dart));
}

std::optional<Labeling> Resemblance::snapped() const {
    IndexedVector<DartIndex, Heading> heading(embedding_->darts().size());
    for (const DartIndex d : embedding_->darts()) {
        const auto fixed = chosen(d);
        const Point wall = fixed ? unitVector(*fixed) : drawn(d);
        if (std::min(std::abs(wall.x), std::abs(wall.y)) >=
            steepestSnap * std::max(std::abs(wall.x), std::abs(wall.y))) {
            return std::nullopt;
        }
        heading[d] = nearestHeading(wall);
    }
    return labelingWith(*embedding_, heading);
}

Resemblance::AngleWish Resemblance::wishFor(DartIndex angle) const {
    const DartIndex closing = embedding_->counterclockwise(angle);
    const auto from = chosen(angle);
    const auto to = from ? chosen(closing) : std::nullopt;
    if (from && to && *from != *to) {
        return {static_cast<double>(quarterTurnsBetween(*from, *to)), chosenWeight};
    }
    const Point first = drawn(angle);
    const Point second = drawn(closing);
    return first == Point{} || second == Point{} ? AngleWish{0, 0}
                                                 : AngleWish{quarterTurnsBetween(first, second), 1};
}

matching::Cost Resemblance::cost(const AngleWish& wish, DartIndex angle, int label) const {
    const double concave = label == 1 && embedding_->face(angle) == embedding_->outer() ? 1 : 0;
    const double error = label - wish.label;
    return static_cast<matching::Cost>(quarterTurnCost * (wish.weight * error * error + concave));
}

matching::Cost Resemblance::costOfWidening(DartIndex angle, Label to) const {
    const AngleWish wish = wishFor(angle);
    return cost(wish, angle, to) - cost(wish, angle, to - 1);
}

double Resemblance::roughCostOfWidening(DartIndex angle, Label to) const {
    if (!chosen_.empty() || positions_.empty() || embedding_->face(angle) == embedding_->outer()) {
        return static_cast<double>(costOfWidening(angle, to));
    }
    const auto wall = [&](DartIndex d) {
        return positions_[embedding_->headRing(d)] - positions_[embedding_->ring(angle)];
    };
    return quarterTurnCost *
           (2 * (to - roughQuarterTurnsBetween(wall(angle), wall(embedding_->counterclockwise(angle)))) - 1);
}

matching::Cost Resemblance::cost(const Labeling& labeling) const {
    matching::Cost total = 0;
    for (const DartIndex d : embedding_->darts()) {
        total += cost(wishFor(d), d, labeling[d]);
    }
    return total;
}

} // namespace rectiplan
