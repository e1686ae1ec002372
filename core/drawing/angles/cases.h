// Splits rules that no single matching can express into cases that one can.
//
// A vertex of degree 2 between two faces that may both be reflex has three labelings, and a matching cannot
// count its reflex angle. The paper rules such vertices out; here each is decided both ways. The method is
// our own. The number of cases can double with each such vertex.
#pragma once

#include "core/drawing/angles/rules.h"

namespace rectiplan {

/// Every labeling that obeys the rules obeys exactly one case. Without such vertices there is one case.
class Cases {
public:
    static constexpr std::size_t limit = 5000;

    /// `rules` must be tightened; both arguments must outlive this. O(n + cases).
    Cases(const Embedding& embedding, const AngleRules& rules);

    /// Whether there are more than `limit` cases. If so, only the first ones are listed.
    bool tooMany() const { return reflexAngles_.size() > limit; }
    std::size_t size() const { return reflexAngles_.size(); }
    /// The angles that make the split necessary; each lies in a room.
    const std::vector<DartIndex>& undecided() const { return undecided_; }
    /// The rules of one case. O(n).
    AngleRules operator[](std::size_t index) const;

private:
    const Embedding* embedding_;
    const AngleRules* rules_;
    std::vector<DartIndex> undecided_;
    std::vector<std::vector<DartIndex>> reflexAngles_;
};

} // namespace rectiplan
