#include "core/angles/network.h"

namespace rectiplan {

using namespace matching;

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
    const auto addOption = [&](DartIndex d, int to) {
        problem.addOption(to == 3 ? reflexBin[embedding.face(d)] : binOf(embedding.face(d)));
        widening.add({d, static_cast<Label>(to)});
    };
    for (const VertexIndex v : embedding.vertices()) {
        const auto angles = embedding.around(v);
        int spare = 4;
        for (const DartIndex d : angles) {
            spare -= least[d];
        }
        if (spare == 1) {
            problem.addToken();
            for (const DartIndex d : angles) {
                if (!rules.range[d].fixed()) {
                    addOption(d, least[d] + 1);
                }
            }
        } else if (spare == 2) {
            // Degree 2, with either side free to be reflex: one token for each step from (3, 1) to (1, 3).
            for (const DartIndex d : angles) {
                problem.addToken();
                addOption(d, 2);
                addOption(embedding.counterclockwise(d), 3);
            }
        }
    }
}

Labeling AngleNetwork::labelingOf(const Assignment& assignment) const {
    Labeling labeling = least;
    for (const OptionIndex o : assignment) {
        if (widening[o].angle.valid()) {
            ++labeling[widening[o].angle];
        }
    }
    return labeling;
}

Assignment AngleNetwork::assignmentOf(const Labeling& labeling) const {
    return problem.greedy(costs([&](DartIndex d, Label to) { return Cost{to <= labeling[d] ? 0 : 1}; }));
}

} // namespace rectiplan
