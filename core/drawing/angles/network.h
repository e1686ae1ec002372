// The labeling problem as a matching of linear size.
//
// Every angle starts at its least label. Each quarter turn that a vertex has left is a token, each face is
// a bin that demands what its labels still lack, and taking an option widens one angle. A face with a
// reflex count has a second bin for the tokens that make a label 3. This is the paper's decision graph with
// each complete bipartite gadget contracted. For the rules of one case (see cases.h), solutions and regular
// labelings correspond one to one.
#pragma once

#include "core/drawing/angles/rules.h"
#include "core/drawing/matching/problem.h"

namespace rectiplan {

struct Widening {
    DartIndex angle; ///< Invalid for an option that a caller added for its own ends.
    Label to = 0;
};

struct AngleNetwork {
    /// `rules` must be tightened. O(n).
    AngleNetwork(const Embedding& embedding, const AngleRules& rules);

    static matching::BinIndex binOf(FaceIndex face) { return matching::BinIndex(face.value()); }

    // Each of these is O(n).
    Labeling labelingOf(const matching::Assignment& assignment) const;
    /// Prices the options by `costOf(angle, to)`, the cost of widening that angle to that label.
    template <class CostOf>
    matching::Costs costs(const CostOf& costOf) const {
        matching::Costs result(widening.size());
        for (const matching::OptionIndex o : widening.indices()) {
            if (const auto [angle, to] = widening[o]; angle.valid()) {
                result[o] = costOf(angle, to);
            }
        }
        return result;
    }
    /// Each token at its cheapest option by `costOf`, whatever the demands. Every option must have an angle.
    template <class CostOf>
    matching::Assignment greedy(const CostOf& costOf) const {
        return problem.greedyBy(
            [&](matching::OptionIndex o) { return costOf(widening[o].angle, widening[o].to); });
    }
    /// The assignment that comes nearest to `labeling`.
    matching::Assignment assignmentOf(const Labeling& labeling) const;

    matching::Problem problem;
    IndexedVector<matching::OptionIndex, Widening> widening;
    Labeling least;
    IndexedVector<FaceIndex, matching::BinIndex> reflexBin; ///< Takes the tokens that make a label 3.

private:
    void addOption(FaceIndex face, Widening step);
};

} // namespace rectiplan
