#include "core/drawing/angles/rules.h"

namespace rectiplan {

Label labelOf(Corner corner, Seen seen) {
    const int inside = static_cast<int>(corner) + 1;
    return static_cast<Label>(seen == Seen::FromInside ? inside : 4 - inside);
}

Corner cornerOf(Label label, Seen seen) {
    return static_cast<Corner>(seen == Seen::FromInside ? label - 1 : 3 - label);
}

Labeling labelingWith(const Embedding& embedding, const IndexedVector<DartIndex, Heading>& headings) {
    Labeling labeling(headings.size());
    for (const DartIndex d : embedding.darts()) {
        labeling[d] =
            static_cast<Label>(quarterTurnsBetween(headings[d], headings[embedding.counterclockwise(d)]));
    }
    return labeling;
}

std::vector<Corner> outlineCorners(const Embedding& embedding, const Labeling& labeling) {
    return transformed(embedding.rim(),
                       [&](DartIndex d) { return cornerOf(labeling[d], Seen::FromOutside); });
}

double drawnAngle(const Graph& graph, const Embedding& embedding, DartIndex angle) {
    const auto along = [&](DartIndex d) {
        return graph.position(embedding.head(d)) - graph.position(embedding.tail(d));
    };
    return quarterTurnsBetween(along(angle), along(embedding.counterclockwise(angle)));
}

bool isDrawnBent(const Graph& graph, const Embedding& embedding, DartIndex angle) {
    constexpr double leeway = 35.0 / 90;
    return embedding.degree(embedding.ring(angle)) == 2 && embedding.isRoom(embedding.face(angle)) &&
           std::abs(drawnAngle(graph, embedding, angle) - 3) <= leeway;
}

std::vector<DartIndex> impliedBends(const WallsPlan& plan, const Embedding& embedding) {
    if (plan.settings.bends != Bends::AsDrawn) {
        return {};
    }
    std::vector<DartIndex> bends = filtered(embedding.darts(), [&](DartIndex d) {
        return isDrawnBent(plan, embedding, d) && !plan.vertices[embedding.tail(d)].mark;
    });
    const auto specs = bends.empty() ? IndexedVector<FaceIndex, SpecIndex>() : specsOfRooms(plan, embedding);
    std::erase_if(bends, [&](DartIndex d) {
        const SpecIndex s = specs[embedding.face(d)];
        return s.valid() && (plan.faces[s].concave || plan.faces[s].markAt(embedding.tail(d)));
    });
    return bends;
}

Labeling markedLabels(const WallsPlan& plan, const Embedding& embedding) {
    Labeling marked(embedding.darts().size());
    for (const DartIndex d : embedding.rim()) {
        if (const auto mark = plan.vertices[embedding.tail(d)].mark) {
            marked[d] = labelOf(*mark, Seen::FromOutside);
        }
    }
    for (const FaceSpec& spec : plan.faces) {
        for (const FaceMark& mark : spec.marks) {
            const FaceIndex face = embedding.faceLeftOf(spec.leftOf);
            // A vertex that was dragged across a wall has left its room.
            if (const DartIndex angle = embedding.angleIn(mark.vertex, face); angle.valid()) {
                marked[angle] = labelOf(mark.corner, Seen::FromInside);
            }
        }
    }
    for (const DartIndex d : impliedBends(plan, embedding)) {
        marked[d] = 3;
    }
    return marked;
}

AngleRules unmarkedRules(const WallsPlan& plan, const Embedding& embedding) {
    AngleRules rules;
    rules.range.resize(embedding.darts().size());
    const auto allowReflex = [&](FaceIndex face) {
        for (const DartIndex d : embedding.boundary(face)) {
            rules.range[d].most = 3;
        }
    };
    allowReflex(embedding.outer());
    for (const FaceSpec& spec : plan.faces) {
        if (spec.concave) {
            rules.counts.push_back({embedding.faceLeftOf(spec.leftOf), *spec.concave});
            allowReflex(rules.counts.back().face);
        }
    }
    return rules;
}

AngleRules markedRules(const WallsPlan& plan, const Embedding& embedding) {
    AngleRules rules = unmarkedRules(plan, embedding);
    const Labeling marked = markedLabels(plan, embedding);
    for (const DartIndex d : embedding.darts()) {
        if (marked[d] != 0) {
            rules.range[d] = {marked[d], marked[d]};
        }
    }
    return rules;
}

bool tightenAt(const Embedding& embedding, RingIndex ring, AngleRules& rules) {
    int spare = 4;
    int excess = -4;
    for (const DartIndex d : embedding.around(ring)) {
        spare -= rules.range[d].least;
        excess += rules.range[d].most;
    }
    if (spare < 0 || excess < 0) {
        return embedding.degree(ring) == 0;
    }
    for (const DartIndex d : embedding.around(ring)) {
        const auto [least, most] = rules.range[d];
        rules.range[d] = {static_cast<Label>(std::max<int>(least, most - excess)),
                          static_cast<Label>(std::min<int>(most, least + spare))};
    }
    return true;
}

std::vector<VertexIndex> tighten(const Embedding& embedding, AngleRules& rules) {
    std::vector<VertexIndex> impossible;
    for (const RingIndex r : embedding.rings()) {
        if (!tightenAt(embedding, r, rules)) {
            impossible.push_back(embedding.vertex(r));
        }
    }
    return impossible;
}

AngleRules withOutlineCount(const Embedding& embedding, AngleRules rules, const Outline& outline) {
    if (const auto concave = concaveCornersOf(outline)) {
        rules.counts.push_back({embedding.outer(), *concave + 4});
    }
    return rules;
}

AngleRules withOutlineAs(const Embedding& embedding, AngleRules rules, const Labeling& labeling) {
    for (const DartIndex d : embedding.rim()) {
        rules.range[d] = {labeling[d], labeling[d]};
        tightenAt(embedding, embedding.ring(d), rules);
    }
    std::erase_if(rules.counts, [&](ReflexCount rule) { return rule.face == embedding.outer(); });
    return rules;
}

bool obeys(const Embedding& embedding, const Labeling& labeling, const AngleRules& rules,
           const Outline& outline) {
    IndexedVector<RingIndex, int> atVertex(embedding.vertices().size());
    IndexedVector<FaceIndex, int> inFace(embedding.faces().size());
    IndexedVector<FaceIndex, int> reflex(embedding.faces().size());
    for (const DartIndex d : embedding.darts()) {
        if (!rules.range[d].contains(labeling[d])) {
            return false;
        }
        atVertex[embedding.ring(d)] += labeling[d];
        inFace[embedding.face(d)] += labeling[d];
        reflex[embedding.face(d)] += labeling[d] == 3 ? 1 : 0;
    }
    const auto* shape = std::get_if<Shape>(&outline);
    const auto* loop = std::get_if<Loop>(&outline);
    const int concave = reflex[embedding.outer()] - 4;
    return std::ranges::all_of(atVertex, [](int total) { return total == 4 || total == 0; }) &&
           std::ranges::all_of(embedding.faces(),
                               [&](FaceIndex f) { return inFace[f] == labelTotal(embedding, f); }) &&
           std::ranges::all_of(rules.counts,
                               [&](ReflexCount rule) { return reflex[rule.face] == rule.count; }) &&
           concaveCornersOf(outline).value_or(concave) == concave &&
           (shape == nullptr || shapeOf(outlineCorners(embedding, labeling)) == *shape) &&
           (loop == nullptr || isRotationOf(outlineCorners(embedding, labeling), turnsOf(loop->corners)));
}

} // namespace rectiplan
