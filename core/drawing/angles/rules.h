// Labelings, and the labels that a plan's marks leave to each angle.
//
// A label is an angle in quarter turns. A labeling is regular if the labels total 4 at each vertex,
// 2k - 4 in a room with k angles, and 2k + 4 outside. Each regular labeling has a drawing.
#pragma once

#include "core/drawing/plane/embedding.h"

namespace rectiplan {

using Label = std::uint8_t;
using Labeling = IndexedVector<DartIndex, Label>;

/// Whether an angle lies inside a room or outside the building; a corner looks different from each.
enum class Seen : std::uint8_t { FromInside, FromOutside };

inline Seen seenFrom(const Embedding& embedding, DartIndex angle) {
    return embedding.isRoom(embedding.face(angle)) ? Seen::FromInside : Seen::FromOutside;
}
Label labelOf(Corner corner, Seen seen);
Corner cornerOf(Label label, Seen seen);

/// The angles between walls that run in these directions. O(n).
Labeling labelingWith(const Embedding& embedding, const IndexedVector<DartIndex, Heading>& headings);

/// The outline's corners, straight ones included, clockwise.
std::vector<Corner> outlineCorners(const Embedding& embedding, const Labeling& labeling);

struct LabelRange {
    Label least = 1;
    Label most = 2;

    bool fixed() const { return least == most; }
    bool contains(int label) const { return least <= label && label <= most; }
};

/// A face that must have exactly `count` angles with label 3.
struct ReflexCount {
    FaceIndex face;
    int count = 0;
};

struct AngleRules {
    IndexedVector<DartIndex, LabelRange> range;
    std::vector<ReflexCount> counts;
};

/// The size of the angle in the sketch, in quarter turns.
double drawnAngle(const Graph& graph, const Embedding& embedding, DartIndex angle);
/// Whether this is a room's angle at a vertex of degree 2, drawn within 35 degrees of 270.
bool isDrawnBent(const Graph& graph, const Embedding& embedding, DartIndex angle);
/// The angles that count as marked concave because they are drawn so. O(n).
std::vector<DartIndex> impliedBends(const WallsPlan& plan, const Embedding& embedding);

/// For each angle the label that a mark or an implied bend asks for, or 0. O(n).
Labeling markedLabels(const WallsPlan& plan, const Embedding& embedding);

/// The rules that follow from the rooms' corner counts alone, ignoring marks. Not yet tightened. O(n).
AngleRules unmarkedRules(const WallsPlan& plan, const Embedding& embedding);

/// Narrows each range to the labels that can total 4 with the others at its vertex. Returns the vertices at
/// which no labels can; the later stages need there to be none. O(n).
std::vector<VertexIndex> tighten(const Embedding& embedding, AngleRules& rules);
bool tightenAt(const Embedding& embedding, RingIndex ring, AngleRules& rules);

/// The unmarked rules with every mark binding. Not yet tightened. O(n).
AngleRules markedRules(const WallsPlan& plan, const Embedding& embedding);

/// The rules with the outline's number of concave corners added, if `outline` fixes one.
AngleRules withOutlineCount(const Embedding& embedding, AngleRules rules, const Outline& outline);

/// Fixes each outer angle at its label in `labeling`, as Theorem 1 of Miura, Haga and Nishizeki assumes.
/// `labeling` must obey the tightened `rules`.
AngleRules withOutlineAs(const Embedding& embedding, AngleRules rules, const Labeling& labeling);

/// Whether a labeling is regular and obeys the rules and the outline. O(n).
bool obeys(const Embedding& embedding, const Labeling& labeling, const AngleRules& rules,
           const Outline& outline);

/// What the labels of a face total in a regular labeling.
inline int labelTotal(const Embedding& embedding, FaceIndex face) {
    return 2 * static_cast<int>(embedding.boundary(face).size()) + (embedding.isRoom(face) ? -4 : 4);
}

/// Whether the angle lies at a vertex of degree 2, and the rules leave its label open.
inline bool isSpare(const Embedding& embedding, const AngleRules& rules, DartIndex angle) {
    return embedding.degree(embedding.tail(angle)) == 2 && !rules.range[angle].fixed();
}

} // namespace rectiplan
