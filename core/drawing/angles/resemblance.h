// The cost by which one labeling is closer to the sketch than another. The measure is our own.
#pragma once

#include "core/drawing/angles/rules.h"
#include "core/drawing/matching/problem.h"

namespace rectiplan {

/// Which way a wall should run, from its `from` end.
struct WallWish {
    Point drawn{}; ///< In typical wall lengths; zero for no wish.
    /// The direction in a chosen alternative. It overrides `drawn`, and weighs more.
    std::optional<Heading> chosen{};
};
using WallWishes = IndexedVector<EdgeIndex, WallWish>;

/// Whether the alternative that a plan has chosen counts.
enum class Choice : std::uint8_t { Follow, Ignore };

class Resemblance {
public:
    /// The embedding must outlive this. Both constructors are O(n).
    Resemblance(const Embedding& embedding, const WallWishes& wishes);
    Resemblance(const WallsPlan& plan, const Embedding& embedding, Choice choice = Choice::Follow);

    bool followsAChoice() const { return !chosen_.empty(); }

    /// The labels that result from putting every wall on its nearest axis, if each lies within 35 degrees
    /// of one. They need not be regular. O(n).
    std::optional<Labeling> snapped() const;

    /// The change in cost when the angle's label goes from `to - 1` to `to`. A label costs the square of its
    /// distance from the angle as drawn. A concave corner of the outline adds as much as an error of a
    /// quarter turn. O(1).
    matching::Cost costOfWidening(DartIndex angle, Label to) const;
    /// Like `costOfWidening`, but quicker: it avoids the arc tangent, and so may be a few degrees off.
    double roughCostOfWidening(DartIndex angle, Label to) const;
    /// O(n).
    matching::Cost cost(const Labeling& labeling) const;

    /// The wall's direction as a unit vector, or a longer one if it was chosen.
    Point pull(DartIndex dart) const;
    Point drawn(DartIndex dart) const;

private:
    struct AngleWish {
        double label;
        double weight;
    };
    AngleWish wishFor(DartIndex angle) const;
    matching::Cost cost(const AngleWish& wish, DartIndex angle, int label) const;
    std::optional<Heading> chosen(DartIndex dart) const;

    const Embedding* embedding_;
    // The walls are given either by their ends or by their directions.
    IndexedVector<RingIndex, Point> positions_;
    double typicalLength_ = 1;
    IndexedVector<EdgeIndex, Point> directions_;
    IndexedVector<EdgeIndex, std::optional<Heading>> chosen_; ///< Empty if no wall has one.
};

} // namespace rectiplan
