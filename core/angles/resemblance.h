// What makes one drawing closer to the sketch than another.
#pragma once

#include "core/angles/rules.h"
#include "core/matching/problem.h"

namespace rectiplan {

/// Where the plan has a chosen alternative, its directions stand in for the sketch's and weigh more.
class Resemblance {
public:
    enum class Choice : std::uint8_t { Follow, Ignore };

    /// The plan and the embedding must outlive this.
    Resemblance(const Plan& plan, const Embedding& embedding, Choice choice = Choice::Follow)
        : plan_(&plan), embedding_(&embedding), followsChoice_(choice == Choice::Follow && plan.hasChosenAlternative()) {}

    /// The labels that result from putting every wall on its nearest axis, if each lies within 35 degrees
    /// of one. They need not be regular. O(n).
    std::optional<Labeling> snapped() const;

    /// Grows with the distance of `label` from the angle as drawn; a concave corner of the outline costs
    /// as much again as an error of a quarter turn. O(1).
    matching::Cost cost(DartIndex angle, Label label) const;
    /// `cost(angle, to) - cost(angle, to - 1)`, at half the work.
    matching::Cost costOfWidening(DartIndex angle, Label to) const;
    matching::Cost cost(const Labeling& labeling) const;

    /// The wall's direction as a unit vector, or a longer one if it was chosen.
    Point pull(DartIndex dart) const;

private:
    struct Wish {
        double label;
        double weight;
    };
    Wish wishFor(DartIndex angle) const;
    matching::Cost cost(const Wish& wish, DartIndex angle, int label) const;
    std::optional<Heading> chosen(DartIndex dart) const;
    Point drawn(DartIndex dart) const;

    const Plan* plan_;
    const Embedding* embedding_;
    bool followsChoice_;
};

} // namespace rectiplan
