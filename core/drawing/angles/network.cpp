#include "core/drawing/angles/network.h"

namespace rectiplan {

[[gnu::always_inline]] inline void AngleNetwork::addOption(FaceIndex face, Widening step) {
    problem.addOption(step.to == 3 ? reflexBin[face] : binOf(face));
    widening.add(step);
}

AngleNetwork::AngleNetwork(const Embedding& embedding, const AngleRules& rules)
    : least(embedding.darts().size()) {
    for (const FaceIndex f : embedding.faces()) {
        reflexBin.add(problem.addBin(labelTotal(embedding, f)));
    }
    for (const DartIndex d : embedding.darts()) {
        least[d] = rules.range[d].least;
        problem.addDemand(binOf(embedding.face(d)), -least[d]);
    }
    for (const auto [face, count] : rules.counts) {
        const auto given =
            std::ranges::count(embedding.boundary(face), 3, [&](DartIndex d) { return least[d]; });
        const int missing = count - static_cast<int>(given);
        reflexBin[face] = problem.addBin(missing);
        problem.addDemand(binOf(face), -missing);
    }

    widening.reserve(embedding.darts().size());
    problem.reserve(embedding.rings().size(), embedding.darts().size());
    for (const RingIndex r : embedding.rings()) {
        const auto angles = embedding.around(r);
        int spare = 4;
        for (const DartIndex d : angles) {
            spare -= least[d];
        }
        if (spare == 1) {
            problem.addToken();
            for (const DartIndex d : angles) {
                if (!rules.range[d].fixed()) {
                    addOption(embedding.face(d), {d, static_cast<Label>(least[d] + 1)});
                }
            }
        } else if (spare == 2) {
            // Degree 2, with either side free to be reflex: one token for each step from (3, 1) to (1, 3).
            for (const DartIndex d : angles) {
                const DartIndex other = embedding.counterclockwise(d);
                problem.addToken();
                addOption(embedding.face(d), {d, 2});
                addOption(embedding.face(other), {other, 3});
            }
        }
    }
}

Labeling AngleNetwork::labelingOf(const matching::Assignment& assignment) const {
    Labeling labeling = least;
    for (const matching::OptionIndex o : assignment) {
        if (widening[o].angle.valid()) {
            ++labeling[widening[o].angle];
        }
    }
    return labeling;
}

matching::Assignment AngleNetwork::assignmentOf(const Labeling& labeling) const {
    return greedy([&](DartIndex d, Label to) { return to > labeling[d]; });
}

} // namespace rectiplan
