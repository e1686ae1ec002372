#include "core/angles/resemblance.h"

namespace rectiplan {
namespace {

constexpr double quarterTurnCost = 1000;
constexpr double chosenWeight = 50;
/// The tangent of a little over 35 degrees.
constexpr double steepestSnap = 0.705;

} // namespace

std::optional<Heading> Resemblance::chosen(DartIndex dart) const {
    if (!followsChoice_) {
        return std::nullopt;
    }
    const Edge& edge = plan_->edges[embedding_->edge(dart)];
    return edge.chosen && edge.from != embedding_->tail(dart) ? reversed(*edge.chosen) : edge.chosen;
}

Point Resemblance::drawn(DartIndex dart) const {
    const Point wall = plan_->position(embedding_->head(dart)) - plan_->position(embedding_->tail(dart));
    // Scaled first, so that products of tiny coordinates do not underflow.
    const double size = std::max(std::abs(wall.x), std::abs(wall.y));
    return {wall.x / size, wall.y / size};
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
        if (std::min(std::abs(wall.x), std::abs(wall.y)) > steepestSnap) {
            return std::nullopt;
        }
        heading[d] = nearestHeading(wall);
    }
    Labeling labeling(heading.size());
    for (const DartIndex d : embedding_->darts()) {
        labeling[d] = static_cast<Label>(quarterTurnsBetween(heading[d], heading[embedding_->counterclockwise(d)]));
    }
    return labeling;
}

Resemblance::Wish Resemblance::wishFor(DartIndex angle) const {
    const DartIndex closing = embedding_->counterclockwise(angle);
    const auto from = chosen(angle);
    const auto to = from ? chosen(closing) : std::nullopt;
    if (from && to && *from != *to) {
        return {static_cast<double>(quarterTurnsBetween(*from, *to)), chosenWeight};
    }
    return {quarterTurnsBetween(drawn(angle), drawn(closing)), 1};
}

matching::Cost Resemblance::cost(const Wish& wish, DartIndex angle, int label) const {
    const double concave = label == 1 && embedding_->face(angle) == embedding_->outer() ? 1 : 0;
    const double error = label - wish.label;
    return static_cast<matching::Cost>(quarterTurnCost * (wish.weight * error * error + concave));
}

matching::Cost Resemblance::cost(DartIndex angle, Label label) const {
    return cost(wishFor(angle), angle, label);
}

matching::Cost Resemblance::costOfWidening(DartIndex angle, Label to) const {
    const Wish wish = wishFor(angle);
    return cost(wish, angle, to) - cost(wish, angle, to - 1);
}

matching::Cost Resemblance::cost(const Labeling& labeling) const {
    matching::Cost total = 0;
    for (const DartIndex d : embedding_->darts()) {
        total += cost(d, labeling[d]);
    }
    return total;
}

} // namespace rectiplan
